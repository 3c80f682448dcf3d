import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';

const LIGHT = `:root {
  --gray-900: #1a1a1e; --color-text: #222; --color-bg: #eee; --color-danger: #c00; --mist: #abc;
}`;
const DARK =
  '--gray-900: #fff; --color-text: #f4f4f4; --color-bg: #303030; --color-danger: #f66; --mist: #123;';

const themed = (name, text, dark = `.dark { ${DARK} }`) =>
  outcomesOf({ 't.css': `${LIGHT} ${dark}`, [name]: text }, { tokens: 't.css' });
const doubt = (reason) => expect.stringMatching(new RegExp(`^maybe: .*${reason}`));
const ONE_THEME = doubt('this style is for one theme');
const UNREADABLE = doubt('In the theme dark, that would leave the text at 1\\.');

test.each([
  ['color: #222', 'var(--color-text)'],
  ['fill: #c00', 'var(--color-danger)'],
  ['color: #1a1a1e', doubt('In the theme dark the token is #fff, and its name')],
  ['color: #abc', doubt('its name does not say')],
  ['fill: #222', doubt('')],
])('a themed token needs a name that says what it is for: %s', async (declaration, outcome) =>
  expect(await themed('a.css', `a { ${declaration} }`)).toEqual([outcome]),
);

describe('a style for one theme', () => {
  test.each([
    ['a.css', '.theme--dark a { color: #f4f4f4 }'],
    ['a.css', ':host-context(.darkMode) { color: #f4f4f4 }'],
    ['a.css', '[data-theme=light] a { color: #222 }'],
    ['a.css', '@media print { a { color: #222 } }'],
    ['a.scss', 'a { @include dark-theme { color: #222 } }'],
    ['a.sass', '.night\n  a\n    color: #222\n'],
    ['button.dark.css', 'a { color: #222 }'],
    ['themes/ocean/a.css', 'a { color: #222 }'],
    ['a.tsx', "<a style={{ color: isDark ? ink : '#222' }} />"],
    ['a.tsx', "const INK = { light: '#222' }; <a style={{ color: INK[mode] }} />"],
    ['a.tsx', "import '@chakra-ui/react'; <a sx={{ _dark: { color: '#f4f4f4' } }} />"],
  ])('%s: %s', async (name, text) => expect(await themed(name, text)).toEqual([ONE_THEME]));

  test.each([
    ['.midnight', '.midnight a'],
    ['html[data-skin="2"]', "[data-skin='2'] a"],
    ['body.ocean', '.theme-ocean a'],
  ])('%s is learnt from the token file', async (selector, own) => {
    const block = `${selector} { ${DARK} }`;
    expect(await themed('a.css', `${own} { color: #222 } b { color: #222 }`, block)).toEqual([
      ONE_THEME,
      'var(--color-text)',
    ]);
  });

  test("a theme's file may select it by any class", async () => {
    const files = {
      'l.css': LIGHT,
      'd.css': `.b2 { ${DARK} }`,
      'a.css': '.b2 a { color: #222 } a { color: #abc }',
    };
    const expected = [ONE_THEME, doubt('the token is #123')];
    expect(await outcomesOf(files, { tokens: 'l.css', themes: { dark: 'd.css' } })).toEqual(
      expected,
    );
    expect(await outcomesOf(files, { tokens: ['l.css', 'd.css'] })).toEqual(expected);
  });

  test('the generated stylesheet may have a theme that the config has not', async () => {
    const files = {
      'out.css': `:root { --mist: #abc } .dark { --mist: #123 }`,
      'a.css': 'a { color: #abc }',
    };
    const config = {
      tokens: { mist: { $value: '#abc' } },
      references: { css: { from: 'out.css' } },
    };
    expect(await outcomesOf(files, config)).toEqual([doubt('the token is #123')]);
  });
});

describe('contrast is judged after all the fixes of a block', () => {
  const OFF = expect.stringContaining('is not a colour token');
  test.each([
    ['a.css', 'a { color: #222; background: #eee }', ['var(--color-text)', 'var(--color-bg)']],
    ['a.css', 'a { color: #222; background: var(--color-bg) }', ['var(--color-text)']],
    ['a.css', 'a { color: #222; background: gold }', [UNREADABLE, OFF]],
    ['a.css', 'a { color: #111; background: #eee }', [OFF, UNREADABLE]],
    [
      'a.css',
      'a { color: #222; background: linear-gradient(gold, transparent) }',
      [UNREADABLE, OFF],
    ],
    [
      'a.scss',
      'a { background: gold; b { color: #222 } } i { color: #222 }',
      [OFF, UNREADABLE, 'var(--color-text)'],
    ],
    [
      'a.css',
      '.a { background: gold } .a:hover { color: #222 } .ab { color: #222 }',
      [OFF, UNREADABLE, 'var(--color-text)'],
    ],
    ['a.css', 'a { color: #222;\n background: #eee /* design-lint-disable-line */ }', [UNREADABLE]],
    [
      'a.tsx',
      "<><a style={{ color: '#222', background: 'gold' }} /><a style={{ color: '#222' }} /></>",
      [UNREADABLE, OFF, 'var(--color-text)'],
    ],
    ['a.html', '<a class="text-[#222] bg-[gold]"></a>', [UNREADABLE, OFF]],
  ])('%s: %s', async (name, text, outcomes) => expect(await themed(name, text)).toEqual(outcomes));
});
