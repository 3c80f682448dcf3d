import type * as z from 'zod';
import type { RuleModule } from '../../src/engine/rule-api.js';
import { substitute, substitutions } from '../component-rule/substitution.js';
import { onComponents } from '../component-rule/tags.js';

export const componentUsage: RuleModule<z.output<typeof substitutions>> = {
  name: 'design-system/component-usage',
  meta: {
    description: "Use the design system's components in place of plain elements",
    fixable: true,
    schema: substitutions,
  },
  create: (context) =>
    onComponents(context, (file) => substitute(file, context.options.substitutions, context)),
};
