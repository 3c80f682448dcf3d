import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';
import { createProject } from '../support/project.js';

const PEDANTIC = { rules: { 'design-token/colors': ['error', { pedantic: true }] } };

const HUES = ['#d02020', '#d08020', '#b0c020', '#20a040', '#20a0b0', '#8020d0'];
const tones = (hues) =>
  `const TONES = [${hues.map((hue) => `{ color: '${hue}' }`).join(', ')}];
   export const Tag = ({ index }) => <b style={{ color: TONES[index].color }} />;`;

describe('a colour that equals no token', () => {
  test.each([
    ['a.css', '.site-logo path { fill: #e8710a }'],
    ['EmptyIllustration.css', '.sun { background: #e8710a }'],
    ['a.css', '.a { background: linear-gradient(#e8710a, #c0208a, #20a040) }'],
    ['a.css', '.btn-discord { background: #5865f2 }'],
    ['a.scss', '.share { &-linked-in { background: #0072b1 } }'],
    ['a.scss', '$twitter-blue: #1da1f2;'],
    ['a.tsx', "export const A = () => <YoutubeIcon style={{ color: '#ff0033' }} />;"],
    ['a.css', '.chart .series-a { stroke: #e8710a }'],
    ['a.css', '.hljs-keyword { color: #a626a4 }'],
    ['a.css', '.token.string { color: #50a14f }'],
    ['a.css', '.cm-keyword { color: #a626a4 }'],
    ['a.css', '.theme-preview .window { background: #1b2a47 }'],
    ['a.css', '.video-controls { background: rgb(0 0 0 / 60%) }'],
    ['a.css', '.a { text-shadow: 0 1px 2px #0008 }'],
    ['a.css', '@media print { a { color: #123 } }'],
    ['a.css', '.tag.lime { background: #a0e020 }'],
    ['QrCode.css', '.frame { background: #fefefe }'],
    ['emails/welcome.css', 'a { color: #123 }'],
    ['a.tsx', tones(HUES)],
  ])('is meant to stay in %s: %s', async (name, text) => {
    expect(await outcomesOf({ [name]: text })).toEqual([]);
    expect(await outcomesOf({ [name]: text }, PEDANTIC)).not.toEqual([]);
  });

  test.each([
    ['a.css', '.logout { color: #e8710a }'],
    ['a.css', '.logo-bar { background: #f4f4f4 }'],
    ['a.css', '.a { background: linear-gradient(#e8710a, transparent) }'],
    ['GithubSettings.css', '.error { color: #d02020 }'],
    ['a.css', '.github-link { color: #666 }'],
    ['a.css', '.chart .axis { stroke: #ddd }'],
    ['SalesChart.css', '.error { color: #d02020 }'],
    ['a.css', '.cm-editor { color: #333 }'],
    ['a.css', '.theme-preview .caption { color: #666 }'],
    ['a.css', '.file-preview { background: #1b2a47 }'],
    ['a.css', '::-webkit-scrollbar-thumb { background: #0004 }'],
    ['a.css', '.video-title { color: #333 }'],
    ['a.css', '.row:hover { background: rgb(0 0 0 / 4%) }'],
    ['a.css', '.a { box-shadow: 0 0 0 2px #e8710a80 }'],
  ])('is still reported in %s: %s', async (name, text) => {
    expect(await outcomesOf({ [name]: text })).toHaveLength(1);
  });

  test('is reported in a map of a few statuses, and in rules of any number of hues', async () => {
    expect(await outcomesOf({ 'a.tsx': tones(HUES.slice(0, 4)) })).toHaveLength(4);
    const rules = HUES.map((hue, index) => `.a${index} { color: ${hue} }`).join('\n');
    expect(await outcomesOf({ 'a.css': rules })).toHaveLength(6);
  });
});

test('a colour that equals a token is reported in artwork too', async () => {
  expect(await outcomesOf({ 'a.css': '.logo { fill: #0a66c2 }' })).toEqual(['var(--color-brand)']);
});

test.each(['vendor/a.css', 'a.min.css'])('%s has no finding, equal or not', async (name) => {
  expect(await outcomesOf({ [name]: 'a { color: #0a66c2; margin: 7px }' })).toEqual([]);
});

test('an e-mail hears of tokens that can be compiled in, and not of variables', async () => {
  const mail = { 'emails/a.html': '<p style="color: #0a66c2">Hello</p>' };
  expect(await outcomesOf(mail)).toEqual([expect.stringContaining('E-mail clients')]);
  const sheet = { 'tokens.css': ':root { --brand: #0a66c2 }' };
  expect(await outcomesOf({ ...sheet, ...mail }, { tokens: 'tokens.css' })).toEqual([]);
});

