import { describe, expect, test } from 'vitest';
import { color, dimension, loadDocument, loadTokens } from '../support/tokens.js';

test('a token has its id, pointer, value, names and the position of its key', async () => {
  const text =
    '{\n  "a/b": {\n    "$type": "dimension",\n    "gapSm": { "$value": { "value": 4, "unit": "px" } }\n  }\n}';
  const { tokens, project } = await loadDocument(text);
  expect(tokens.get('#/a~1b/gapSm')).toMatchObject({
    id: 'a/b.gapSm',
    pointer: '#/a~1b/gapSm',
    type: 'dimension',
    category: 'spacing',
    value: { value: 4, unit: 'px' },
    css: '4px',
    variable: '--a-b-gap-sm',
    source: { file: project.path('tokens.json'), line: 4, column: 5, endLine: 4, endColumn: 12 },
  });
});

test('groups hand down $type, $private and $deprecated, and a token can opt out', async () => {
  const { tokens } = await loadDocument({
    old: {
      $type: 'color',
      $private: true,
      $deprecated: 'Use {now}.',
      a: { $value: 'red' },
      b: { $value: 'red', $private: false, $deprecated: false },
    },
    now: { $value: '{old.a}' },
  });
  expect(
    tokens.all().map((token) => [token.type, token.private, token.deprecated, token.replacement]),
  ).toEqual([
    ['color', true, true, 'now'],
    ['color', false, false, undefined],
    ['color', false, false, undefined],
  ]);
});

test('$root, $extends, and $ref into values', async () => {
  const { css, tokens } = await loadDocument({
    button: {
      $type: 'color',
      $root: { $value: { colorSpace: 'srgb', components: [1, 0, 0] } },
      hover: { $value: 'blue' },
    },
    danger: { $extends: '{button}', hover: { $value: 'tan' } },
    deep: { $extends: '{danger}' },
    same: { $ref: '#/button/$root' },
    grey: color({
      colorSpace: 'srgb',
      components: [0, 1, 2].map(() => ({ $ref: '#/button/$root/$value/components/0' })),
    }),
    veiled: color('{button.hover}', { alpha: 0.5 }),
  });
  expect(css()).toEqual({
    'button.$root': '#ff0000',
    'button.hover': 'blue',
    'danger.$root': '#ff0000',
    'danger.hover': 'tan',
    'deep.$root': '#ff0000',
    'deep.hover': 'tan',
    same: '#ff0000',
    grey: '#ffffff',
    veiled: 'rgb(0 0 255 / 0.5)',
  });
  expect(tokens.get('button').variable).toBe('--button');
  expect(tokens.problems()).toEqual([]);
});

test('a file that is only pointed into gives no tokens of its own', async () => {
  const files = {
    'a.json': { ink: color({ $ref: 'lib/b.json#/base/$value' }) },
    'lib/b.json': { base: color('{raw}'), raw: color('#123') },
  };
  expect((await loadTokens(files, { tokens: 'a.json' })).css()).toEqual({ ink: '#123' });
});

test('names such as __proto__ are plain data', async () => {
  const { css } = await loadDocument(
    '{ "__proto__": { "constructor": { "$value": "red" } }, "b": { "$value": "{__proto__.constructor}" } }',
  );
  expect(css()).toEqual({ '__proto__.constructor': 'red', b: 'red' });
});

