import { expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';
import { createProject } from '../support/project.js';

const TOKENS = {
  'styles/_vars.scss':
    '$base: 8px !default; $space-sm: $base !default; $space-md: 1rem; $color-ink: #123;',
  'styles/vars.less': '@color-ink: #123; @color-paper: #fafaf5;',
};
const CONFIG = { tokens: Object.keys(TOKENS) };
const RULE = 'a { gap: 8px }';

const UNLOADED = expect.stringContaining('above this place is known to bring in');
const HIDDEN = expect.stringContaining('may hide');
const reboundBy = (file) => expect.stringContaining(`${file} may give`);

test.each([
  [{ 'a.scss': `@use 'styles/vars'; a { margin: -8px }` }, '(-1 * vars.$space-sm)'],
  [{ 'a.scss': `@use '@/styles/vars' as v; ${RULE}` }, 'v.$space-sm'],
  [{ 'deep/a.sass': `@use 'vars' as *\na\n  gap: 8px\n` }, '$space-sm'],
  [{ 'other/_vars.scss': '', 'deep/a.scss': `@use 'vars' as *; ${RULE}` }, UNLOADED],
  [{ 'other/_vars.scss': '$space-sm: 8px;', 'a.scss': `@use 'other/vars'; ${RULE}` }, UNLOADED],
  [
    { 'styles/_index.scss': "@forward 'vars' as ds-*;", 'a.scss': `@use 'styles' as s; ${RULE}` },
    's.$ds-space-sm',
  ],
  [
    {
      '_all.scss': "@forward 'styles/vars' show $space-md;",
      'a.scss': `@use 'all' as *; a { top: $space-md; gap: 8px }`,
    },
    UNLOADED,
  ],
  [
    { '_all.scss': "@forward 'styles/vars' hide $space_sm;", 'a.scss': `@use 'all'; ${RULE}` },
    UNLOADED,
  ],
  [{ '_all.scss': "@use 'styles/vars' as *;", 'a.scss': `@import 'all'; ${RULE}` }, UNLOADED],
  [{ 'a.scss': `@forward 'styles/vars'; ${RULE}` }, UNLOADED],
  [{ 'a.scss': `b { @import 'styles/vars'; } ${RULE}` }, UNLOADED],
  [{ 'a.scss': `@import 'styles/vars', 'missing'; ${RULE}` }, UNLOADED],
  [
    { '_b.scss': '$space-sm: 1px;', 'a.scss': `@use 'styles/vars' as *; @use 'b' as *; ${RULE}` },
    UNLOADED,
  ],
  [
    {
      '_b.scss': "@import 'styles/vars';",
      'a.scss': `@use 'styles/vars' as *; @use 'b' as *; ${RULE}`,
    },
    UNLOADED,
  ],
  [{ 'a.scss': `@use 'bundled' as b; a { top: b.$space-md; gap: 8px }` }, 'b.$space-sm'],
  [{ 'a.scss': `@mixin m { top: $space-md } ${RULE}` }, UNLOADED],
  [{ 'a.scss': `@mixin m($space-md) { top: $space-md } ${RULE}` }, UNLOADED],
  [{ 'a.scss': `// $space-md\n${RULE}` }, UNLOADED],
  [{ 'a.scss': `@import 'styles/vars'; a { @include m using ($space-sm) { gap: 8px } }` }, HIDDEN],
  [{ 'a.scss': `@import 'styles/vars'; @for $space_sm from 1 to 2 { ${RULE} }` }, HIDDEN],
  [{ 'a.scss': `@use 'styles/vars' as v; a { $space-sm: 1px; gap: 8px }` }, 'v.$space-sm'],
  [{ 'a.scss': `@import 'styles/vars'; ${RULE} $space-sm: 1px;` }, reboundBy('This file')],
  [{ 'a.scss': `@use 'styles/vars' as v; v.$space-sm: 1px; ${RULE}` }, reboundBy('This file')],
  [{ 'a.scss': `@use 'styles/vars' with ($base: 2px); ${RULE}` }, reboundBy('This file')],
  [
    {
      'main.scss': "@use 'styles/vars' with ($space-sm: 2px); @use 'a';",
      '_a.scss': `@use 'styles/vars'; ${RULE}`,
    },
    reboundBy('main.scss'),
  ],
  [
    {
      'main.scss': "@import 'styles/vars', 'skin', 'a';",
      '_skin.scss': '$space-sm: 2px;',
      '_a.scss': `b { top: $space-md } ${RULE}`,
    },
    reboundBy('_skin.scss'),
  ],
  [
    { '_b.scss': '$space-sm: 2px;', 'a.scss': `@use 'styles/vars'; @use 'b'; ${RULE}` },
    'vars.$space-sm',
  ],
  [
    { 'a.scss': `@import 'styles/vars'; a { gap: 16px + 2 * $x }` },
    expect.stringContaining('is written as 1rem'),
  ],
  [
    {
      'a.vue': `<style lang="scss">@import 'styles/vars';</style><style lang="scss">${RULE}</style>`,
    },
    UNLOADED,
  ],
  [
    {
      'a.vue': `<style lang="scss">a { }</style><style lang="scss">@use './styles/vars'; ${RULE}</style>`,
    },
    'vars.$space-sm',
  ],
  [{ 'a.less': `@import (reference) 'styles/vars'; a { color: #fafaf5 }` }, '@color-paper'],
  [{ 'a.less': `@import (css) 'styles/vars'; a { color: #fafaf5 }` }, UNLOADED],
  [
    { 'a.less': `@import 'styles/vars'; .m() { @color-paper: @x } a { .m(); color: #fafaf5 }` },
    HIDDEN,
  ],
  [
    { 'a.less': `@import 'styles/vars'; .m(#fafaf5) { top: 0 }` },
    expect.stringContaining('a parameter of the mixin'),
  ],
])('%j', async (files, outcome) =>
  expect(await outcomesOf({ ...TOKENS, ...files }, CONFIG)).toEqual([outcome]),
);

test.each([
  ["@use 'kit';", { sass: 'scss/main.scss' }],
  ["@use 'pkg:kit';", { exports: { '.': { sass: './scss/main.scss' } } }],
  ["@use '~kit/scss/main' as kit;", {}],
])('a package is followed: %s', async (head, manifest) => {
  const files = {
    'node_modules/kit/package.json': { name: 'kit', ...manifest },
    'node_modules/kit/scss/main.scss': "@forward 'vars';",
    'node_modules/kit/scss/_vars.scss': '$space-sm: 8px;',
    'a.scss': `${head} ${RULE}`,
  };
  expect(await outcomesOf(files, { tokens: 'node_modules/kit/scss/_vars.scss' })).toEqual([
    'kit.$space-sm',
  ]);
});

test('a deprecated variable is renamed only to one that is in scope', async () => {
  const config = {
    tokens: ['styles/_vars.scss', { deprecations: { 'space-md': { replacement: 'space-sm' } } }],
  };
  const files = { 'styles/_vars.scss': '$space-sm: 8px; $space-md: 8px;' };
  const rename = (text) =>
    outcomesOf({ ...files, 'a.scss': `@import 'styles/vars'; ${text}` }, config);
  expect(await rename('a { gap: $space-md }')).toEqual(['$space-sm']);
  expect(await rename('@mixin m($space-sm) { gap: $space-md }')).toEqual([HIDDEN]);
});

test('a cached result follows the modules', async () => {
  const project = createProject({
    ...TOKENS,
    'designlint.config.json': CONFIG,
    'a.scss': `@use 'all'; ${RULE}`,
  });
  const message = async () => (await project.findings('a.scss --cache'))[0];
  expect(await message()).toEqual(UNLOADED);
  project.write('_all.scss', "@forward 'styles/vars';");
  expect(await message()).toContain('Use all.$space-sm');
  project.write('main.scss', "@use 'all' with ($space-sm: 1px); @use 'a';");
  expect(await message()).toEqual(reboundBy('main.scss'));
});
