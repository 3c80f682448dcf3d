import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/values/arithmetic.js';
import { color, loadDocument, loadTokens } from '../support/tokens.js';

const srgb = (...components) => ({ colorSpace: 'srgb', components });
const length = (value, unit = 'px') => ({ dimensionType: 'length', value, unit });

describe('DTIF', () => {
  test('references, fallbacks, tags and overrides', async () => {
    const { css, tokens, problems } = await loadTokens(
      {
        'a.json': {
          $version: '1.0.0',
          $overrides: [
            {
              $token: '#/ink',
              $when: { 'prefers-color-scheme': 'dark' },
              $fallback: [{ $ref: '#/none' }, { $value: srgb(1, 1, 1) }],
            },
          ],
          ink: color(srgb(0, 0, 0), { $tags: ['core'] }),
          alias: { $type: 'color', $ref: '#/ink', $deprecated: { $replacement: '#/ink' } },
          data: { gap: { $type: 'dimension', $ref: 'b.json#/unit' } },
          line: {
            $type: 'border',
            $value: {
              borderType: 'css.border',
              color: { $ref: '#/alias' },
              style: 'solid',
              width: length(1),
            },
          },
          either: color([{ $ref: '#/none' }, srgb(1, 0, 0)]),
        },
        'b.json': { unit: { $type: 'dimension', $value: length(4) } },
      },
      { tokens: 'a.json' },
    );
    expect(css()).toEqual({
      ink: '#000000',
      alias: '#000000',
      'data.gap': '4px',
      line: '1px solid #000000',
      either: '#ff0000',
    });
    expect(css('dark').line).toBe('1px solid #ffffff');
    expect([tokens.get('ink').tags, tokens.get('alias').replacement, problems()]).toEqual([
      ['core'],
      'ink',
      [],
    ]);
  });

  test('a consumer accepts what the schema does not, and warns', async () => {
    const { css, tokens, warnings, problems } = await loadDocument({
      $version: '2.0.0',
      $future: true,
      far: {
        $type: 'dimension',
        $value: length(2, 'furlong'),
        $note: 1,
        $extensions: { own: { a: 1 } },
      },
      odd: { $type: 'sparkle', $value: 'x', $deprecated: { $replacement: '#/none' } },
      broken: { $type: 'color', $ref: '#/missing' },
    });
    expect(css()).toEqual({ far: '2furlong', odd: 'x' });
    expect(tokens.get('far').extensions).toEqual({ own: { a: 1 } });
    expect(warnings).toEqual([
      expect.stringContaining('$version is 2.0.0'),
      expect.stringContaining('"sparkle"'),
    ]);
    expect(problems()).toEqual([
      expect.stringContaining('The replacement #/none'),
      expect.stringContaining('#/missing names no token'),
    ]);
  });
});

test('Style Dictionary: types come from values and names', async () => {
  const { tokens } = await loadDocument({
    color: { base: { value: '#123' }, value: { value: '{color.base.value}' } },
    size: { padding: { sm: { value: 0.5 } } },
    space: { md: { value: 8 } },
    font: { family: { value: 'Inter, serif' }, weight: { value: 'Bold' } },
    shadow: { value: '0 1px {color.base}' },
    time: { value: '.2s' },
  });
  expect(tokens.all().map(({ css, category }) => [css, category])).toEqual([
    ['#123', 'colors'],
    ['#123', 'colors'],
    ['0.5rem', 'spacing'],
    ['8px', 'spacing'],
    ['Inter, serif', 'fonts'],
    ['700', 'fontWeights'],
    ['0 1px #123', 'shadows'],
    ['.2s', 'durations'],
  ]);
});

test('Style Dictionary: a bare count or ratio gets no unit', async () => {
  const { css } = await loadDocument({
    grid: { columns: { value: 12 }, 'columns-gap': { value: 12 }, breakpoint: { value: 768 } },
    font: { 'scale-ratio': { value: 1.25 } },
    filter: { invert: { icon: { value: '1' } } },
  });
  expect(css()).toEqual({
    'grid.columns': '12',
    'grid.columns-gap': '12px',
    'grid.breakpoint': '768px',
    'font.scale-ratio': '1.25',
    'filter.invert.icon': '1',
  });
});

test("Style Dictionary's export: `original` is no token, unless it was written as one", async () => {
  const exported = { original: color('{red}'), name: 'ink', path: ['ink'], filePath: 'a.json' };
  const { css, problems } = await loadDocument({
    ink: color('#ff0000', exported),
    logo: color('#000000', { original: color('#111111') }),
  });
  expect(css()).toEqual({ ink: '#ff0000', logo: '#000000', 'logo.original': '#111111' });
  expect(problems()).toEqual([]);
});

