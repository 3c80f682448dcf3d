import { expect, test } from 'vitest';
import { CONFIG, createSetup, HABITS } from './support.js';

const group = ($type, values) => ({
  $type,
  ...Object.fromEntries(Object.entries(values).map(([key, $value]) => [key, { $value }])),
});
const TOKENS = {
  color: group('color', {
    brand: '#0a66c2',
    ink: '#202124',
    textMuted: '#003355',
    textSubtle: '#ccffee',
  }),
  space: group('dimension', { 2: '8px', 4: '16px' }),
};
const PAGE = 'a { color: #003355; padding: 16px }';
const reading = (names) =>
  names
    .split(' ')
    .map((name) => `b { color: var(${name}) }`)
    .join('\n');

const create = (names, config = {}, files = {}) =>
  createSetup({
    [CONFIG]: { tokens: 'tokens.json', ...config },
    'tokens.json': TOKENS,
    'src/uses.css': reading(names),
    'src/page.css': PAGE,
    ...files,
  });

test.each([
  ['--color-brand --color-ink', 'var(--color-text-muted)', 'var(--space-4)'],
  ['--ds-color-brand --ds-color-text-subtle', 'var(--ds-color-text-muted)', 'var(--ds-space-4)'],
  ['--ds-color-brand --ds-color-textSubtle', 'var(--ds-color-textMuted)', 'var(--ds-space-4)'],
  ['--colorBrand --colorInk', 'var(--colorTextMuted)', 'var(--space4)'],
  ['--my_color_brand --my_color_text_subtle', 'var(--my_color_text_muted)', 'var(--my_space_4)'],
  // What the code shows of colours says nothing of lengths.
  ['--colors-brand --colors-text-subtle', 'var(--colors-text-muted)', '16px'],
  ['--brand --text-subtle --space-2', 'var(--text-muted)', 'var(--space-4)'],
  // These do not show what becomes of a hump.
  ['--ds-color-brand --ds-color-ink', '#003355', 'var(--ds-space-4)'],
  // One name, or a few among a library's, are enough for a doubt and not for a rule.
  ['--ds-color-brand', '#003355', '16px'],
  ['--kit-color-brand --kit-color-ink --kit-a --kit-b --kit-c', '#003355', '16px'],
  [
    '--color-brand --color-ink --kit-color-ink --kit-a',
    'var(--color-text-muted)',
    'var(--space-4)',
  ],
])('beside %s, fixes write %s and %s', async (names, color, padding) => {
  expect(await create(names).fixed('src/page.css')).toBe(
    `a { color: ${color}; padding: ${padding} }`,
  );
});

test('keys with spaces and signs are spelt as the code has them, and a step is no token by itself', async () => {
  const project = create(
    '--colors-blue-gray--1 --colors-blue-gray-1 --space-1 --space-2',
    undefined,
    {
      'tokens.json': {
        'Blue Gray': group('color', {
          1: '#00aa88',
          2: '#00bb99',
          '-1': '#005544',
          '-2': '#003355',
        }),
      },
    },
  );
  expect(await project.fixed('src/page.css')).toBe(
    'a { color: var(--colors-blue-gray--2); padding: 16px }',
  );
});

test("a component's variables that end like tokens, with other values, are no evidence", async () => {
  const project = create('--card-color-brand --card-color-ink', undefined, {
    'src/card.css': '.card { --card-color-brand: red; --card-color-ink: blue }',
  });
  expect(await project.fixed('src/page.css')).toContain('var(--color-text-muted)');
});

test('the spelling is contradicted until it is learnt, and uses then count under it', async () => {
  const project = create('--ds-color-brand --ds-color-text-subtle');
  expect(await project.answers('spelling')).toEqual(['contradicted src/uses.css:1']);
  await project.run('--learn');
  expect(await project.answers('spelling')).toEqual(['holds src/uses.css:1']);
  expect(Object.keys(JSON.parse(project.read(HABITS)).tokens)).toEqual([
    'color.brand',
    'color.textSubtle',
  ]);
});

test('a spelling that the config states is not overruled: its fixes are withheld until it is corrected', async () => {
  const project = create('--ds-color-brand --ds-color-text-subtle', {
    references: { css: { prefix: 'old' } },
  });
  expect(await project.fixed('src/page.css')).toBe(PAGE);
  expect(await project.findings('src/page.css')).toContainEqual(
    expect.stringContaining('see src/uses.css'),
  );
  expect((await project.run('--check-setup')).stdout).toContain('{ "css": {"prefix":"ds"} }');

  project.write(CONFIG, { tokens: 'tokens.json', references: { css: { prefix: 'ds' } } });
  await project.run('--fix');
  expect(project.read('src/page.css')).toContain('var(--ds-color-text-muted)');
});

test.each([
  [
    'reads them as variables of Sass',
    { 'src/a.scss': 'a { color: $ds-color-brand; gap: $ds-space-2 }' },
    'src/a.scss:1',
  ],
  [
    'imports the tokens as a module',
    { 'src/theme.ts': "import tokens from '../tokens.json';" },
    'src/theme.ts:1',
  ],
  [
    'loads its stylesheets, and none has them',
    { 'src/main.ts': "import './page.css';" },
    'src/main.ts:1',
  ],
])('no variable is written for code that %s', async (_, files, place) => {
  const project = create('--other', undefined, files);
  expect(await project.answers('spelling')).toEqual([`contradicted ${place}`]);
  expect(await project.fixed('src/page.css')).toBe(PAGE);
});

test.each([
  ['shows nothing', {}],
  [
    'loads a stylesheet that is not built yet',
    { 'src/main.ts': "import './page.css';\nimport '../build/vars.css';" },
  ],
])('names follow from the paths for code that %s', async (_, files) => {
  const project = create('--other', undefined, files);
  expect(await project.answers('spelling')).toEqual(['no evidence']);
  expect(await project.fixed('src/page.css')).toContain('var(--color-text-muted)');
});
