import * as z from 'zod';
import type { RuleModule } from '../../src/engine/rule-api.js';
import { names } from '../component-rule/substitution.js';
import { listChoices } from '../value-rule/wording.js';

const schema = z.lazy(() => z.strictObject({ packages: names, components: names }));

export const importPath: RuleModule<z.output<typeof schema>> = {
  name: 'design-system/import-path',
  meta: { description: "Import the design system's components from its packages", schema },
  create(context) {
    const { options, components } = context;
    const packagesOf = (name: string): readonly string[] => {
      const listed = components.find((component) => component.name === name);
      const isCovered =
        options.components.length > 0 ? options.components.includes(name) : listed !== undefined;
      return isCovered
        ? [...new Set([...options.packages, ...(listed?.package ? [listed.package] : [])])]
        : [];
    };

    return {
      Import({ source, sourceRange, specifiers }) {
        for (const { imported, local, range } of specifiers) {
          const name = imported === 'default' ? local : imported;
          const packages = packagesOf(name);
          if (packages.length === 0 || packages.includes(source)) continue;

          const isAlone = specifiers.length === 1 && imported !== 'default';
          context.report({
            range,
            message: `Import ${name} from ${listChoices(packages, String)}, not from ${source}.`,
            suggestions: isAlone
              ? packages.map((text) => ({
                  desc: `Import it from ${text}.`,
                  fix: { range: sourceRange, text },
                }))
              : [],
          });
        }
      },
    };
  },
};
