import * as z from 'zod';
import type { RuleModule } from '../../src/engine/rule-api.js';
import { names } from '../component-rule/substitution.js';
import { onComponents, systemTags } from '../component-rule/tags.js';

const schema = z.lazy(() =>
  z.strictObject({
    ignoreClassName: z.boolean().default(false),
    components: names,
    importOrigins: names,
  }),
);

export const noInlineStyles: RuleModule<z.output<typeof schema>> = {
  name: 'design-system/no-inline-styles',
  meta: { description: "Disallow styles and classes on the design system's components", schema },
  create(context) {
    const { ignoreClassName, components, importOrigins } = context.options;
    const forbidden = ignoreClassName ? /^style(?::|$)/ : /^(?:style|class|className)(?::|$)/;

    return onComponents(context, (file) =>
      systemTags(file, { names: components, packages: importOrigins }, context.components).flatMap(
        ({ element }) =>
          element.attributes
            .filter(({ name }) => forbidden.test(name))
            .map(({ name, range }) => ({
              range,
              message: `Do not restyle <${element.name}> with ${name}. Use its own props.`,
            })),
      ),
    );
  },
};
