import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createFieldImpactStrategy,
  createStructuralRenameStrategy,
  createTokenRenameStrategy,
  defaultTokenSetFactory,
  diffTokenSets,
  filterTokenDiff,
} from '../../src/entry/diff.js';
import { compare, load, outline, themed } from '../support/diff.js';

const typed = ($type, $value) => ({ $type, $value });
const px = (value) => ({ value, unit: 'px' });
const secret = ($value) => ({ $value, $private: true });
const shadow = (color, blur = '2px') =>
  typed('shadow', { color, offsetX: '0px', offsetY: '1px', blur, spread: '0px' });
const font = (letterSpacing) =>
  typed('typography', { fontFamily: 'Inter', fontSize: '16px', fontWeight: 400, letterSpacing });
const dashes = (dash) => typed('strokeStyle', { dashArray: [dash], lineCap: 'round' });

describe('meaning', () => {
  test.each([
    ['#FFF', 'rgb(255 255 255)'],
    ['#ffffff', typed('color', { colorSpace: 'srgb', components: [1, 1, 1] })],
    ['16px', '1rem'],
    ['.15s', '150ms'],
    [typed('fontWeight', 'bold'), typed('fontWeight', 700)],
    [font('1px'), font(px(1))],
    [dashes('4px'), dashes(px(4))],
    [shadow('#000'), shadow('black', px(2))],
    ['{white}', '#fff'],
    [
      { $value: '1px', $tags: ['a', 'b'] },
      { $value: '1px', $tags: ['b', 'a'] },
    ],
  ])('%j and %j are no change', async (before, after) => {
    const diff = await compare({ white: '#fff', a: before }, { white: '#fff', a: after });
    expect([outline(diff), diff.summary.recommendedBump]).toEqual([[], 'none']);
  });

  test.each([
    ['#fff', '#fefefe', 'value', 'major'],
    ['1em', '16px', 'value', 'major'],
    [font('1px'), font('2px'), 'value', 'major'],
    [dashes('4px'), dashes('5px'), 'value', 'major'],
    [typed('number', 700), typed('fontWeight', 700), 'type', 'major'],
    ['#fff', '4px', 'value,type', 'major'],
    ['{white}', '#000', 'value,ref', 'major'],
    ['1px', { $value: '1px', $description: 'Thin' }, 'description', 'patch'],
    ['1px', { $value: '1px', $tags: ['a'] }, 'tags', 'patch'],
    ['1px', { $value: '1px', $deprecated: true }, 'deprecated', 'patch'],
    ['1px', { $value: '1px', $extensions: { 'com.example': 1 } }, 'extensions', 'patch'],
    ['#fff', themed('#fff', { dark: '#000' }), 'themes', 'minor'],
    [themed('#fff', { dark: '#000' }), '#fff', 'value', 'major'],
  ])('%j to %j changes the %s', async (before, after, fields, bump) => {
    const diff = await compare({ white: '#fff', a: before }, { white: '#fff', a: after });
    expect([outline(diff), diff.summary.recommendedBump]).toEqual([
      [`changed a [${fields}]`],
      bump,
    ]);
  });

  test('a change in one theme names it, with its ΔE', async () => {
    const { changed } = await compare(
      { a: themed('#fff', { dark: '#000000', dim: '#333' }) },
      { a: themed('#fff', { dark: '#ffffff', dim: '#333' }) },
    );
    expect(changed[0].values).toMatchObject([
      { themes: ['dark'], previous: { css: '#000000' }, next: { css: '#ffffff' }, deltaE: 100 },
    ]);
  });

  test('an override that needs two themes at once counts', async () => {
    const color = (red) => ({ colorSpace: 'srgb', components: [red, 0, 0] });
    const [previous, next] = await Promise.all(
      [0.5, 0.6].map((red) =>
        defaultTokenSetFactory.createFromInput({
          a: typed('color', color(1)),
          $overrides: [
            { $token: '#/a', $when: { scheme: 'dark', contrast: 'more' }, $value: color(red) },
          ],
        }),
      ),
    );
    expect(diffTokenSets(previous, next).changed[0].values).toMatchObject([
      { themes: ['dark+more'] },
    ]);
  });

  test('dialects compare with each other', async () => {
    const dtif = await defaultTokenSetFactory.createFromInput({
      $version: '1.0.0',
      ease: typed('easing', { easingFunction: 'cubic-bezier', parameters: [0.1, 0, 1, 1] }),
      gap: typed('dimension', { dimensionType: 'length', value: 1, unit: 'rem' }),
    });
    const dtcg = await load({
      ease: typed('cubicBezier', [0.1, 0, 1, 1]),
      gap: typed('dimension', '16px'),
    });
    expect(outline(diffTokenSets(dtif, dtcg))).toEqual([]);
  });
});

