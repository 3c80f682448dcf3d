import { describe, expect, test } from 'vitest';
import { CONFIG, createSetup } from './support.js';

const TOKENS = {
  'src/tokens.css':
    ':root { --space-2: 0.5rem; --space-4: 1rem; --space-8: 2rem; --radius-md: 6px; }',
};
const base = (css, name = 'src/base.css') => ({ [name]: css });

describe('init finds', () => {
  test.each([
    ['pixels', base('html { font-size: 14px }'), 14],
    ['a percentage', base(':root { font-size: 62.5% }'), 10],
    ['points', base('html, body { font-size: 15pt }'), 20],
    ['the shorthand', base('html { font: 400 18px/1.5 Georgia, serif }'), 18],
    ['the last of a file', base('html { font-size: 12px }\nhtml { font-size: 14px }'), 14],
    ['html before *', base('html { font-size: 62.5% }\n* { font-size: 1.4rem }'), 10],
    ['a layer', base('@layer base { html { font-size: 87.5% } }'), 14],
    ['a sum', base(':root { --n: 5px } html { font-size: calc(var(--n) * 4) }'), 20],
    ['a chain', base(':root { --a: var(--b); --b: 125% } html { font-size: var(--a) }'), 20],
    ['a fallback', base('html { font-size: var(--unset, 18px) }'), 18],
    ['a unit after a variable', base('$n: 18;\nHTML { font-size: #{$n}px }', 'src/a.scss'), 18],
    ['Less', base('@size: 14px;\nhtml { font-size: @size }', 'src/a.less'), 14],
    ['indented Sass', base('$size: 15px\nhtml\n  font-size: $size\n', 'src/a.sass'), 15],
    [
      'a Sass module',
      {
        'src/_sizes.scss': '$root: 14 !default;',
        'src/a.scss':
          "@use 'sass:math';\n@use 'sizes' as s;\nhtml { font-size: math.percentage(math.div(s.$root, 16)) }",
      },
      14,
    ],
    [
      'interpolation',
      base('$s: 10px;\n:root { --s: #{$s}; font-size: var(--s) }', 'src/a.scss'),
      10,
    ],
    [
      "a component's styles",
      base('<template><p /></template>\n<style>html { font-size: 15px }</style>', 'src/App.vue'),
      15,
    ],
    ['the page', base('<html style="font-size: 10px"><head></head></html>', 'index.html'), 10],
    [
      'a global style',
      base(
        "import { createGlobalStyle } from 'styled-components';\nexport const G = createGlobalStyle`html { font-size: 62.5%; }`;",
        'src/global.ts',
      ),
      10,
    ],
    [
      'an object of styles',
      base("export const styles = { global: { html: { fontSize: '14px' } } };", 'src/chakra.ts'),
      14,
    ],
    [
      'a size beside a reset',
      {
        ...base('html, div { font-size: 100%; font: inherit }', 'src/a.css'),
        ...base('html { font-size: 10px }', 'src/b.css'),
      },
      10,
    ],
    [
      'a library, as the project configures it',
      {
        'node_modules/kit/package.json': { name: 'kit' },
        'node_modules/kit/base.scss': '$body-size: 16px !default;\nhtml { font-size: $body-size }',
        'src/a.scss': "@use 'kit/base' with ($body-size: 14px);",
      },
      14,
    ],
    [
      'a media query',
      base('html { font-size: 14px }\n@media (min-width: 60em) { html { font-size: 16px } }'),
      'varies',
    ],
    ['a nested query', base('html { @media (width < 30em) { font-size: 90% } }'), 'varies'],
    [
      'a variable in a query',
      base(
        ':root { --s: 16px; font-size: var(--s) }\n@media (width > 60em) { :root { --s: 18px } }',
      ),
      'varies',
    ],
    [
      'an import with a query',
      { 'a.css': "@import 'wide.css' (width > 60em);", 'wide.css': 'html { font-size: 18px }' },
      'varies',
    ],
    [
      'a variant of a class',
      base('<html class="text-[14px] md:text-[16px]"></html>', 'src/Layout.astro'),
      'varies',
    ],
    [
      'one of several skins',
      { 'themes/a/a.css': 'html { font-size: 14px }', 'themes/b/b.css': '', 'themes/c/c.css': '' },
      'varies',
    ],
    ['a class', base('html.large-text { font-size: 20px }'), 'varies'],
    ['the viewport', base('html { font-size: clamp(14px, 1vw + 8px, 20px) }'), 'varies'],
    [
      'two stylesheets',
      {
        ...base('html { font-size: 14px }', 'a.css'),
        ...base('html { font-size: 15px }', 'b.css'),
      },
      'varies',
    ],
    [
      'a script',
      base(
        'const root = document.documentElement;\nroot.style.fontSize = `${size}px`;',
        'src/zoom.ts',
      ),
      'varies',
    ],
    [
      'a variable that a script sets',
      {
        ...base(':root { --s: 16px; font-size: var(--s) }'),
        'src/zoom.ts': "root.style.setProperty('--s', size);",
      },
      'varies',
    ],
    ['what cannot be worked out', base('html { font-size: scale(2) }', 'src/a.scss'), 'varies'],
    [
      'a variable that is its own value',
      base(':root { --s: var(--s); font-size: var(--s) }'),
      'varies',
    ],
    [
      'one route',
      {
        'app/layout.tsx': "import '../src/tokens.css';",
        'app/page.tsx': '',
        'app/about/page.tsx': '',
        'app/slides/page.tsx': "import './slides.css';",
        'app/slides/slides.css': 'html { font-size: 24px }',
      },
      'varies',
    ],
  ])('%s', async (_, files, size) => {
    expect((await createSetup({ ...TOKENS, ...files }).init()).rootFontSize).toBe(size);
  });

  test.each([
    ['the body', base('body { font-size: 14px }')],
    ['a descendant', base('html .card { font-size: 14px }')],
    ['print', base('@media print { html { font-size: 10pt } }')],
    [
      'a file for print',
      {
        'src/a.scss': "@media print { @import 'paper'; }",
        'src/_paper.scss': 'html { font-size: 12px }',
      },
    ],
    [
      'a link for print',
      {
        'index.html': '<link href="paper.css" media="print">',
        'paper.css': 'html { font-size: 12px }',
      },
    ],
    ['a comment', base('/* html { font-size: 10px } */')],
    ['a query that changes nothing', base('@media (width > 60em) { html { font-size: 100% } }')],
    [
      'a scoped style',
      base('<template><p /></template>\n<style scoped>* { font-size: 12px }</style>', 'src/A.vue'),
    ],
    ['an e-mail', base('html { font-size: 14px }', 'src/emails/welcome.css')],
    ['a test', base('document.documentElement.style.fontSize = "20px";', 'src/a.test.ts')],
    [
      'a page that stands alone',
      base('<html><head><style>html { font-size: 10px }</style></head></html>', 'public/500.html'),
    ],
  ])('nothing in %s', async (_, files) => {
    expect(await createSetup({ ...TOKENS, ...files }).init()).not.toHaveProperty('rootFontSize');
  });
});

