import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { loadDocument, loadTokens } from '../support/tokens.js';

const variablesOf = ({ tokens }) =>
  Object.fromEntries(tokens.all().map(({ variable, css }) => [variable, css]));

const themeJson = {
  version: 3,
  settings: {
    color: { palette: [{ slug: 'accent1', color: '#111111', name: 'Accent' }] },
    typography: {
      fluid: true,
      fontSizes: [
        { slug: 's', size: '0.75rem' },
        { slug: 'm', size: 18, fluid: false },
        { slug: '2xl', size: '2rem' },
      ],
    },
    custom: { lineHeight: { body: 1.5 }, link: 'var(--wp--preset--color--accent-1)' },
  },
};
const materialTheme = {
  schemes: {
    dark: { primary: '#AAC7FF', onPrimary: '#0A305F' },
    light: { primary: '#415F91', onPrimary: '#FFFFFF' },
  },
  palettes: { primary: { 40: '#3A5F98' } },
};
const theo = {
  'aliases.yml': "aliases:\n  SKY: '#0070d2'\n  LINK:\n    value: '{!SKY}'\n",
  'main.yml':
    "imports: [./aliases.yml]\nglobal: { type: color, category: text-color }\nprops:\n  COLOR_GRAY1: { value: '{!LINK}', comment: Links }\n  small: { value: 4px, type: size, category: radius }\n",
};

describe('WordPress', () => {
  test('presets and custom values have its names', async () => {
    const loaded = await loadDocument(themeJson);
    expect(variablesOf(loaded)).toEqual({
      '--wp--preset--color--accent-1': '#111111',
      '--wp--preset--font-size--s': '0.75rem',
      '--wp--preset--font-size--m': '18px',
      '--wp--preset--font-size--2-xl': '2rem',
      '--wp--custom--line-height--body': '1.5',
      '--wp--custom--link': '#111111',
    });
    expect(
      loaded.tokens
        .all()
        .filter(({ responsive }) => responsive)
        .map(({ id }) => id),
    ).toEqual(['font-size.2xl']);
  });

  test('a spacing scale is worked out, and a listed size replaces its step', async () => {
    const spacing = { spacingScale: { steps: 7 }, spacingSizes: [{ slug: '80', size: '6rem' }] };
    const { css, problems } = await loadDocument({ version: 3, settings: { spacing } });
    expect(Object.entries(css()).map((entry) => entry.join(' '))).toEqual([
      'spacing.20 0.44rem',
      'spacing.30 0.67rem',
      'spacing.40 1rem',
      'spacing.50 1.5rem',
      'spacing.60 2.25rem',
      'spacing.70 3.38rem',
      'spacing.80 6rem',
    ]);
    expect(problems()).toEqual([]);
  });
});

test('Material Theme Builder: the light scheme is the base, and the palettes are private', async () => {
  const { tokens, css } = await loadDocument(materialTheme);
  expect(tokens.all().map((token) => [token.variable, token.css, token.private])).toEqual([
    ['--md-sys-color-primary', '#415F91', false],
    ['--md-sys-color-on-primary', '#FFFFFF', false],
    ['--md-ref-palette-primary40', '#3A5F98', true],
  ]);
  expect(css('dark')['md.sys.color.primary']).toBe('#AAC7FF');
});

describe('Theo', () => {
  test('imports, aliases, categories and names', async () => {
    const loaded = await loadTokens(theo);
    expect(variablesOf(loaded)).toEqual({ '--color-gray-1': '#0070d2', '--small': '4px' });
    expect(loaded.categories()).toEqual({ COLOR_GRAY1: 'colors', small: 'borderRadius' });
    expect(loaded.warnings).toEqual([]);
  });

  test.each([
    ['aliases: { SKY: red }', '{!SKI} names no alias. Did you mean "SKY"?'],
    ["aliases: { SKI: '{!SKI}' }", '{!SKI} has no end.'],
  ])('%s', async (aliases, message) => {
    const { problems } = await loadTokens({
      'a.yml': `${aliases}\nprops: { a: { value: '{!SKI}' } }`,
    });
    expect(problems()).toEqual([expect.stringContaining(message)]);
  });

  test('files that import each other are refused', () =>
    expect(
      loadTokens({ 'a.yml': 'imports: [b.yml]', 'b.yml': 'imports: [a.yml]' }),
    ).rejects.toThrow(/b\.yml:1:\d+: a\.yml imports this file in turn/));

  test('a group of Style Dictionary may be named `aliases` or `props`', async () => {
    const { css } = await loadTokens({
      'a.json': { props: { a: { value: '#111' } } },
      'b.json': { aliases: { b: { value: '{props.a}' } } },
    });
    expect(css()).toEqual({ 'props.a': '#111', 'aliases.b': '#111' });
  });
});

test.each([
  ['theme.json', { 'theme.json': themeJson }],
  ['m3.json', { 'm3.json': materialTheme }],
  ['base/main.yml', { 'base/main.yml': theo['main.yml'], 'base/aliases.yml': theo['aliases.yml'] }],
  [
    'figma.json',
    {
      'figma.json': {
        raised: {
          a: { type: 'custom-opacity', value: 0.5 },
          b: {
            type: 'custom-radius',
            value: { topLeft: 4, topRight: 4, bottomLeft: 4, bottomRight: 4 },
          },
        },
      },
    },
  ],
])('init finds %s', async (name, files) => {
  const project = createProject({ ...files, 'a.css': 'a { color: red }' });
  await project.run('init --yes');
  expect(JSON.parse(project.read('designlint.config.json')).tokens).toEqual([name]);
});

test.each([
  [
    { document: { type: 'DOCUMENT', children: [] } },
    "a whole file from Figma's API, which is not read",
  ],
  [{ collections: [{ modes: [{ variables: [{ name: 'a', value: 1 }] }] }] }, 'variables2json'],
  [{ source: ['tokens/*.json'], platforms: {} }, 'a config of Style Dictionary'],
])('a format that is not read is named: %j', async (data, name) =>
  expect((await loadDocument(data)).warnings).toEqual([expect.stringContaining(name)]),
);

describe('how a file was saved', () => {
  test('a Markdown fence is named', () =>
    expect(loadDocument('Here it is:\n```json\n{}\n```\n')).rejects.toThrow(
      'tokens.json:2:1: The JSON stands in a Markdown fence.',
    ));

  // In Shift JIS the second byte of 表 is a backslash.
  const encoded = (bytes) =>
    Buffer.from(`{ "a": { "$value": "#111", "$description": "${bytes}" } }`, 'latin1');

  test('another code page is named where it breaks the syntax', () =>
    expect(loadDocument(encoded('\x95\x5c'))).rejects.toThrow('The file is not in UTF-8'));

  test('and where it does not', async () =>
    expect((await loadDocument(encoded('\xd6\xe2\xe5\xf2'))).warnings).toEqual([
      expect.stringContaining('tokens.json is not in UTF-8'),
    ]));
});
