import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const LIGHT = '--text: #222; --surface: #fff; --border: #e5e7eb;';
const DARK = '--text: #eee; --surface: #111827; --border: #374151;';
const BY_CLASS = `:root { ${LIGHT} } .dark { ${DARK} }`;
const BY_QUERY = `:root { ${LIGHT} } @media (prefers-color-scheme: dark) { :root { ${DARK} } }`;

/** The text after `--fix`, what is left, and the text after the first suggestion. */
async function settle(files, name, text) {
  const project = createProject({ ...files, [name]: text });
  const [{ messages }] = JSON.parse((await project.run(`${name} --fix --format json`)).stdout);
  const fixed = project.read(name);
  const { range, text: edit } = messages[0]?.suggestions?.[0].fix ?? {};
  const suggested = range && fixed.slice(0, range[0]) + edit + fixed.slice(range[1]);
  return { fixed, left: messages.map(({ message }) => message), suggested };
}

describe('in a stylesheet', () => {
  const inSheet = (tokens, css, name = 'a.css') =>
    settle({ 'designlint.config.json': { tokens: 't.css' }, 't.css': tokens }, name, css);

  test.each([
    [BY_CLASS, '.a { color: #222 }\n.dark .a { color: #eee }\n', '.a { color: var(--text) }\n'],
    [
      BY_CLASS,
      '.a { border: 1px solid #e5e7eb }\nhtml.dark .a { border-color: #374151; top: 0 }',
      '.a { border: 1px solid var(--border) }\nhtml.dark .a { top: 0 }',
    ],
    [
      BY_CLASS,
      '.a {\n  color: #222;\n  .dark & {\n    color: #eee;\n  }\n}',
      '.a {\n  color: var(--text);\n}',
    ],
    [
      BY_CLASS,
      '.a { color: #222 }\n.dark .a { /* why */ color: #eee; }',
      '.a { color: var(--text) }\n.dark .a { /* why */ }',
    ],
    [
      BY_QUERY,
      '.a { color: #222; background: #fff }\n@media (prefers-color-scheme: dark) {\n  .a { color: #eee; background: #111827 }\n}\n',
      '.a { color: var(--text); background: var(--surface) }\n',
    ],
    [
      ':root { --text: light-dark(#222, #eee) }',
      '.a { color: light-dark( #222, #eee ) }',
      '.a { color: var(--text) }',
    ],
  ])('both become the token that has both: %#', async (tokens, css, fixed) =>
    expect(await inSheet(tokens, css)).toMatchObject({ fixed, left: [] }),
  );

  test('one run settles any number of them', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `.a${index}`);
    const css = [
      ...names.map((name) => `${name} { color: #222 }`),
      ...names.map((name) => `.dark ${name} { color: #eee }`),
    ].join('\n');
    expect((await inSheet(BY_CLASS, css)).fixed).not.toContain('#');
  });

  test.each([
    [
      'another switch',
      BY_QUERY,
      '.a { color: #222 }\n.dark .a { color: #eee }',
      'same selector or query',
    ],
    [
      'another dark value',
      BY_CLASS,
      '.a { color: #222 }\n.dark .a { color: #ddd }',
      'Likely meant: var(--text)',
    ],
    [
      'a state that the twin holds down',
      BY_CLASS,
      '.a { color: #222 }\n.dark .a { color: #eee }\n.a:hover { color: inherit }',
      'would show in the dark',
    ],
  ])('%s makes it one suggestion, which removes the twin', async (_, tokens, css, reason) => {
    expect(await inSheet(tokens, css)).toEqual({
      fixed: css,
      left: [expect.stringContaining(reason)],
      suggested: css.replace('#222', 'var(--text)').replace(/\n\.dark .*/, ''),
    });
  });

  test('a light one is compared as light, whatever the primary theme is', async () => {
    const files = {
      'designlint.config.json': { tokens: 't.css', primaryTheme: 'dark' },
      't.css': BY_CLASS,
    };
    const { fixed } = await settle(files, 'a.css', '.a { color: #222 } .dark .a { color: #eee }');
    expect(fixed).toBe('.a { color: var(--text) }');
  });

  test('with no dark theme among the tokens, each stands by itself', async () => {
    const { fixed, left } = await inSheet(
      `:root { ${LIGHT} }`,
      '.a { color: #222 } .dark .a { color: #eee }',
    );
    expect([fixed, left.length]).toEqual(['.a { color: var(--text) } .dark .a { color: #eee }', 1]);
  });
});

describe('in classes', () => {
  const COLORS = "{ surface: 'var(--surface)', line: 'var(--border)', ink: 'var(--text)' }";
  const inClasses = (
    classes,
    { darkMode = "'class'", tokens = BY_CLASS, blackAndWhite = true } = {},
  ) =>
    settle(
      {
        'designlint.config.json': {
          tokens: 'app.css',
          extends: ['recommended'],
          rules: { 'design-token/no-palette': ['warn', { blackAndWhite }] },
        },
        'tailwind.config.js': `module.exports = { darkMode: ${darkMode}, theme: { extend: { colors: ${COLORS} } } };`,
        'app.css': `@tailwind utilities;\n${tokens}`,
      },
      'a.html',
      `<p class="${classes}">`,
    );

  test.each([
    ['p-2 bg-white dark:bg-gray-900', 'p-2 bg-surface'],
    ['dark:border-gray-700 p-2 border-gray-200', 'p-2 border-line'],
    ['text-[#222] dark:text-[#eee]', 'text-ink'],
    ['hover:bg-white dark:hover:bg-[#111827]', 'hover:bg-surface'],
    ['bg-white dark:bg-surface', 'bg-surface'],
  ])('%s becomes %s', async (classes, fixed) =>
    expect(await inClasses(classes)).toMatchObject({ fixed: `<p class="${fixed}">`, left: [] }),
  );

  test.each([
    ["'media'", BY_CLASS, false],
    ["'media'", BY_QUERY, true],
    ["['selector', '[data-mode=\"dark\"]']", BY_CLASS, false],
    ["['selector', '[data-mode=\"dark\"]']", BY_CLASS.replace('.dark', '[data-mode=dark]'), true],
    ['process.env.MODE', BY_CLASS, false],
  ])('with darkMode %s and %s, a fix is %s', async (darkMode, tokens, isFixed) => {
    const {
      fixed,
      suggested = fixed,
      left,
    } = await inClasses('bg-white dark:bg-gray-900', { darkMode, tokens });
    expect([suggested, left.length]).toEqual(['<p class="bg-surface">', isFixed ? 0 : 1]);
  });

  test('a state with no twin of its own keeps them apart', async () => {
    const classes = 'bg-white hover:bg-gray-100 dark:bg-gray-900';
    expect(await inClasses(classes)).toMatchObject({
      fixed: `<p class="${classes}">`,
      left: [expect.stringContaining('would show in the dark'), expect.anything()],
    });
  });

  test.each([
    ['bg-white', true, 1],
    ['bg-white', false, 0],
    ['bg-black/50', true, 0],
    ['text-white', true, 0],
  ])('%s with blackAndWhite %s has %i findings', async (classes, blackAndWhite, count) =>
    expect((await inClasses(classes, { blackAndWhite })).left).toHaveLength(count),
  );
});
