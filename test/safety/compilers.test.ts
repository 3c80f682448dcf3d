// Random projects of Sass and Less have to compile to the same CSS after --fix.
import fs from 'node:fs';
import fc from 'fast-check';
import less from 'less';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { createProject } from '../support/project.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120) };
const NAMES = ['space-sm', 'space-md', 'space-base', 'color-ink'];

const name = fc.constantFrom(...NAMES);
const fillIn = (...templates) =>
  fc
    .tuple(fc.constantFrom(...templates), name)
    .map(([template, word]) => template.replaceAll('NAME', word));
const some = (item, maxLength) => fc.array(item, { maxLength }).map((list) => list.join('\n'));

const literal = fc.constantFrom(
  'padding: 8px;',
  'margin: 16px -8px;',
  'gap: 4px;',
  'color: #112233;',
  'top: (8px + 1px);',
  'left: calc(50% - 16px);',
);

/** Rules, nested in wrappers whose `BODY` is more of the same. */
function rules(statements, wrappers) {
  return fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: literal, weight: 4 },
      statements,
      tie('block'),
    ),
    block: fc
      .tuple(wrappers, some(tie('statement'), 3))
      .map(([wrapper, body]) => wrapper.split('BODY').join(body)),
  })).statement;
}

const sassRule = some(
  rules(
    fillIn('$NAME: 3px;', '$NAME: 5px !global;', 'width: $NAME;', '@include shared;'),
    fillIn(
      '.b { BODY }',
      '@if true { BODY }',
      '@each $NAME in 1px, 2px { BODY }',
      '@include each using ($NAME) { BODY }',
    ),
  ),
  4,
);
const sassTop = fc.oneof(
  { arbitrary: sassRule.map((body) => `.a { ${body} }`), weight: 5 },
  fc
    .tuple(fillIn('', '$NAME: 7px'), sassRule)
    .map(([list, body]) => `@mixin own(${list}) { ${body} } .c { @include own; }`),
  fillIn(
    '$NAME: 9px;',
    '$NAME: 9px !default;',
    '@if true { $NAME: 11px; }',
    "@import 'vars';",
    "@import 'index';",
    "@import 'skin';",
    ".n { @import 'vars'; gap: 4px; }",
  ),
);
const sassUses = fc.uniqueArray(
  fc.constantFrom(
    "@use 'vars';",
    "@use 'vars' as *;",
    "@use 'index' as i;",
    "@use 'index' as *;",
    "@use 'skin';",
    "@use 'skin' as *;",
    "@forward 'vars';",
  ),
  { maxLength: 2 },
);
const sassFile = fc
  .tuple(sassUses, some(sassTop, 4))
  .map(
    ([uses, body]) =>
      `${uses.join('\n')}\n@mixin each { @content(13px); }\n@mixin shared { order: 1; }\n${body}`,
  );

const sassProject = fc.record({
  '_vars.scss': fc.constant(
    '$space-base: 4px !default;\n$space-sm: 8px !default;\n$space-md: 16px;\n$color-ink: #112233 !default;',
  ),
  '_index.scss': fillIn(
    "@forward 'vars';",
    "@forward 'vars' as ds-*;",
    "@forward 'vars' show $NAME;",
    "@forward 'vars' hide $NAME;",
    "@import 'vars';",
    "@use 'vars';",
    "@forward 'vars' with ($space-sm: 6px !default);",
  ),
  '_skin.scss': fillIn('', '$NAME: 15px;', '$other: 1px;', "@use 'vars'; vars.$NAME: 17px;"),
  '_part.scss': sassFile,
  'main.scss': fc.oneof(
    sassFile,
    fillIn(
      "@use 'part';",
      "@use 'vars' with ($space-sm: 2px); @use 'part';",
      "@use 'skin'; @use 'part';",
      "@import 'vars', 'part';",
      "$NAME: 19px; @import 'vars', 'part';",
      "@import 'part', 'vars';",
      "@import 'vars', 'skin', 'part';",
      "@import 'vars'; .m { $NAME: 21px; @import 'part'; }",
    ),
  ),
});

const lessRule = some(
  rules(
    fillIn('@NAME: 3px;', 'width: @NAME;', '.leak();', '.quiet();'),
    fillIn(
      '.b { BODY }',
      '@media print { BODY }',
      '.inner(@NAME: 5px) { BODY } .inner();',
      '@rules: { BODY }; @rules();',
      'each(1px 2px, .(@NAME) { BODY });',
    ),
  ),
  4,
);
const lessFile = fc
  .tuple(
    fillIn('.leak() { @NAME: 7px; }', '.leak() { order: 2; }'),
    some(
      fc.oneof(
        { arbitrary: lessRule.map((body) => `.a { ${body} }`), weight: 3 },
        fillIn(
          "@import 'vars';",
          "@import (reference) 'vars';",
          "@import 'index';",
          "@import 'skin';",
          '@NAME: 9px;',
        ),
      ),
      5,
    ),
  )
  .map(([leak, body]) => `${leak}\n.quiet() { order: 1; }\n${body}`);

const lessProject = fc.record({
  'vars.less': fc.constant(
    '@space-base: 4px;\n@space-sm: 8px;\n@space-md: 16px;\n@color-ink: #112233;',
  ),
  'index.less': fillIn("@import 'vars';", "@import 'vars'; @NAME: 11px;", ''),
  'skin.less': fillIn('', '@NAME: 15px;'),
  'part.less': lessFile,
  'main.less': fc.oneof(
    lessFile,
    fillIn(
      "@import 'part';",
      "@import 'vars'; @import 'part';",
      "@import 'part'; @import 'vars';",
      "@import 'vars'; @import 'part'; @NAME: 19px;",
      "@import 'vars'; .m { @NAME: 21px; @import 'part'; }",
    ),
  ),
});

test.each([
  [
    'Sass',
    sassProject,
    '_vars.scss',
    async (root) => sass.compile(`${root}/main.scss`, { logger: sass.Logger.silent }).css,
  ],
  [
    'Less',
    lessProject,
    'vars.less',
    async (root) =>
      (
        await less.render(fs.readFileSync(`${root}/main.less`, 'utf8'), {
          filename: `${root}/main.less`,
        })
      ).css,
  ],
])(
  '%s',
  async (_, projects, tokens, compile) => {
    const project = createProject();
    let fixedProjects = 0;

    await fc.assert(
      fc.asyncProperty(projects, async (files) => {
        for (const [file, text] of Object.entries(files)) project.write(file, text);
        const before = await compile(project.root).catch(() => undefined);
        fc.pre(before !== undefined);

        const results = await initLinter({ tokens }, { cwd: project.root }).lintFiles('.', {
          fix: true,
        });
        if (results.every(({ output }) => output === undefined)) return;
        fixedProjects += 1;
        expect(await compile(project.root)).toBe(before);
      }),
      RUNS,
    );
    // To fix nothing would pass too.
    expect(fixedProjects).toBeGreaterThan(RUNS.numRuns / 10);
  },
  600_000,
);
