import type * as z from 'zod';
import type { RuleModule } from '../../src/engine/rule-api.js';
import { substitute, substitutions } from '../component-rule/substitution.js';
import { onComponents } from '../component-rule/tags.js';

export const iconUsage: RuleModule<z.output<typeof substitutions>> = {
  name: 'design-system/icon-usage',
  meta: {
    description: "Use the design system's icons in place of inline SVG and other icons",
    fixable: true,
    schema: substitutions,
  },
  create: (context) =>
    onComponents(context, (file) =>
      // Which icon a drawing shows is for a person to say.
      substitute(
        file,
        { svg: 'Icon', ...context.options.substitutions },
        context,
        ({ isComponent }) => isComponent,
      ),
    ),
};