describe('a config that the code contradicts', () => {
  const PAGE = 'a { margin: 32px; padding: 2rem; border-radius: 6px }';
  const create = (config = {}) =>
    createSetup({
      ...TOKENS,
      [CONFIG]: { tokens: 'src/tokens.css', ...config },
      'src/base.css': '\nhtml { font-size: 125% }',
      'src/page.css': PAGE,
    });

  test('loses the fixes that convert a rem, and no others', async () => {
    const project = create();
    expect(await project.answers('root-font-size')).toEqual(['contradicted src/base.css:2']);
    expect(await project.fixed('src/page.css')).toBe(
      'a { margin: 32px; padding: var(--space-8); border-radius: var(--radius-md) }',
    );
    expect(await project.findings()).toEqual([
      'src/page.css:1 32px equals var(--space-8). That counts 16px to a rem, but src/base.css makes the root font size 20px. Set "rootFontSize": 20 in the config.',
    ]);
  });

  test('gets them once it is corrected, with no new run of --learn', async () => {
    const project = create();
    await project.run('--learn');
    project.write(CONFIG, { tokens: 'src/tokens.css', rootFontSize: 20 });
    project.write('src/page.css', 'a { margin: 40px }');
    expect(await project.run('--fix')).toMatchObject({ code: 0, stderr: '' });
    expect(project.read('src/page.css')).toBe('a { margin: var(--space-8) }');
  });

  test('does not get them as near values', async () => {
    const project = create();
    project.write('src/page.css', 'a { margin: 31px }');
    await project.run('--learn');
    await project.run('--fix-near');
    expect(project.read('src/page.css')).toBe('a { margin: 31px }');
  });

  test.each([20, 'varies'])('holds with %j', async (rootFontSize) => {
    expect(await create({ rootFontSize }).answers('root-font-size')).toEqual([
      'holds src/base.css:2',
    ]);
  });
});

test('a stated size stands where the code cannot be worked out', async () => {
  const project = createSetup({
    ...TOKENS,
    [CONFIG]: { tokens: 'src/tokens.css', rootFontSize: 10 },
    'src/base.scss': 'html { font-size: scale(1) }',
    'src/page.css': 'a { margin: 20px }',
  });
  expect(await project.answers('root-font-size')).toEqual(['no evidence src/base.scss:1']);
  expect(await project.fixed('src/page.css')).toBe('a { margin: var(--space-8) }');
});
