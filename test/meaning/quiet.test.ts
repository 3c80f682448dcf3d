import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';

const against = (variables, code, name = 'a.css') =>
  outcomesOf({ 'vars.css': `:root { ${variables} }`, [name]: code }, { tokens: 'vars.css' });

describe("a component's token", () => {
  const owned = '--item-padding: 5px; --logo-gap: 2px; --menu-gap: 3px;';

  test("serves in a file whose other tokens are mostly that component's", async () => {
    const code = 'a { gap: var(--item-padding) } b { padding: 5px }';
    expect(await against(owned, code)).toEqual(['var(--item-padding)']);
  });

  test('does not in a file that styles many things', async () => {
    const code =
      'a { gap: var(--item-padding) var(--logo-gap) var(--menu-gap) } b { padding: 5px }';
    expect(await against(owned, code)).toEqual([]);
  });

  test.each([
    ['--button-primary-color: #fff', '.button-danger { color: #fff }'],
    ['--post-body-code-color: #ddd', '.post-body dd { color: #ddd }'],
    ['--field-margin-block: 12px', '.field { margin-inline: 12px }'],
  ])('%s is no fix for %s', async (variable, code) => {
    expect((await against(variable, code)).filter((text) => text.startsWith('var('))).toEqual([]);
  });

  test.each([
    ['--heading-4-margin: 20px', 'margin: 20px'],
    ['--backdrop-opacity: 0.3', 'opacity: 0.3'],
    ['--h1-font-weight: 700', 'font-weight: 700'],
  ])('may be named as %s is', async (variable, declaration) => {
    expect(await against(variable, `.card { ${declaration} }`)).toEqual([]);
  });
});

test.each([
  ['--muted-alpha: 0.6', 'a { opacity: 0.7 }', 0],
  ['--opacity-60: 0.6', 'a { opacity: 0.7 }', 1],
  ['--ink: #111', 'a { box-shadow: 0 2px 4px #0003 }', 0],
  ['--ink: #111; --shadow-color: #0002', 'a { box-shadow: 0 2px 4px #0003 }', 0],
  ['--ink: #111; --shadow-color: #0002', 'a { box-shadow: 0 2px 4px #0002 }', 1],
  ['--ink: #fff', 'a { color: color-mix(in srgb, var(--ink) 70%, white) }', 0],
  ['--bottom-space: 72px', 'a { margin: 40px }', 0],
  ['--space-bottom-2: 72px', 'a { margin: 40px }', 1],
  ['--radius-sm: 4px; --radius-lg: 8px', 'a { border-radius: 9999px }', 0],
  ['--radius-sm: 4px; --radius-full: 999px', 'a { border-radius: 9999px }', 1],
  ['--leading-sm: 1.2; --leading-lg: 1.6', 'a { line-height: 1 } b { line-height: 1.4 }', 1],
  ['--ink: #111', 'a { background: linear-gradient(#0008, #f008) }', 1],
  ['--ink: #111', 'a { background: #0008 }', 1],
  ['--z-modal: 100; --z-cart: 20; --z-map: 30', 'a { z-index: 44 }', 0],
  ['--z-modal: 100; --z-overlay: 200; --z-map: 30', 'a { z-index: 44 }', 1],
  ['--border-width-2: 2px; --space-1: 4px', 'a { inset: var(--border-width-2) }', 0],
  ['--border-width-2: 2px; --border-width-4: 4px', 'a { border-width: 1px 3px }', 1],
  ['--border-width-1: 1px; --border-width-4: 4px', 'a { border-width: 1px }', 1],
  ['--ink: #343a40', '$color-gray-8: #343a40;', 0],
  ['--ink: #111', 'a { color: var(--own, #345) }', 0],
  ['--duration-1: 100ms', 'a { animation: spin 1s infinite } b { animation: fade 1s }', 1],
  ['--space-1: 1px', '.sr-only { margin: -1px } b { margin: -1px }', 1],
  ['--ink: #111', '$heading: #343a40;', 1],
  ['--ink: #000', 'a { color: rgba(#000, 0.2) }', 0],
  ['--ink: #123', 'a { color: rgba(#123, 0.2) }', 1],
])('with %s, %s has %i findings', async (variables, code, count) => {
  expect(await against(variables, code, 'a.scss')).toHaveLength(count);
});

test('one Sass variable is no scale, but for a value close to it', async () => {
  const files = {
    '_vars.scss': '$transition-duration: 150ms;',
    'a.scss': 'a { transition-duration: 2s, 160ms }',
  };
  expect(await outcomesOf(files, { tokens: '_vars.scss' })).toEqual([
    expect.stringMatching(/^160ms is not/),
  ]);
});

test("the fallback of a theming hook may differ from a theme's value", async () => {
  const files = {
    'hooks.json': { badge: { radius: { $type: 'dimension' } } },
    'theme.json': {
      badge: { $type: 'dimension', radius: { $value: '4px' }, gap: { $value: '4px' } },
    },
    'a.css': '.badge { border-radius: var(--badge-radius, 2px); gap: var(--badge-gap, 2px) }',
  };
  expect(await outcomesOf(files, { tokens: ['hooks.json', 'theme.json'] })).toEqual([
    expect.stringContaining('--badge-gap'),
  ]);
});

test('a code that is scanned keeps its colours', async () => {
  const files = {
    'vars.css': ':root { --background: #fff } .dark { --background: #111 }',
    'a.css': '.qr-code { background: #fff } .card { background: #fff }',
  };
  expect(await outcomesOf(files, { tokens: 'vars.css' })).toEqual([
    expect.stringContaining('scanned'),
    'var(--background)',
  ]);
});