describe('aliases', () => {
  const aliases = { link: '{blue}', visited: '{link}', glow: shadow('{blue}') };

  test('a primitive shows once, with all that it moves', async () => {
    const diff = await compare(
      { blue: '#00f', red: '#f00', ...aliases },
      { blue: '#00a', red: '#f00', ...aliases },
    );
    expect(outline(diff)).toEqual(['changed blue [value] moves link,visited,glow']);
    expect(diff.summary).toMatchObject({ changed: 1, moved: 3, unchanged: 1, breaking: 1 });
  });

  test('a composite that was edited too is a change of its own', async () => {
    const diff = await compare(
      { blue: '#00f', glow: shadow('{blue}') },
      { blue: '#00a', glow: shadow('{blue}', '9px') },
    );
    expect(outline(diff)).toEqual(['changed blue [value]', 'changed glow [value]']);
  });

  test('a private token counts only through the public ones', async () => {
    const diff = await compare(
      {
        blue: secret('#00f'),
        unused: secret('#111'),
        gone: secret('#222'),
        link: '{blue}',
        visited: '{link}',
      },
      { blue: secret('#00a'), unused: secret('#333'), link: '{blue}', visited: '{link}' },
    );
    expect(outline(diff)).toEqual(['changed link [value] moves visited']);
    expect(diff.changed[0].through).toEqual(['blue']);
  });

  test('making a token private removes it', async () => {
    expect(outline(await compare({ a: '#00f' }, { a: secret('#00f') }))).toEqual(['removed a']);
  });

  test('a filter shows an alias whose primitive it hides', async () => {
    const diff = await compare({ blue: '#00f', ...aliases }, { blue: '#00a', ...aliases });
    expect(outline(filterTokenDiff(diff, { types: ['shadow'] }))).toEqual(['changed glow [value]']);
  });
});

