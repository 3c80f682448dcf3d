import * as z from 'zod';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { wordSet } from '../../text/word-set.js';
import { defineFormatter, nonEmpty, type BuiltInFormatter } from '../formatter.js';
import {
  block,
  membersByTheme,
  membersOf,
  typeNameOf,
  type Member,
  type Platform,
} from './members.js';
import type { Suite } from './model.js';
import { SWIFT_TYPES, toSwift } from './swift-values.js';

const SWIFT: Platform = {
  title: 'SwiftUI',
  nameCase: 'camel',
  reserved: wordSet(`
    as associatedtype await break case catch class continue default defer deinit do else enum
    extension fallthrough false fileprivate for func guard if import in init inout internal is let
    nil open operator precedencegroup private protocol public repeat rethrows return self static
    struct subscript super switch throw throws true try typealias var where while
  `),
};

const INDENT = '    ';

const identifier = z
  .string()
  .regex(/^[a-z_]\w*$/i, { error: 'must be a name of letters, digits and _' });

export function swiftFormatter(suite: Suite): BuiltInFormatter {
  return defineFormatter({
    schema: z.strictObject({
      filename: nonEmpty.optional(),
      structName: identifier.default(typeNameOf(suite)),
      accessModifier: z.enum(['public', 'package', 'internal']).default('public'),
      imports: z.array(identifier).default([]),
      theme: nonEmpty.optional(),
    }),
    async run(job, { filename, structName, accessModifier: access, imports, theme }) {
      const members = await membersOf(job, SWIFT, suite, theme);
      const themes = theme === undefined ? await membersByTheme(job, SWIFT, suite) : [];
      const constants = (list: readonly Member[]): string[] =>
        list.flatMap(({ name, value, note }) => {
          const [type, expression] = toSwift(value);
          return [
            ...(note ? [`/// ${note}`] : []),
            `${access} static let ${name}: ${type} = ${expression}`,
          ];
        });

      const [ownType, ...fields] = SWIFT_TYPES[suite] ?? [];
      const body = [
        ...(ownType
          ? [
              ...block(
                `${access} struct ${ownType}: Sendable`,
                fields.map((field) => `${access} let ${field}`),
                INDENT,
              ),
              '',
            ]
          : []),
        ...constants(members),
        ...[...themes].flatMap(([name, list]) => [
          '',
          ...block(`${access} struct ${name}`, constants(list), INDENT),
        ]),
      ];
      const lines = [
        `// ${GENERATED_MARK}`,
        '',
        ...Array.from(new Set(['SwiftUI', ...imports]), (module) => `import ${module}`),
        '',
        ...block(`${access} struct ${structName}`, body, INDENT),
      ];
      return [{ path: filename ?? `${structName}.swift`, contents: `${lines.join('\n')}\n` }];
    },
  });
}