describe('a package that nothing brings the tokens to', () => {
  const THEME = `:root { ${HUES.map((hue, index) => `--own-${index}: ${hue};`).join(' ')} }`;
  const lint = (files, config) =>
    outcomesOf(
      {
        'package.json': { name: 'root' },
        'ui/package.json': { name: 'ui' },
        'ui/tokens.css': ':root { --color-brand: #0a66c2 }',
        'site/package.json': { name: 'site' },
        ...files,
        'site/a.css': 'a { color: #0a66c2 }',
      },
      { tokens: 'ui/tokens.css', ...config },
    );

  test.each([
    [{ 'site/theme.css': THEME }],
    [{ 'site/package.json': { name: 'site', dependencies: { vitepress: '1' } } }],
    [{ 'site/package.json': { name: 'site', dependencies: { 'react-native': '0.79' } } }],
  ])('is let be with %j', async (files) => {
    expect(await lint(files)).toEqual([]);
  });

  test('gets a suggestion where nothing is known', async () => {
    expect(await lint({})).toEqual([expect.stringMatching(/^maybe: .*does not use, import/)]);
  });

  test('is linted once the config says that it is on the pages', async () => {
    expect(await lint({ 'site/theme.css': THEME }, { platforms: { web: ['site/**'] } })).toEqual([
      'var(--color-brand)',
    ]);
  });
});

test.each([
  ['.title { &-bar { padding: 4px } }', '--title-bar-padding'],
  ['.side, .other { &bar { padding: 4px } }', '--sidebar-padding'],
  ['.card { @media (width > 1px) { &__footer { padding: 4px } } }', '--card-footer-padding'],
])('%s tells the owner of %s', async (code, variable) => {
  const names = ['title-bar', 'sidebar', 'card-footer', 'card-header', 'table-footer'];
  const tokens = `:root { ${names.map((name) => `--${name}-padding: 4px;`).join(' ')} }`;
  expect(
    await outcomesOf({ 'tokens.css': tokens, 'a.scss': code }, { tokens: 'tokens.css' }),
  ).toEqual([`var(${variable})`]);
});

test("a component's padding that a few neighbours line up with is no step", async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': ':root { --nav-pad-x: 1rem }',
    'header/a.css': 'a { padding: 0 var(--nav-pad-x) }',
    'search/a.css': 'a { padding: 0 var(--nav-pad-x) }',
    'menu/a.css': 'a { width: var(--nav-pad-x) }',
    'banner/a.css': 'a { width: var(--nav-pad-x) }',
    'text.css': 'td { padding: 0 1rem; margin: 0 14px }',
  });
  await project.run('--learn');
  expect(await project.findings('text.css')).toEqual([]);
});

test("Tailwind's scale of text leaves smaller sizes to plain numbers", async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'app.css' },
    'app.css': '@import "tailwindcss";\n@theme { --color-brand: #0a66c2; }',
    'a.html': '<p class="text-[10px]">a</p>\n<p class="text-[13px]">b</p>',
  });
  expect(await project.findings('a.html')).toEqual([expect.stringMatching(/^a.html:2 13px/)]);
});

test.each([
  ['--border-radius: 12px', 'a { border-radius: 56px }', 0],
  ['--border-radius: 12px', 'a { border-radius: 11px }', 1],
  ['--z-lifted: 2; --z-modal: 20', 'a { z-index: -2 }', 0],
  [
    '--color-facebook: #1877f2; --color-x: #000',
    'a { color: #000 } b { color: #1877f2 }',
    0,
    'fix',
  ],
  ['--color-facebook: #1877f2', '.facebook { color: #1877f2 }', 1, 'fix'],
  ['--ink: #111 } .dark { --ink: #eee', 'a { color: var(--ink, #eee) }', 0],
  ['--ink: #111 } .dark { --ink: #eee', 'a { color: var(--ink, #888) }', 1],
  [
    `--ink: #111 ${['a', 'b', 'c'].map((name) => `} [data-theme=${name}] { --ink: #${name.repeat(3)}`).join(' ')}`,
    'a { color: var(--ink, #888) }',
    0,
  ],
])('with %s, %s has %i', async (variables, code, count, kind) => {
  const files = { 'tokens.css': `:root { ${variables} }`, 'a.css': code };
  const outcomes = await outcomesOf(files, { tokens: 'tokens.css' });
  expect(outcomes.filter((text) => kind !== 'fix' || text.startsWith('var('))).toHaveLength(count);
});

test('what stands in for a member of the theme is a fallback', async () => {
  const style = (left) => ({
    'a.tsx': `export const A = (p) => <a style={{ color: ${left} || '#0a66c2' }} />;`,
  });
  expect(await outcomesOf(style('p.theme.link'))).toEqual([]);
  expect(await outcomesOf(style('p.color'))).toHaveLength(1);
});

test('a file of types is not parsed', async () => {
  expect(await outcomesOf({ 'a.d.ts': 'declare const a: {} }' })).toEqual([]);
});