describe('renames', () => {
  const replaced = ($value, by) => ({ $value, $deprecated: `Use {${by}}.` });
  test.each([
    ['equal content', { a: '#111', x: '{a}' }, { b: '#111111', x: '{b}' }, ['renamed a>b']],
    [
      'content that differs in a theme',
      { a: themed('#111', { dark: '#eee' }) },
      { b: themed('#111', { dark: '#ddd' }) },
      ['removed a', 'added b'],
    ],
    [
      'two equal successors',
      { a: '#111' },
      { b: '#111', c: '#111' },
      ['removed a', 'added b', 'added c'],
    ],
    [
      'two equal predecessors',
      { a: '#111', b: '#111' },
      { c: '#111' },
      ['removed a', 'removed b', 'added c'],
    ],
    [
      'a renamed group of equal tokens',
      { 'old.x': '#111', 'old.y': '#111' },
      { 'new.y': '#111', 'new.x': '#111' },
      ['renamed old.x>new.x', 'renamed old.y>new.y'],
    ],
    [
      'another purpose',
      { 'space.sm': '8px' },
      { 'radius.md': '8px' },
      ['removed space.sm', 'added radius.md'],
    ],
    [
      'a replacement that was there',
      { a: replaced('#111', 'b'), b: '#222' },
      { b: '#222' },
      ['renamed a>b [value,deprecated]'],
    ],
    [
      'a replacement that is new',
      { a: replaced('#111', 'c') },
      { b: '#111', c: '#111' },
      ['renamed a>c [deprecated]', 'added b'],
    ],
    [
      'a chain of replacements',
      { a: replaced('#111', 'b'), b: replaced('#111', 'c') },
      { c: '#111' },
      ['renamed a>c [deprecated]', 'renamed b>c [deprecated]'],
    ],
    [
      'replacements in a circle',
      { a: replaced('#111', 'b'), b: replaced('#111', 'a') },
      { c: '#222' },
      ['removed a', 'removed b', 'added c'],
    ],
    [
      'a swap',
      { a: '#111', b: '#222', x: '{a}' },
      { a: '#222', b: '#111', x: '{b}' },
      ['renamed a>b', 'renamed b>a'],
    ],
    [
      'a shift',
      { g2: '#222', g3: '#333' },
      { g3: '#222', g4: '#333' },
      ['renamed g2>g3', 'renamed g3>g4'],
    ],
    [
      'a shift that frees a name',
      { g2: '#222', g3: '#333' },
      { g2: '#111', g3: '#222', g4: '#333' },
      ['renamed g2>g3', 'renamed g3>g4', 'added g2'],
    ],
    [
      'one step whose name is taken by a new value',
      { 'grey-2': '#222' },
      { 'grey-2': '#111', 'grey-3': '#222' },
      ['renamed grey-2>grey-3', 'added grey-2'],
    ],
    [
      'steps that only grow',
      { sm: '4px', md: '8px' },
      { sm: '8px', md: '12px' },
      ['changed sm [value]', 'changed md [value]'],
    ],
    [
      'a new value beside the old one',
      { brand: '#00f' },
      { brand: '#f00', legacy: '#00f' },
      ['changed brand [value]', 'added legacy'],
    ],
  ])('%s', async (_, previous, next, expected) => {
    expect(outline(await compare(previous, next))).toEqual(expected);
  });

  test('a token that has only become invalid is not renamed', async () => {
    const next = await load({ a: '{nowhere}', b: '#111' }, { allowInvalid: true });
    expect(outline(diffTokenSets(await load({ a: '#111' }), next))).toEqual([
      'removed a',
      'added b',
    ]);
  });

  test('a filter keeps a shift whole', async () => {
    const diff = await compare(
      { g2: '#222', g3: '#333', x: '1px' },
      { g3: '#222', g4: '#333', y: '1px' },
    );
    expect(outline(filterTokenDiff(diff, { paths: ['g2'] }))).toEqual([
      'renamed g2>g3',
      'renamed g3>g4',
    ]);
  });

  test('any permutation of distinct values is found exactly', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const withValues = (ids) => Object.fromEntries(ids.map((id, index) => [id, `${index + 1}px`]));
    const property = fc.asyncProperty(
      fc.shuffledSubarray([...names, 'g', 'h'], { minLength: 6, maxLength: 6 }),
      async (ids) => {
        const { renamed, summary } = await compare(withValues(names), withValues(ids));
        const expected = names.flatMap((name, index) =>
          name === ids[index] ? [] : [[name, ids[index]]],
        );
        expect(renamed.map(({ previousId, nextId }) => [previousId, nextId])).toEqual(expected);
        expect([summary.added, summary.removed, summary.changed]).toEqual([0, 0, 0]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test('strategies replace the built-in judgements', async () => {
  const [previous, next] = [{ 'a.x': { $value: '1px', $deprecated: true } }, { 'b.x': '1px' }];
  const strict = createStructuralRenameStrategy({ includeDeprecated: true });
  expect(outline(await compare(previous, next, { renameStrategy: strict }))).toEqual([
    'removed a.x',
    'added b.x',
  ]);

  const diff = await compare(
    { 'a.x': '1px' },
    { 'b.x': '2px' },
    {
      renameStrategy: createTokenRenameStrategy(
        (before, after) => before.path[1] === after.path[1],
      ),
      impactStrategy: createFieldImpactStrategy({ renameImpact: 'non-breaking' }),
      summaryStrategy: { createSummary: ({ summary }) => ({ ...summary, groups: [] }) },
    },
  );
  expect(outline(diff)).toEqual(['renamed a.x>b.x [value]']);
  expect(diff.summary).toMatchObject({ recommendedBump: 'minor', groups: [] });
});
