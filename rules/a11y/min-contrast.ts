import * as z from 'zod';
import type { TokenRule } from '../../src/engine/rule-api.js';
import { checkContrast } from '../token-rule/contrast.js';

const MINIMUMS = { AA: { usual: 4.5, large: 3 }, AAA: { usual: 7, large: 4.5 } };

const name = z.string().min(1);
const schema = z.strictObject({
  level: z.enum(['AA', 'AAA']).default('AA'),
  pairs: z.array(
    z.strictObject({
      foreground: name,
      background: name,
      backdrop: name.optional(),
      largeText: z.boolean().optional(),
    }),
  ),
});

export const minContrast: TokenRule<z.output<typeof schema>> = {
  name: 'a11y/min-contrast',
  meta: { description: 'Require the contrast of a WCAG 2 level between pairs of colours', schema },
  async audit(context) {
    const { usual, large } = MINIMUMS[context.options.level];
    for (const { largeText, ...pair } of context.options.pairs) {
      await checkContrast({ ...pair, minimum: largeText ? large : usual }, context);
    }
  },
};