test.each([
  ['border-radius', '4px', '4px', 'borderRadius'],
  ['font_size', '1rem', '1rem', 'fontSizes'],
  ['cubic-bezier', [0, 0, 1, 1], 'cubic-bezier(0, 0, 1, 1)', 'easings'],
  ['size', '4rem', '4rem', null],
  ['borderRadius', '40% 60% / 8px 0', '40% 60% / 8px 0', 'borderRadius'],
  ['spacing', '4*2 4+1 -4', '8px 5px -4px', 'spacing'],
  ['spacing', '8px / 2 4px', '4px 4px', 'spacing'],
  ['borderRadius', '8px 4px/2px', '8px 4px/2px', 'borderRadius'],
])('the type %s reads %j', async (type, value, css, category) => {
  const { tokens, warnings } = await loadDocument({ group: { a: { type, value } } });
  expect(tokens.get('group.a')).toMatchObject({ css, category });
  expect(warnings).toEqual([]);
});

describe('Tokens Studio', () => {
  const token = (type, value, rest = {}) => ({ type, value, ...rest });
  const sets = {
    global: {
      unit: token('spacing', '4'),
      lg: token('spacing', '{unit} * 3'),
      round: token('borderRadius', '({lg} - 2) / 2'),
      tall: token('lineHeights', '150%'),
      loose: token('letterSpacing', '5%'),
      black: token('color', '#000000'),
      veil: token('color', 'rgba({black}, 0.5)'),
      grey: token('color', '{black}', {
        $extensions: {
          'studio.tokens': { modify: { type: 'lighten', value: '0.2', space: 'srgb' } },
        },
      }),
      lift: token('boxShadow', {
        x: '0',
        y: '{unit} / 2',
        blur: '4',
        spread: '0',
        color: '{veil}',
        type: 'innerShadow',
      }),
    },
    dark: { page: token('color', '{black}') },
    light: { page: token('color', '#fff') },
  };

  test('types, arithmetic and modifiers; a set named dark is a theme', async () => {
    const { css, categories } = await loadDocument(sets);
    expect(css()).toEqual({
      unit: '4px',
      lg: '12px',
      round: '5px',
      tall: '1.5',
      loose: '0.05em',
      black: '#000000',
      veil: 'rgb(0 0 0 / 0.5)',
      grey: '#333333',
      lift: 'inset 0 2px 4px 0 rgb(0 0 0 / 0.5)',
      page: '#fff',
    });
    expect(categories()).toMatchObject({
      lg: 'spacing',
      round: 'borderRadius',
      tall: 'lineHeights',
      lift: 'shadows',
    });
    expect(css('dark').page).toBe('#000000');
  });

  const $metadata = { tokenSetOrder: ['global', 'light', 'dark'] };
  const $themes = [
    { name: 'Day', selectedTokenSets: { global: 'source', light: 'enabled', dark: 'disabled' } },
    { name: 'Night', selectedTokenSets: { global: 'source', dark: 'enabled' } },
  ];

  test.each([
    ['one file', { 't/all.json': { ...sets, $metadata, $themes } }],
    [
      'a folder',
      Object.fromEntries(
        Object.entries({ ...sets, $metadata, $themes }).map(([name, data]) => [
          `t/${name}.json`,
          data,
        ]),
      ),
    ],
  ])('$themes in %s', async (_, files) => {
    const { css, warnings } = await loadTokens(files, { tokens: 't' });
    expect([css().page, css('Night').page, warnings]).toEqual(['#fff', '#000000', []]);
  });

  test.each([
    ['1 + 2 * 3', '7'],
    ['-(2px + 2) ^ 2', '-16px'],
    ['roundTo(10 / 3, 1)', '3.3'],
    ['max(1rem, 2rem)', '2rem'],
    ['8px -4px', undefined],
    ['1px + 1rem', undefined],
    ['1 / 0', undefined],
    ['process.exit(1)', undefined],
    ['(1', undefined],
  ])('arithmetic: %s', (expression, result) => expect(evaluate(expression)).toBe(result));
});

describe('Figma', () => {
  const number = (value, ...scopes) => ({
    $type: 'number',
    $value: value,
    $extensions: { 'com.figma.scopes': scopes },
  });
  const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });

  test('scopes give units and categories, and a file for each mode gives themes', async () => {
    const { tokens, css } = await loadTokens({
      'Dark.json': mode('Dark', { ink: color(srgb(1, 1, 1)) }),
      'Light.json': mode('Light', {
        ink: color({
          ...srgb(0.03921568766236305, 0.4000000059604645, 0.7607843279838562),
          alpha: 1,
        }),
      }),
      'Sizes.json': mode('Value', {
        a: number(8, 'GAP'),
        b: number(0.800000011920929, 'LETTER_SPACING'),
        c: number(40, 'OPACITY'),
        radius: number(4, 'ALL_SCOPES'),
      }),
    });
    expect(tokens.all().map((token) => [token.css, token.category])).toEqual([
      ['#0a66c2', 'colors'],
      ['8px', 'spacing'],
      ['0.8px', 'letterSpacings'],
      ['0.4', 'opacity'],
      ['4px', 'borderRadius'],
    ]);
    expect(css('dark').ink).toBe('#ffffff');
  });

  test('a response of its API', async () => {
    const variable = (id, name, valuesByMode) => ({
      id,
      name,
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      valuesByMode,
      scopes: [],
    });
    const { css } = await loadDocument({
      meta: {
        variableCollections: {
          c: {
            defaultModeId: 'l',
            modes: [
              { modeId: 'l', name: 'Light' },
              { modeId: 'd', name: 'Dark' },
            ],
          },
        },
        variables: {
          one: variable('one', 'color/red', { l: { r: 1, g: 0, b: 0, a: 1 } }),
          two: variable('two', 'color/page', {
            d: { type: 'VARIABLE_ALIAS', id: 'one' },
            l: { r: 1, g: 1, b: 1, a: 1 },
          }),
        },
      },
    });
    expect([css()['color.page'], css('dark')['color.page']]).toEqual(['#ffffff', '#ff0000']);
  });
});

