import { describe, expect, test } from 'vitest';
import { loadDocument } from '../support/tokens.js';

const [RED, GREEN, BLUE] = [0, 1, 2].map((on) => ({
  r: +(on === 0),
  g: +(on === 1),
  b: +(on === 2),
  a: 1,
}));
const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });
const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]));
const collection = (id, rest) => ({
  id,
  name: id,
  defaultModeId: 'm',
  modes: [{ modeId: 'm', name: 'Value' }],
  ...rest,
});
const variable = (id, name, value, rest) => ({
  id,
  name,
  variableCollectionId: 'Core',
  resolvedType: typeof value === 'number' ? 'FLOAT' : 'COLOR',
  valuesByMode: { m: value },
  ...rest,
});
const load = (variables, collections = [collection('Core')]) =>
  loadDocument({ meta: { variables: byId(variables), variableCollections: byId(collections) } });

describe('the API', () => {
  test('a deleted variable is no token, and an alias of it gets a warning', async () => {
    const { css, problems } = await load([
      variable('1', 'brand', BLUE),
      variable('2', 'brand', RED, { deletedButReferenced: true }),
      variable('3', 'link', alias('2')),
    ]);
    expect(css()).toEqual({ brand: '#0000ff', link: '#ff0000' });
    expect(problems()).toEqual([expect.stringContaining('is deleted in Figma')]);
  });

  test('one name in two collections is two tokens, and a hidden collection is private', async () => {
    const { tokens, problems } = await load(
      [
        variable('1', 'brand', alias('2'), { variableCollectionId: 'Roles' }),
        variable('2', 'brand', BLUE),
      ],
      [collection('Core', { hiddenFromPublishing: true }), collection('Roles')],
    );
    expect(tokens.all().map((token) => [token.id, token.css, token.private])).toEqual([
      ['brand', '#0000ff', false],
      ['Core.brand', '#0000ff', true],
    ]);
    expect(problems()).toEqual([]);
  });

  test('an extended collection is a theme, which inherits from its parent', async () => {
    const modes = (prefix, parent) =>
      ['Light', 'Dark'].map((name) => ({
        modeId: prefix + name,
        name,
        parentModeId: parent && parent + name,
      }));
    const { css } = await load(
      [variable('1', 'brand', RED, { valuesByMode: { cLight: RED, cDark: GREEN } })],
      [
        collection('Core', { defaultModeId: 'cLight', modes: modes('c') }),
        collection('Acme', {
          parentVariableCollectionId: 'Core',
          modes: modes('a', 'c'),
          variableOverrides: { 1: { aLight: BLUE } },
        }),
        collection('Kids', {
          parentVariableCollectionId: 'Acme',
          modes: modes('k', 'a'),
          variableOverrides: { 1: { kDark: RED } },
        }),
      ],
    );
    expect(
      ['default', 'acme', 'acme+dark', 'kids', 'kids+dark'].map((theme) => css(theme).brand),
    ).toEqual(['#ff0000', '#0000ff', '#00ff00', '#0000ff', '#ff0000']);
  });

  test.each([
    [
      [1, 50],
      ['0.01', '0.5', '0.5'],
    ],
    [
      [1, 0.5],
      ['1', '0.5', '0.5'],
    ],
  ])('the opacities %j have one scale', async ([first, second], expected) => {
    const scoped = { scopes: ['OPACITY'], resolvedType: 'FLOAT' };
    const { css } = await load([
      variable('1', 'a', first, scoped),
      variable('2', 'b', second, scoped),
      variable('3', 'c', alias('2'), scoped),
    ]);
    expect(Object.values(css())).toEqual(expected);
  });

  test('a number with no scopes goes by its name', async () => {
    const { css } = await load([
      variable('1', 'spacing/m', 8),
      variable('2', 'size/icon', 16),
      variable('3', 'columns', 12),
    ]);
    expect(Object.values(css())).toEqual(['8px', '16px', '12']);
  });
});

test('in DTCG, a number that is named as a length gets a warning, unless a length is made from it', async () => {
  const spacing = { $type: 'number', s: { $value: 4 }, m: { $value: 8 } };
  expect((await loadDocument({ spacing })).warnings).toEqual([
    expect.stringMatching(/spacing\.s is named as a length.* 1 more/),
  ]);
  const gap = { $type: 'dimension', $value: '{spacing.s}px' };
  expect((await loadDocument({ spacing: { ...spacing, m: undefined }, gap })).warnings).toEqual([]);
});

describe('the plugin Design Tokens', () => {
  const stops = [
    { position: 0, color: '#ff0000ff' },
    { position: 1, color: '#0000ffff' },
  ];

  test.each([
    [
      'custom-shadow',
      {
        shadowType: 'innerShadow',
        radius: 8,
        color: '#00000033',
        offsetX: 0,
        offsetY: 2,
        spread: 0,
      },
      'inset 0px 2px 8px 0px #00000033',
    ],
    [
      'custom-fontStyle',
      { fontSize: 4, fontFamily: 'Inter', fontWeight: 700, fontStyle: 'italic', lineHeight: 5 },
      'italic 700 4px/5px Inter',
    ],
    [
      'custom-gradient',
      { gradientType: 'linear', rotation: 90, stops },
      'linear-gradient(90deg, #ff0000ff 0%, #0000ffff 100%)',
    ],
    ['custom-gradient', { gradientType: 'diamond', rotation: 90, stops }, null],
    ['custom-spacing', { top: 1, right: 2, bottom: 3, left: 4 }, '1px 2px 3px 4px'],
    [
      'custom-radius',
      { smoothing: 0, topLeft: 4, topRight: 4, bottomLeft: 4, bottomRight: 4 },
      '4px',
    ],
    [
      'custom-stroke',
      { weight: 2, color: '#000000ff', dashPattern: [4, 4] },
      '2px dashed #000000ff',
    ],
    [
      'custom-transition',
      { duration: 0.3, easingFunction: { x1: 0.4199999868, x2: 1, y1: 0, y2: 1 } },
      '0.3s cubic-bezier(0.42, 0, 1, 1)',
    ],
    ['custom-opacity', 0.5, '0.5'],
  ])('%s', async (type, value, expected) => {
    const { css, warnings } = await loadDocument({
      style: { a: { type, value }, b: { type, value: '{style.a}' } },
    });
    expect([css(), warnings]).toEqual([{ 'style.a': expected, 'style.b': expected }, []]);
  });

  test('its dimensions are pixels, unless their scope says otherwise', async () => {
    const token = (value, ...scopes) => ({
      type: 'dimension',
      value,
      extensions: { 'org.lukasoppermann.figmaDesignTokens': { scopes } },
    });
    const { css, warnings } = await loadDocument({
      v: { a: token(2, 'ALL_SCOPES'), b: token(700, 'FONT_WEIGHT'), c: token(40, 'OPACITY') },
    });
    expect([Object.values(css()), warnings]).toEqual([['2px', '700', '0.4'], []]);
  });

  test('its first format has units beside the numbers', async () => {
    const number = (value, unit) => ({ type: 'number', value, unit });
    const { css, categories } = await loadDocument({
      font: { size: number(2, 'pixel'), lineHeight: number(150, 'percent') },
      raised: { category: 'effect', radius: number(4, 'pixel') },
    });
    expect(Object.values(css())).toEqual(['2px', '1.5', '4px']);
    expect(categories()['raised.radius']).toBeNull();
  });
});
