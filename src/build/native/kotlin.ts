import * as z from 'zod';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { wordSet } from '../../text/word-set.js';
import { defineFormatter, nonEmpty, type BuiltInFormatter } from '../formatter.js';
import { KOTLIN_SUITES, toKotlin, type KotlinSuite } from './kotlin-values.js';
import {
  block,
  membersByTheme,
  membersOf,
  typeNameOf,
  type Member,
  type Platform,
} from './members.js';

const KOTLIN: Platform = {
  title: 'Android',
  nameCase: 'camel',
  reserved: wordSet(`
    as break class continue do else false for fun if in interface is null object package return
    super this throw true try typealias typeof val var when while
  `),
};

const INDENT = '    ';

export function kotlinFormatter(suite: KotlinSuite): BuiltInFormatter {
  return defineFormatter({
    schema: z.strictObject({
      filename: nonEmpty.optional(),
      packageName: z
        .string()
        .regex(/^[a-z_]\w*(?:\.[a-z_]\w*)*$/i, {
          error: 'must be a package such as "com.example.tokens"',
        })
        .default('com.example.tokens'),
      objectName: z
        .string()
        .regex(/^[a-z_]\w*$/i, { error: 'must be a name of letters, digits and _' })
        .default(typeNameOf(suite)),
      theme: nonEmpty.optional(),
    }),
    async run(job, { filename, packageName, objectName, theme }) {
      const { imports, types } = KOTLIN_SUITES[suite];
      const members = await membersOf(job, KOTLIN, suite, theme);
      const themes = theme === undefined ? await membersByTheme(job, KOTLIN, suite) : [];
      const body = [
        ...types,
        '',
        ...constants(members),
        ...[...themes].flatMap(([name, list]) => [
          '',
          ...block(`object ${name}`, constants(list), INDENT),
        ]),
      ];
      const lines = [
        `// ${GENERATED_MARK}`,
        '',
        `package ${packageName}`,
        '',
        ...imports.map((name) => `import androidx.compose.${name}`),
        '',
        ...block(`object ${objectName}`, body, INDENT),
      ];
      const path = filename ?? `src/main/java/${packageName.replaceAll('.', '/')}/${objectName}.kt`;
      return [{ path, contents: `${lines.join('\n')}\n` }];
    },
  });
}

function constants(members: readonly Member[]): string[] {
  return members.flatMap(({ name, value, note }) => [
    ...(note ? [`/** ${note} */`] : []),
    `val ${name} = ${toKotlin(value)}`,
  ]);
}
