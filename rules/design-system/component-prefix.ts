import * as z from 'zod';
import type { Finding, RuleModule } from '../../src/engine/rule-api.js';
import { renameTags } from '../component-rule/rename.js';
import { names, withRename } from '../component-rule/substitution.js';
import { onComponents, systemTags, type ComponentFile, type Tag } from '../component-rule/tags.js';

const schema = z.lazy(() =>
  z.strictObject({
    prefix: z.string().min(1).default('DS'),
    packages: names,
    components: names,
  }),
);

export const componentPrefix: RuleModule<z.output<typeof schema>> = {
  name: 'design-system/component-prefix',
  meta: {
    description: "Write the design system's components with a prefix",
    fixable: true,
    schema,
  },
  create: (context) =>
    onComponents(context, (file) => {
      const { prefix, packages, components } = context.options;
      return systemTags(file, { names: components, packages }, context.components).flatMap((tag) =>
        check(tag, prefix, file),
      );
    }),
};

function check(tag: Tag, prefix: string, file: ComponentFile): Finding[] {
  const { name, nameRange } = tag.element;
  const start = name.includes('-') ? `${prefix.toLowerCase().replace(/-$/, '')}-` : prefix;
  if (name.startsWith(start)) return [];

  const wanted = start + name;
  const finding = {
    range: nameRange,
    message: `<${name}> lacks the prefix ${start}. Write <${wanted}>.`,
  };
  const { specifier, source } = tag;
  // Only an import under a new name is certain to be the same component.
  const isNamedImport = specifier?.local === name && !['default', '*'].includes(specifier.imported);
  const rename = renameTags(
    tag,
    { name: wanted, source, imported: isNamedImport ? specifier.imported : undefined },
    file,
  );
  return [
    withRename(finding, wanted, { ...rename, isComplete: rename.isComplete && isNamedImport }),
  ];
}