test.each([
  ['<p class="bg-linear-to-r from-lime-500 to-fuchsia-500">a</p>', []],
  ['<p class="bg-lime-500 text-white">a</p>', ['bg-lime-500']],
  ['<p class="text-white">a</p>', ['text-white']],
])("of Tailwind's palette in %s, %j is reported", async (html, expected) => {
  const files = {
    'app.css': '@import "tailwindcss";\n@theme { --color-foreground: #fafafa; }',
    'a.html': html,
  };
  const rules = { 'design-token/no-palette': ['error', { blackAndWhite: true }] };
  const outcomes = await outcomesOf(files, { tokens: 'app.css', rules });
  expect(outcomes.map((text) => /\w+-[\w-]+/.exec(text)[0])).toEqual(expected);
});

test.each([
  'docs/.vitepress/theme/a.css',
  'docs/stylesheets/extra.css',
  'components/OgImage/a.css',
])('%s does not get the variables', async (name) => {
  const files = {
    'mkdocs.yml': '',
    'package.json': { name: 'app' },
    'tokens.css': ':root { --brand: #0a66c2 }',
    [name]: 'a { color: #0a66c2 }',
  };
  expect(await outcomesOf(files, { tokens: 'tokens.css' })).toEqual([]);
});

test('a plain stylesheet is not held to a scale that only Sass has', async () => {
  const files = {
    '_vars.scss': '$space-1: 4px;\n$space-2: 8px;\n$ink: #111;',
    'a.css': 'a { gap: 7px; color: #c00 }',
  };
  expect(await outcomesOf(files, { tokens: '_vars.scss' })).toEqual([]);
});

test('a radius that two files misuse as a width stays a radius', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': ':root { --radius-xs: 2px; --radius-md: 8px }',
    ...Object.fromEntries(
      ['a', 'b'].map((name) => [`${name}/a.css`, 'a { border: var(--radius-xs) solid }']),
    ),
    ...Object.fromEntries(
      ['c', 'd', 'e', 'f'].map((name) => [
        `${name}/a.css`,
        'a { border-radius: var(--radius-md) }',
      ]),
    ),
    'new.css': 'a { border: 2px solid }',
  });
  await project.run('--learn');
  expect(await project.findings('new.css')).toEqual([]);
});

test('a background and its dark twin are not rewritten to a token for borders', async () => {
  const files = (property) => ({
    'tokens.css': ':root { --border: #ddd } .dark { --border: #333 }',
    'a.css': `.a { ${property}: #ddd } .dark .a { ${property}: #333 }`,
  });
  const [border] = await outcomesOf(files('border-color'), { tokens: 'tokens.css' });
  const [background] = await outcomesOf(files('background'), { tokens: 'tokens.css' });
  expect(border).toMatch(/^var\(--border\)/);
  expect(background).toMatch(/^maybe: /);
});

test('a colour outside sRGB is shown as a valid one', async () => {
  const files = {
    'tokens.css': ':root { --danger: oklch(0.577 0.245 27.325) }',
    'a.css': 'a { color: #ef4444 }',
  };
  expect(await outcomesOf(files, { tokens: 'tokens.css' })).toEqual([
    expect.stringMatching(/\(#[\da-f]{6}, ΔE/),
  ]);
});

test.each([
  ['--radius-md: 8px; --radius-lg: 10px', 'a { border-radius: min(var(--radius-md), 10px) }', []],
  [
    '--star: #fff',
    `a { box-shadow: ${Array.from({ length: 20 }, (_, x) => `${x}px 9px #fff`).join()} }`,
    [],
  ],
  ['--ink: #111', 'html { top: 0 }\n/*! Widgets v4.3.1 */\na { color: #111 }', []],
  ['--accent: #fff', 'a { color: #fff }', [expect.stringMatching(/^maybe: /)]],
  ['--accent: #f0f', 'a { color: #f0f }', ['var(--accent)']],
])('with %s, %s gives %j', async (variables, code, expected) => {
  const files = { 'tokens.css': `:root { ${variables} }`, 'a.css': code };
  expect(await outcomesOf(files, { tokens: 'tokens.css' })).toEqual(expected);
});

test('the room for a shadow is no step of spacing, though it is used as a padding', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': ':root { --shadow-app: 8px }',
    'app.css': 'a { padding: var(--shadow-app) }',
    'new.css': 'a { gap: 8px }',
  });
  await project.run('--learn');
  expect(await project.findings('new.css')).toEqual([]);
});

test('a name that a script puts together is not missed', async () => {
  const files = {
    'tokens.css': ':root { --color-brand: #0a66c2 }',
    'chart.ts': 'export const set = (key, value) => `--color-${key}: ${value};`;',
    'a.css': 'a { stroke: var(--color-downloads); fill: var(--color-brnad) }',
  };
  expect(await outcomesOf(files, { tokens: 'tokens.css' })).toEqual([
    expect.stringContaining('Did you mean --color-brand?'),
  ]);
});
