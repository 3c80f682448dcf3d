import * as z from 'zod';
import { MINIMUM_CONTRAST, type TokenRule } from '../../src/engine/rule-api.js';
import { checkContrast } from '../token-rule/contrast.js';

const name = z.string().min(1);
const schema = z.lazy(() =>
  z.strictObject({
    level: z.enum(['AA', 'AAA']).default('AA'),
    pairs: z.array(
      z.strictObject({
        foreground: name,
        background: name,
        backdrop: name.optional(),
        largeText: z.boolean().optional(),
      }),
    ),
  }),
);

export const minContrast: TokenRule<z.output<typeof schema>> = {
  name: 'a11y/min-contrast',
  meta: { description: 'Require the contrast of a WCAG 2 level between pairs of colours', schema },
  async audit(context) {
    const level = context.options.level === 'AA' ? 'aa' : 'aaa';
    for (const { largeText, ...pair } of context.options.pairs) {
      await checkContrast(
        { ...pair, minimum: MINIMUM_CONTRAST[largeText ? 'large' : 'normal'][level] },
        context,
      );
    }
  },
};
