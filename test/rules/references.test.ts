import { describe, expect, test } from 'vitest';
import { expectMarked, linterWith } from '../support/marked.js';
import { createConfiguredProject, createProject } from '../support/project.js';

const naming = (references) => linterWith({ references });

test.each([
  [{ prefix: 'ds' }, '--ds-border-width-thin'],
  [{ case: 'camel', prefix: '--ds-' }, '--dsBorderWidthThin'],
  [{ case: 'snake' }, '--border_width_thin'],
  [{ case: 'preserve' }, '--borderWidth-thin'],
])('css: %j', (css, name) =>
  expectMarked('a.css', `a { border-width: ⟦border-width|1px|var(${name})⟧ }`, naming({ css })),
);

test('css: false writes no var()', () =>
  expectMarked('a.css', 'a { gap: ⟦spacing|8px⟧ }', naming({ css: false })));

describe('from', () => {
  test('a variable with another value is not written, and the user is told', async () => {
    const project = createConfiguredProject(
      {
        'out.css': ':root { --space-1: 4px; --space-2: 10px } .dark { --space-2: 8px }',
        'a.css': 'a { margin: 4px 8px }',
      },
      { references: { css: { from: 'out.css' } } },
    );
    const { stderr } = await project.run('--fix');
    expect(project.read('a.css')).toBe('a { margin: var(--space-1) 8px }');
    expect(stderr).toContain('the values of --space-2 differ from the tokens');
    expect(stderr).not.toContain('no stylesheet has confirmed');
  });

  test('without it, a fix says once that its names are unconfirmed', async () => {
    const project = createConfiguredProject({
      'a.css': 'a { gap: 4px }',
      'b.css': 'a { gap: 8px }',
    });
    expect((await project.run('')).stderr).toBe('');
    expect((await project.run('--fix')).stderr.match(/references\.css\.from/g)).toHaveLength(1);
  });
});

describe('Sass and Less', () => {
  test.each([
    'a { margin: ⟦spacing|8px|$space-2⟧ ⟦spacing|-8px|(-$space-2)⟧; gap: ⟦spacing|8px|$space-2⟧ * 2 }',
    '$link: ⟦colors|#0a66c2|$color-brand⟧;',
    'a { --own: ⟦colors|#0a66c2|#{$color-brand}⟧; gap: calc(1% + ⟦spacing|8px|#{$space-2}⟧) }',
    'a { font: ⟦font-size|14px|#{$font-size-body}⟧/⟦line-height|1.5|#{$line-height-body}⟧ serif }',
  ])('%s', (marked) =>
    expectMarked('a.scss', `b { top: $space-1 } ${marked}`, naming({ scss: true })),
  );

  test('a namespace has to be loaded', async () => {
    const linter = naming({ scss: { namespace: 'ds' } });
    await expectMarked(
      'a.scss',
      "@use 'pkg:ui' as ds; a { gap: ⟦spacing|8px|ds.$space-2⟧ }",
      linter,
    );
    await expectMarked('a.scss', 'a { gap: ⟦spacing|8px⟧ }', linter);
  });

  test.each([
    ["@use './tokens';", '|tokens.$gap', '|map-get(tokens.$colors, "ink")'],
    ["@use 'sass:map'; @use 'tokens' as *;", '|$gap', '|map.get($colors, "ink")'],
    ["@import 'all';", '|$gap', '|map-get($colors, "ink")'],
    ["@use 'other';", '', ''],
  ])('a token from a Sass file is written as %s lets it be', (head, gap, ink) => {
    const { root } = createProject({
      '_tokens.scss': '$gap: 8px; $colors: ("ink": #123);',
      '_all.scss': "@import 'tokens';",
    });
    return expectMarked(
      'a.scss',
      `${head} a { gap: ⟦spacing|8px${gap}⟧; color: ⟦colors|#123${ink}⟧ }`,
      linterWith({ tokens: '_tokens.scss' }, root),
    );
  });

  test('Less', () =>
    expectMarked(
      'a.less',
      'a { top: @space-1; color: fade(⟦colors|#0a66c2|@color-brand⟧, 5%) }',
      naming({ less: true }),
    ));
});

describe('a member of an imported object', () => {
  const fix = async (source, filename = 'a.tsx', js = {}) =>
    (
      await naming({ js: { from: 'ui', import: 'tokens', ...js } }).lintText(source, filename, {
        fix: true,
      })
    ).output;

  test.each([
    [
      "import a from 'a'; // why\n<p style={{ color: '#0a66c2', gap: 8 }} />",
      "import a from 'a'; // why\nimport { tokens } from 'ui';\n<p style={{ color: tokens.color.brand, gap: tokens.space[2] }} />",
    ],
    [
      '"use client"\r\nel.style.margin = "4px -8px"',
      '"use client"\r\nimport { tokens } from "ui"\r\nel.style.margin = `${tokens.space[1]} calc(-1 * ${tokens.space[2]})`',
    ],
    [
      "import { tokens as t } from 'ui';\ncss`gap: 8px`",
      "import { tokens as t } from 'ui';\ncss`gap: ${t.space[2]}`",
    ],
    [
      "import { css } from 'lit';\ncss`gap: 8px`",
      "import { css } from 'lit';\ncss`gap: var(--space-2)`",
    ],
    ["const tokens = 1; el.style.gap = '8px'", undefined],
    ["module.exports = (el) => { el.style.gap = '8px' }", undefined],
  ])('%j', async (source, fixed) => expect(await fix(source)).toBe(fixed));

  test('a path is made relative to the file', async () => {
    expect(
      await fix("el.style.gap = '8px'", 'src/ui/a.ts', {
        from: './src/tokens.js',
        default: true,
        case: 'constant',
      }),
    ).toBe("import tokens from '../tokens.js';\nel.style.gap = tokens.SPACE_2");
  });

  test("goes into a component's script, and not into its markup", async () => {
    expect(
      await fix("<script>\nel.style.gap = '8px'\n</script><p style:gap={'8px'}></p>", 'a.svelte'),
    ).toBe(
      "<script>\nimport { tokens } from 'ui';\nel.style.gap = tokens.space[2]\n</script><p style:gap={'var(--space-2)'}></p>",
    );
  });
});