test('a flat map takes the same type names', async () => {
  const { categories } = await loadDocument({ '--a': { $type: 'cubic-bezier', $value: 'ease' } });
  expect(categories()).toEqual({ a: 'easings' });
});

test('a flat map keeps its names', async () => {
  const { tokens } = await loadDocument({
    '--Brand': '#123',
    '--link': 'var(--Brand)',
    '--gap': { value: '4px' },
  });
  expect(tokens.all().map(({ variable, css, category }) => [variable, css, category])).toEqual([
    ['--Brand', '#123', 'colors'],
    ['--link', '#123', 'colors'],
    ['--gap', '4px', 'spacing'],
  ]);
});

test('custom properties: root blocks are the base, theme blocks are themes, components are neither', async () => {
  const { css, tokens } = await loadTokens({
    't.css': `.dark { --ink: #fff }
      @layer base { :root, [data-theme="light"] { --ink: #000; --link: var(--ink); --far: var(--elsewhere) } }
      @theme { --color-*: initial; --text-xs--line-height: 1.5; --page: light-dark(#eee, #111) }
      html[data-density=compact] { --ink: #111 }
      @media (prefers-color-scheme: dark) { :root:not(.light) { --far: red } }
      .button { --own: red }`,
  });
  expect(css()).toEqual({
    ink: '#000',
    link: '#000',
    far: 'var(--elsewhere)',
    'text-xs--line-height': '1.5',
    page: '#eee',
  });
  expect(css('dark')).toMatchObject({ link: '#fff', far: 'red', page: '#111' });
  expect(css('compact').link).toBe('#111');
  expect(tokens.get('link').source).toMatchObject({ line: 2, column: 64 });
});

test.each([
  [
    't.scss',
    "$ink: #123 !default; // note\n$link: $ink; $calc: darken($ink, 5%); $twice: 4px * 2;\n$space: ('sm': 4px, lg: (x: 8px)); a { $local: red }",
    { ink: '#123', link: '#123', twice: '8px', 'space.sm': '4px', 'space.lg.x': '8px' },
  ],
  [
    't.less',
    '@ink: #123; @link: @ink; @calc: darken(@ink, 5%);\n@space: { sm: 4px; lg: 8px; }',
    { ink: '#123', link: '#123', 'space.sm': '4px', 'space.lg': '8px' },
  ],
])('top-level variables and maps of %s', async (name, text, expected) => {
  const { css, tokens } = await loadTokens({ [name]: text });
  expect(css()).toEqual(expected);
  expect(tokens.get('link')).toMatchObject({ variable: null, aliasOf: 'ink' });
});

test.each([
  ['t.jsonc', '{\n  // note\n  "ink": { "$value": "#123", },\n}', 3],
  ['t.json5', "{\n  ink: { $value: '#123' } }", 2],
  ['t.yaml', '# note\n$type: color\nink:\n  $value: "#123"\n', 3],
])('%s carries tokens with their positions', async (name, text, line) => {
  expect((await loadTokens({ [name]: text })).tokens.get('ink')).toMatchObject({
    css: '#123',
    source: { line },
  });
});

test.each([
  ['t.json', '{\n  "a": }', /t.json:2:8: Unexpected/],
  ['t.yaml', 'a: [', /t.yaml:1:\d+/],
  ['t.yaml', 'a: &a\n  b: *a', /contains itself/],
  ['t.css', ':root {', /t.css:1:1: Unclosed block/],
])('%s that cannot be read is named with the place', (name, text, message) =>
  expect(loadTokens({ [name]: text })).rejects.toThrow(message),
);

test.each([
  ['t.json', '{ "name": "x" }', 'nothing in it has a "$value"'],
  ['t.css', '.a { --own: red }', 'no custom property in :root'],
])('%s with no tokens says why', async (name, text, reason) => {
  expect((await loadTokens({ [name]: text })).warnings).toEqual([expect.stringContaining(reason)]);
});
