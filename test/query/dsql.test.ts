import { describe, expect, test } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { createDsql } from '../../src/entry/query.js';
import { BASE_TOKENS, createConfiguredProject } from '../support/project.js';

const components = [
  { name: 'Button', package: 'ui' },
  { name: 'Old', package: 'legacy', deprecated: true, replacement: 'Button' },
  { name: 'Gone', package: 'legacy', deprecated: true, replacement: 'Unlisted' },
];
const rules = {
  'design-token/colors': 'error',
  'design-token/role': 'warn',
  'core/descriptions': 'warn',
};
const dsql = createDsql({ tokens: BASE_TOKENS, components, rules });
const ids = (list) => list.map(({ id }) => id);
const ranked = (list) =>
  list.map(({ token, confidence, distanceMetric }) => [token.id, confidence, distanceMetric]);

describe('tokens', () => {
  test('closest colours leave out deprecated and private tokens', async () => {
    const matches = ranked(await dsql.tokens('color').closest('#0A66C2', 'color'));
    expect(matches[0]).toEqual(['color.brand', 1, 'exact']);
    expect(matches[1]).toEqual(['color.accent.one', expect.closeTo(0.8, 1), 'colour-delta-e']);
    expect(matches).toHaveLength(8);
  });

  test('closest amounts: 15 / (15 + 1), 15 / (15 + 7)', async () => {
    expect(ranked(await dsql.tokens().closest('15px', 'padding')).slice(0, 3)).toEqual([
      ['space.4', 0.9375, 'numeric-proximity'],
      ['card.padding', 0.9375, 'numeric-proximity'],
      ['space.2', 0.6818, 'numeric-proximity'],
    ]);
  });

  test.each([
    ['8px', 'border-radius', ['radius.md']],
    ['0 1px 2px #0003', 'box-shadow', ['shadow.card']],
    ['0 9px 2px #0003', 'box-shadow', []],
    ['4px', 'width', ['space.1', 'space.2', 'space.4', 'card.padding']],
    ['nonsense', 'color', []],
  ])('closest to %s in %s', async (value, property, expected) => {
    expect((await dsql.tokens().closest(value, property)).map(({ token }) => token.id)).toEqual(
      expected,
    );
  });

  test('closest gives at most ten', async () => {
    const spacing = Object.fromEntries(
      Array.from({ length: 30 }, (_, index) => [index, index + 1]),
    );
    expect(await createDsql({ tokens: { spacing } }).tokens().closest('5px', 'gap')).toHaveLength(
      10,
    );
  });

  test('forProperty', async () => {
    expect(ids(await dsql.tokens().forProperty('font-size'))).toEqual(['font.size.body']);
    expect(ids(await dsql.tokens('dimension').forProperty('border'))).toEqual(['borderWidth.thin']);
    expect(await dsql.tokens().forProperty('display')).toEqual([]);
  });

  test('byPointer', async () => {
    expect((await dsql.tokens().byPointer('#/space/2')).css).toBe('8px');
    expect(await dsql.tokens('color').byPointer('#/space/2')).toBeNull();
  });

  test('deprecated and withReplacement', async () => {
    expect((await dsql.tokens().deprecated()).map(({ entry }) => entry)).toEqual([
      {
        pointer: '#/color/old',
        replacement: '#/color/brand',
        reason: 'Use {color.brand} instead.',
      },
    ]);
    expect(await dsql.tokens().withReplacement('#/color/old')).toBe('#/color/brand');
    expect(await dsql.tokens().withReplacement('#/color/brand')).toBeNull();
  });
});

test('rules', async () => {
  expect(await dsql.rules('tokens').all()).toHaveLength(26);
  expect(ids(await dsql.rules().enabled())).toEqual([
    'design-token/colors',
    'design-token/role',
    'core/descriptions',
  ]);
  expect(ids(await dsql.rules().fixable())).toEqual(['design-token/colors']);
  expect(await dsql.rules().categories()).toEqual(['audit', 'design-system', 'tokens']);
  expect(await dsql.rules().byId('design-token/blur')).toMatchObject({
    category: 'tokens',
    enabled: false,
    fixable: true,
  });
  expect(await dsql.rules('audit').byId('design-token/blur')).toBeNull();
});

test('components', async () => {
  const query = dsql.components();
  expect(await query.all()).toEqual(components);
  expect([await query.byName('Old'), await query.byName('None')]).toEqual([components[1], null]);
  expect(await query.byPackage('ui')).toEqual([components[0]]);
  expect(await query.deprecated()).toEqual(components.slice(1));
  expect(await query.replacements()).toEqual(new Map([['Old', components[0]]]));
});

test('entropy is the share of values that use a token', async () => {
  const project = createConfiguredProject({
    // Two tokens; then a colour, a length and a shadow that are raw. The rest is not eligible.
    'a.css':
      'a { color: var(--color-brand); gap: var(--space-2, 8px); fill: red; margin: 0 5px; box-shadow: 0 1px 9px red; width: 1px }',
    'b.css': 'b { border-color: var(--color-danger) }',
    'c.css': '',
  });
  const linter = initLinter(undefined, { cwd: project.root });
  expect(linter.dsql.entropy()).toEqual({
    current: { overall: 100, byCategory: {}, byFile: {}, tokens: 0, raw: 0 },
    history: [],
  });

  await linter.lintFiles();
  expect(linter.dsql.entropy().current).toEqual({
    overall: 50,
    byCategory: { colors: 66.6, spacing: 50, shadows: 0 },
    byFile: { 'a.css': 40, 'b.css': 100 },
    tokens: 3,
    raw: 3,
  });
});

describe('design-lint query', () => {
  const run = (args) =>
    createConfiguredProject({ 'a.css': 'a {\n  color: var(--color-brand) }' }, { components }).run(
      `query ${args}`,
    );

  test.each([
    [
      'closest #0a66c3 --property color',
      /^color.brand +--color-brand +#0a66c2 +99.\d%\n/,
      [{ token: { id: 'color.brand' }, distanceMetric: 'colour-delta-e' }],
    ],
    ['for-property z-index', /^zIndex.modal +--z-index-modal +1000\n$/, [{ id: 'zIndex.modal' }]],
    [
      'token var(--color-old)',
      /^deprecated +use color.brand$/m,
      [{ id: 'color.old', aliasOf: 'color.brand', themes: { default: '#0a66c2' } }],
    ],
    ['deprecated', /^color.old +#\/color\/brand/, [{ entry: { replacement: '#/color/brand' } }]],
    [
      'usages color.brand',
      /^a.css:2:14 +--color-brand\n$/,
      [{ line: 2, column: 14, text: '--color-brand' }],
    ],
    [
      'rules',
      /^design-token\/blur +on +fixes/m,
      [{ id: 'design-token/animation', enabled: false }],
    ],
    ['components', /^Old +legacy +deprecated: use Button$/m, [components[0]]],
  ])('%s', async (args, text, data) => {
    expect((await run(args)).stdout).toMatch(text);
    expect(
      [JSON.parse((await run(`${args} --format json`)).stdout)].flat().slice(0, 1),
    ).toMatchObject(data);
  });

  test.each([
    ['token color.brnad', 'Did you mean "color.brand"?'],
    ['closets x', 'Did you mean "closest"?'],
    ['usages', 'Say what to look for'],
  ])('%s is refused', async (args, message) => {
    expect(await run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});
