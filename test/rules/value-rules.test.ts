import { describe, expect, test } from 'vitest';
import { boxShadow } from '../../rules/design-token/box-shadow.js';
import { colors } from '../../rules/design-token/colors.js';
import { spacing } from '../../rules/design-token/spacing.js';
import { RuleTester } from '../../src/entry/testing.js';
import { casesOf, expectMarked, linterWith, messagesOf } from '../support/marked.js';
import { BASE_TOKENS, createProject, DARK_TOKENS } from '../support/project.js';
import { color, dimension } from '../support/tokens.js';

const withRule = (name, options, config = {}) =>
  linterWith({ ...config, rules: { [`design-token/${name}`]: ['error', options] } });
const suggested = ({ suggestions = [] }) => suggestions.map(({ fix }) => fix.text);

describe('messages', () => {
  test.each([
    ['gap: 8px', 'Use var(--space-2) instead of 8px.', []],
    [
      'gap: 6px',
      '6px is not a spacing token. Nearest: var(--space-1) (4px, 2px away), var(--space-2) (8px, 2px away).',
      ['var(--space-1)', 'var(--space-2)'],
    ],
    [
      'color: #7c3aed',
      '#7c3aed equals var(--color-accent-one) or var(--color-accent-two). Use the one that is meant, or decide for all such cases with --review.',
      ['var(--color-accent-one)', 'var(--color-accent-two)'],
    ],
    [
      'background: #111',
      '#111 equals var(--color-text-default). That token is named for text, so use it only if it is meant here.',
      ['var(--color-text-default)'],
    ],
    [
      'gap: rem(8px)',
      '8px equals var(--space-2). It stands in arithmetic or in a function that cannot take a var().',
      [],
    ],
    ['font-size: 40px', '40px is not a font size token. Use one, or add one for it.', []],
  ])('%s', async (declaration, text, suggestions) => {
    const [message] = await messagesOf(`a { ${declaration} }`);
    expect(message.message).toBe(text);
    expect(suggested(message)).toEqual(suggestions);
  });

  test('a negative is offered as one', async () => {
    expect(suggested((await messagesOf('a { margin: -15px }'))[0])[0]).toBe(
      'calc(-1 * var(--space-4))',
    );
  });
});

describe('the choice', () => {
  const fixOf = async (tokens, property, config = {}) => {
    const [message] = await messagesOf(
      `a { ${property}: #123456 }`,
      'a.css',
      linterWith({ tokens, ...config }),
    );
    return message.fix?.text;
  };
  const ink = color('#123456');

  test('the first preference that matches exactly one decides', async () => {
    const tokens = { a: { one: ink, two: ink }, b: ink, c: ink };
    expect(await fixOf(tokens, 'color', { prefer: ['a.*', '#/c', 'b'] })).toBe('var(--c)');
  });

  test.each([
    ['color', 'var(--fg-color-muted)'],
    ['background', 'var(--surface-raised)'],
    ['border-top-color', 'var(--border-on-surface)'],
    ['text-shadow', 'var(--navy)'],
  ])('%s takes the token named for it', async (property, fix) => {
    const tokens = {
      navy: ink,
      fgColor: { muted: ink },
      surface: { raised: ink },
      border: { onSurface: ink },
    };
    expect(await fixOf(tokens, property)).toBe(fix);
  });

  test('a colour with a meaning goes before its palette step and its aliases, unless a theme parts them', async () => {
    const tokens = { navy: ink, brand: color('{navy}'), link: color('{brand}') };
    expect(await fixOf(tokens, 'color')).toBe('var(--brand)');
    expect(
      await fixOf(tokens, 'color', { themes: { dark: { link: color('#fff') } } }),
    ).toBeUndefined();
  });

  test('private and deprecated tokens are neither written nor offered', async () => {
    const tokens = {
      a: color('#123456', { $private: true }),
      b: color('#123456', { $deprecated: true }),
      c: color('#123457'),
    };
    const [message] = await messagesOf('a { color: #123456 }', 'a.css', linterWith({ tokens }));
    expect([message.fix, suggested(message)]).toEqual([undefined, ['var(--c)']]);
  });

  test('a negative token comes before a negated one', () =>
    expectMarked(
      'a.css',
      'a { margin: ⟦spacing|-4px|var(--space-minus)⟧ }',
      linterWith({ tokens: { space: { one: dimension('4px'), minus: dimension('-4px') } } }),
    ));
});

