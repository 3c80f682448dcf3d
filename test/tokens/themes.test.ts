import { describe, expect, test } from 'vitest';
import { placeholder, pointerTemplate } from '../../src/entry/index.js';
import { isNamedDark } from '../../src/text/dark-name.js';
import { color, dimension, loadDocument, loadTokens } from '../support/tokens.js';

test('an alias follows a private target through two sets of modes', async () => {
  const { css, tokens } = await loadDocument({
    north: color('#100', { $private: true, $extensions: { mode: { dark: '#200' } } }),
    south: color('#010', { $private: true, $extensions: { mode: { dark: '#020' } } }),
    brand: color('{north}', { $private: true, $extensions: { mode: { south: '{south}' } } }),
    link: color('{brand}'),
  });
  expect(tokens.themes).toEqual(['default', 'dark', 'south']);
  expect(['default', 'dark', 'south', 'dark+south'].map((theme) => css(theme).link)).toEqual([
    '#100',
    '#200',
    '#010',
    '#020',
  ]);
  expect(() => css('drak')).toThrow('There is no theme "drak". Did you mean "dark"?');
});

test("a theme keeps the base's type and privacy, and its files stay out of a wide glob", async () => {
  const { tokens, css, problems } = await loadTokens(
    {
      't/base.json': { a: color('red', { $private: true }) },
      't/dark/a.json': { a: { $value: 'blue' }, only: color('tan') },
    },
    { tokens: 't/**/*.json', themes: { dark: 't/dark/*.json' } },
  );
  expect([css(), css('dark'), problems()]).toEqual([{ a: 'red' }, { a: 'blue', only: 'tan' }, []]);
  expect(tokens.get('a', 'dark')).toMatchObject({ type: 'color', private: true });
});

test('a fault in one theme leaves the default usable', async () => {
  const { css, problems } = await loadDocument({
    a: color('red', { $extensions: { mode: { dark: '{none}' } } }),
  });
  expect(css()).toEqual({ a: 'red' });
  expect(problems()).toEqual([expect.stringContaining('Token a is invalid in the theme dark')]);
});

test.each([
  ['themes/dark.json', true],
  ['darkDimmed', true],
  ['high_contrast_DARK', true],
  ['darkmode', true],
  ['mono-dark', true],
  ['app-no-dark-mode.css', false],
  ['noDark', false],
  ['darkroom/tokens.json', false],
])('%s is named as dark: %s', (name, expected) => {
  expect(isNamedDark(name)).toBe(expected);
});

test('a mode is read by the conventions of its dialect, as the base is', async () => {
  const gradient = 'linear-gradient(red, blue)';
  const { css } = await loadDocument({
    fill: color('#000000', { $extensions: { mode: { dark: gradient } } }),
  });
  expect(css('dark')).toEqual({ fill: gradient });
});

describe('a value with a member for each mode', () => {
  test.each([
    ['default', 'dark'],
    ['light', 'dark'],
    ['base', '_dark'],
    ['_light', '_dark'],
  ])('%s is the base, and %s is a theme that aliases follow', async (base, dark) => {
    const { css, tokens, problems } = await loadDocument({
      white: color({ default: '#ffffff' }),
      ink: color({ [dark]: '{white}', [base]: '#000000' }),
      text: color('{ink}'),
    });
    expect(tokens.themes).toEqual(['default', 'dark']);
    expect([css().text, css('dark').text]).toEqual(['#000000', '#ffffff']);
    expect(problems()).toEqual([]);
  });

  test('states are not taken for modes', async () => {
    const { tokens, problems } = await loadDocument({
      ink: color({ default: 'red', hover: 'blue' }),
    });
    expect(tokens.themes).toEqual(['default']);
    expect(problems()).toEqual([expect.stringContaining('is not a colour')]);
  });

  test('validate says that DTCG has none', async () => {
    const { project } = await loadDocument({ gap: dimension({ default: '2px', dark: '3' }) });
    expect(await project.findings('validate tokens.json')).toEqual([
      expect.stringContaining('other tools may not read it'),
    ]);
  });
});

describe('resolver files', () => {
  const files = {
    'all.resolver.json': {
      sets: { base: { sources: [{ $ref: 'base.json' }] } },
      modifiers: {
        theme: {
          contexts: { dark: [{ $ref: 'dark.json' }], light: [{ paper: color('#fff') }] },
          default: 'light',
        },
      },
      resolutionOrder: [
        { $ref: '#/sets/base' },
        { $ref: '#/modifiers/theme' },
        {
          type: 'modifier',
          name: 'contrast',
          contexts: { usual: [], high: [{ ink: color('#000') }] },
        },
      ],
    },
    'base.json': { ink: color('#333'), page: color('{paper}') },
    'dark.json': { paper: color('#111') },
  };

  test('each context is a theme, and the files it lists are read once', async () => {
    const { css, problems } = await loadTokens(files, { tokens: '*.json' });
    expect(css()).toEqual({ ink: '#333', page: '#fff', paper: '#fff' });
    expect(css('light')).toEqual(css());
    expect(css('theme=dark,contrast=high')).toEqual({ ink: '#000', page: '#111', paper: '#111' });
    expect(problems()).toEqual([]);
  });

  test('24 modifiers whose contexts share names resolve in any combination', async () => {
    const names = Array.from({ length: 24 }, (_, index) => `m${index}`);
    const { tokens, css } = await loadDocument({
      resolutionOrder: names.map((name) => ({
        name,
        contexts: { off: [{ [name]: color('#000') }], on: [{ [name]: color('#fff') }] },
      })),
    });
    expect(tokens.problems()).toEqual([]);
    expect(css('m3:on+m23:on')).toMatchObject({ m0: '#000', m3: '#fff', m23: '#fff' });
  });

  test.each([
    [{ $ref: '#/sets/none' }, /tokens.json:\d+:\d+: #\/sets\/none names nothing/],
    [{ $ref: 'https://example.com/t.json' }, /nothing is fetched/],
    [{ contexts: { a: [] }, default: 'b' }, /The default "b" is not a context/],
  ])('%j is refused', (step, message) =>
    expect(loadDocument({ sets: {}, resolutionOrder: [step] })).rejects.toThrow(message),
  );
});

test('layers stack in order, and pointer templates prefix their sources', async () => {
  const { tokens, css, problems } = await loadTokens(
    { 't/core.json': { a: color('red'), b: color('{a}') }, 't/skip.json': { c: color('red') } },
    {
      layers: [{ name: 'base' }, { name: 'brand' }],
      sources: [
        {
          kind: 'virtual',
          id: 'core',
          layer: 'brand',
          pointerTemplate: pointerTemplate('ds', placeholder('stem')),
          document: async () => ({ a: color('blue') }),
        },
        {
          kind: 'file',
          id: 'files',
          layer: 'base',
          rootDir: 't',
          patterns: ['*.json'],
          ignore: ['skip.*'],
          pointerTemplate: pointerTemplate('ds', placeholder('stem')),
        },
      ],
    },
  );
  expect([css(), problems()]).toEqual([{ 'ds.core.a': 'blue', 'ds.core.b': 'blue' }, []]);
  expect(tokens.all().map(({ layer }) => layer)).toEqual(['brand', 'base']);
});
