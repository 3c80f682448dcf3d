import * as z from 'zod';
import { closestName, type RuleModule } from '../../src/engine/rule-api.js';
import { onComponents } from '../component-rule/tags.js';

const schema = z.lazy(() =>
  z.strictObject({
    components: z.record(z.string(), z.array(z.string()).min(1)).default({}),
    prop: z.string().min(1).default('variant'),
  }),
);

export const variantProp: RuleModule<z.output<typeof schema>> = {
  name: 'design-system/variant-prop',
  meta: { description: "Allow only a component's known variants", schema },
  create(context) {
    const { prop } = context.options;
    const variantsByName = new Map(Object.entries(context.options.components));

    return onComponents(context, ({ tags }) =>
      tags.flatMap(({ element, names }) => {
        const variants = names.map((name) => variantsByName.get(name)).find(Boolean);
        const value = element.attributes.findLast(({ name }) => name === prop)?.value;
        if (!variants || !value || variants.includes(value.text)) return [];

        const text = closestName(value.text, variants) ?? '';
        return {
          range: value.range,
          message: `"${value.text}" is not a ${prop} of <${element.name}>. Use one of: ${variants.join(', ')}.`,
          suggestions: [{ desc: `Use "${text}".`, fix: { range: value.range, text } }],
        };
      }),
    );
  },
};