describe('a fix that could change the page is a suggestion', () => {
  const themed = linterWith({ themes: { dark: DARK_TOKENS } });
  test.each([
    ['a.css', '.dark a { color: ⟦colors|#fff⟧; fill: ⟦colors|#0a66c2|var(--color-brand)⟧ }'],
    ['a.css', '@media (prefers-color-scheme: dark) { a { color: ⟦colors|#fff⟧ } }'],
    [
      'a.css',
      'a { color: light-dark(transparent, ⟦colors|#fff⟧) } html:not(.dark) a { color: ⟦colors|#fff|var(--color-text-inverse)⟧ }',
    ],
    [
      'a.tsx',
      "<p className='dark:text-[⟦colors|#fff⟧]' css={{ '.dark &': { color: '⟦colors|#fff⟧' } }} />",
    ],
  ])('a themed token in a style for another theme: %s %s', (filename, marked) =>
    expectMarked(filename, marked, themed),
  );

  test('a token that a media query changes', () => {
    const { root } = createProject({
      't.css': ':root { --gap: 8px } @media (width > 40em) { :root { --gap: 16px } }',
    });
    return expectMarked('a.css', 'a { gap: ⟦spacing|8px⟧ }', linterWith({ tokens: 't.css' }, root));
  });

  test('a colour of another space in a gradient', () =>
    expectMarked(
      'a.css',
      'a { fill: ⟦colors|#fff|var(--snow)⟧; background: linear-gradient(⟦colors|#fff⟧, transparent) }',
      linterWith({ tokens: { snow: color('oklch(1 0 0)') } }),
    ));

  test('an animation whose keyframes a compiler renames', async () => {
    const linter = withRule(
      'animation',
      {},
      { tokens: { animation: { spin: { $type: 'string', $value: 'spin 1s' } } } },
    );
    await expectMarked(
      'a.css',
      'a { animation: ⟦animation|spin 1s|var(--animation-spin)⟧ }',
      linter,
    );
    await expectMarked('a.module.css', 'a { animation: ⟦animation|spin 1s⟧ }', linter);
  });
});

describe('options', () => {
  const tester = new RuleTester({ tokens: BASE_TOKENS });
  const map = { tokens: { spacing: { sm: 4 }, shadows: { a: '0 1px red', b: '0 2px blue' } } };
  const cases = (...list) =>
    casesOf(
      list.map(([declaration, options, config]) => ({
        marked: `a { ${declaration} }`,
        options,
        config,
      })),
    );

  tester.register(
    test,
    spacing,
    cases(
      ['margin: 8px -8px ⟦spacing|5px⟧', { strictReference: false }],
      ['gap: ⟦spacing|4px⟧', { strictReference: true }, map],
      ['margin: 4px -4px ⟦spacing|8px⟧', {}, map],
      [
        'gap: ⟦spacing|4px|var(--ds-spacing-sm)⟧',
        {},
        { ...map, references: { css: { prefix: 'ds' } } },
      ],
      ['margin: ⟦spacing|8px|var(--space-2)⟧ -12px 1.25rem ⟦spacing|10px⟧', { base: 4 }],
      ['margin: 5px 1em ⟦spacing|2rem⟧ ⟦spacing|2vw⟧', { units: ['rem', 'vw'] }],
      ['margin: 1px 8px ⟦spacing|2px⟧', { allow: [1, '0.5rem'] }],
      ['margin: ⟦spacing|.8rem|var(--space-2)⟧ ⟦spacing|16px⟧', {}, { rootFontSize: 10 }],
      ['margin: ⟦spacing|.5rem⟧ ⟦spacing|8px|var(--space-2)⟧', {}, { rootFontSize: 'varies' }],
    ),
  );
  tester.register(
    test,
    colors,
    cases([
      'border-color: rgba(1, 2, 3, 0.5) red #aabbcc ⟦colors|#123⟧',
      { allow: ['rgb', 'named', '#ABC'] },
    ]),
  );
  tester.register(test, boxShadow, cases(['box-shadow: 0 2px blue, 0 1px red', {}, map]));
});

describe('one literal, one finding', () => {
  test('a whole-value rule with no tokens takes nothing', () =>
    expectMarked(
      'a.css',
      'a { box-shadow: 0 1px ⟦colors|red⟧; gap: 5px }',
      linterWith({ tokens: { colors: { a: 'blue' } } }),
    ));

  test('without its own rule, a border colour may be one from borderColors', () =>
    expectMarked(
      'a.css',
      'a { border-color: #ddd; color: ⟦colors|#ddd⟧ }',
      linterWith({ tokens: { colors: { a: 'blue' }, borderColors: { a: '#ddd' } } }),
    ));

  test('a composite takes its pieces only when it is reported', () => {
    const tokens = {
      ink: color('#000'),
      frame: { $type: 'border', $value: { width: '1px', style: 'solid', color: '{ink}' } },
    };
    const marked =
      'a { border: ⟦composite-equivalence|solid 1px black|var(--frame)⟧; border: 2px solid ⟦colors|#000|var(--ink)⟧ }';
    return expectMarked('a.css', marked, linterWith({ tokens, extends: ['strict'] }));
  });
});

describe('--fix-near', () => {
  test.each([
    [
      'margin: ⟦spacing|15px|var(--space-4)⟧ ⟦spacing|-9px|calc(-1 * var(--space-2))⟧ ⟦spacing|14px⟧',
      {},
    ],
    [
      'color: ⟦colors|#0a66c3|var(--color-brand)⟧; fill: ⟦colors|#0a66c2e0⟧; stroke: ⟦colors|#7c3aee⟧',
      {},
    ],
    [
      'z-index: ⟦z-index|1001⟧; line-height: ⟦line-height|1.51|var(--line-height-body)⟧',
      { number: 5 },
    ],
    ['margin: ⟦spacing|14px|var(--space-4)⟧ ⟦spacing|6px⟧', { px: 2 }],
  ])('%s', (declaration, nearTolerance) =>
    expectMarked('a.css', `a { ${declaration} }`, linterWith({ nearTolerance }), { fixNear: true }),
  );
});
