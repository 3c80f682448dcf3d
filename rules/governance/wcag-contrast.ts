import * as z from 'zod';
import type { TokenRule } from '../../src/engine/rule-api.js';
import { checkContrast } from '../token-rule/contrast.js';
import { name } from '../token-rule/metadata.js';

const ratio = z.number().positive();
const pair = z.strictObject({
  foreground: name,
  background: name,
  backdrop: name.optional(),
  minimum: ratio.optional(),
  label: name.optional(),
});
const schema = z.lazy(() =>
  z.strictObject({ minimum: ratio.default(4.5), pairs: z.array(pair).min(1) }),
);

export const wcagContrast: TokenRule<z.output<typeof schema>> = {
  name: 'governance.wcagContrast',
  meta: { description: 'Require a contrast ratio between pairs of colours', schema },
  async audit(context) {
    for (const { minimum = context.options.minimum, ...names } of context.options.pairs) {
      await checkContrast({ ...names, minimum }, context);
    }
  },
};