describe('one bad token costs only itself and its dependants', () => {
  test.each([
    [{ bad: color('{god}') }, 'Token bad is invalid: {god} names no token. Did you mean "good"?'],
    [{ bad: color('{b}'), b: color('{bad}') }, 'cycle: bad → b → bad'],
    [{ bad: color('blurple') }, '"blurple" is not a colour'],
    [{ bad: { $type: 'color', value: 'red' } }, 'has a $type but no $value'],
    [{ bad: dimension('{good}') }, '"red" is not a dimension'],
    [{ bad: color({ $ref: 'https://example.com/t.json#/a' }) }, 'nothing is fetched'],
    [{ bad: color({ $ref: 'none.json#/a' }) }, 'cannot be read'],
    [{ bad: { $extends: '{nothing}' } }, 'which is no group'],
  ])('%j', async (faulty, message) => {
    const { css, tokens } = await loadDocument({
      good: color('red'),
      ...faulty,
      user: color('{bad}'),
    });
    expect(css()).toEqual({ good: 'red' });
    expect(tokens.problems()).toMatchObject([
      {
        severity: 'error',
        message: expect.stringContaining(message),
        source: { line: 6, column: 3 },
      },
    ]);
  });

  test('a chain of any length ends in a finding', async () => {
    const chain = Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [`t${index}`, color(`{t${index + 1}}`)]),
    );
    const { tokens, problems } = await loadDocument({ ...chain, t5000: color('red') });
    expect(tokens.get('t4950').css).toBe('red');
    expect(problems()[0]).toContain('more than 100 deep');
  });
});

describe('collisions name both places', () => {
  test('one id in two files', async () => {
    const { css, problems } = await loadTokens({
      'a.json': { ink: color('red') },
      'b.json': { ink: color('blue') },
    });
    expect(css()).toEqual({ ink: 'blue' });
    expect(problems()).toEqual([expect.stringContaining('at a.json:2:3 and b.json:2:3')]);
  });

  test('one key twice', async () => {
    const { problems } = await loadDocument('{"a": {"$value": 1},\n"a": {"$value": 2}}');
    expect(problems()).toEqual([expect.stringContaining('tokens.json:1:2 and tokens.json:2:1')]);
  });

  test('one variable for two tokens', async () => {
    const { tokens, problems } = await loadDocument({
      onDark: color('red'),
      'on-dark': color('blue'),
    });
    expect(problems()).toEqual([
      expect.stringMatching(/onDark \(tokens.json:2:3\) and on-dark .* both named --on-dark/),
    ]);
    expect(tokens.all().map(({ references }) => references.css)).toEqual([undefined, undefined]);
  });
});

test.each([
  ['dimension', 'space.4', 'spacing'],
  ['dimension', 'button.paddingInline', 'spacing'],
  ['dimension', 'size.radius.sm', 'borderRadius'],
  ['dimension', 'border.radius.lg', 'borderRadius'],
  ['dimension', 'size.border.thin', 'borderWidths'],
  ['dimension', 'size.font.sm', 'fontSizes'],
  ['dimension', 'text.body.size', 'fontSizes'],
  ['dimension', 'font.letterSpacing.wide', 'letterSpacings'],
  ['dimension', 'font.line-height.md', 'lineHeights'],
  ['dimension', 'shadow.card.blur', null],
  ['dimension', 'breakpoint.md', null],
  ['dimension', 'textField.minWidth', null],
  ['number', 'layer.modal', 'zIndex'],
  ['number', 'alpha.muted', 'opacity'],
  ['number', 'grid.columns', null],
  ['color', 'anything', 'colors'],
  ['color', 'color.border.muted', 'borderColors'],
])('a %s at %s is in %s', async (type, id, category) => {
  const token = { $type: type, $value: { dimension: '8px', number: 1, color: 'red' }[type] };
  const { categories } = await loadDocument(
    id.split('.').reduceRight((inner, key) => ({ [key]: inner }), token),
  );
  expect(categories()).toEqual({ [id]: category });
});

test('categories overrides the inferred one, and an unnamed scale serves as spacing', async () => {
  const document = { size: { a: dimension('4px') }, scale: { b: dimension('8px') } };
  const spacingOf = async (config) =>
    (await loadDocument(document, config)).tokens.index('spacing').tokens.map(({ id }) => id);
  expect(await spacingOf({})).toEqual(['scale.b']);
  expect(await spacingOf({ categories: { spacing: ['size.*'] } })).toEqual(['size.a']);
});

test('a deprecated token has the pointer of its successor', async () => {
  const { tokens } = await loadDocument({
    old: color('#111', { $deprecated: { $replacement: '#/a/v2' } }),
    'a/v2': color('#222'),
  });
  expect(tokens.get('old')).toMatchObject({
    deprecated: true,
    supersededBy: { pointer: '#/a~1v2' },
  });
});
