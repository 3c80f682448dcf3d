import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { page } from '../support/tailwind.js';

const ENTRY = '@import "tailwindcss";';
const THEME = '@theme { --color-ink: #123456; }';
const VERSION_4 = { 'designlint.config.json': { tokens: 'app.css' }, 'app.css': ENTRY + THEME };
const VERSION_3 = {
  'designlint.config.json': { tokens: 'app.css' },
  'app.css': '@tailwind utilities;',
  'tailwind.config.js': `module.exports = { theme: { extend: { colors: { ink: '#123456' } } } };`,
};

/** Fixes the last file. */
async function fix(files) {
  const name = Object.keys(files).at(-1);
  const project = createProject(files);
  const left = await project.findings(`${name} --fix`);
  return { text: project.read(name), left: left.map((finding) => finding.replace(/^\S+ /, '')) };
}

const RULE = '.a { @apply bg-[#123456] p-[16px] z-[10]; }';
const applied = ({ text }) => Array.from(text.matchAll(/@apply ([^;]*)/g), ([, list]) => list);
const [ALL, DEFAULTS, NONE] = ['bg-ink p-4', 'bg-[#123456] p-4', 'bg-[#123456] p-[16px]'].map(
  (list) => `${list} z-10`,
);

describe('@apply in Tailwind 4', () => {
  test.each([
    ['', NONE],
    ['/* @reference "../app.css"; */', NONE],
    ['@reference "missing";', NONE],
    ['@reference "tailwindcss";', DEFAULTS],
    ['@reference "../app.css";', ALL],
    ['@import "../app.css" reference;', ALL],
    ['@reference "./shared.css";', ALL],
    ['@reference "#styles";', ALL],
    ['@reference "@/app.css";', ALL],
    ['@reference "../app.css"; @theme { --color-ink: red; }', DEFAULTS],
    ['@reference "../app.css"; @theme { --spacing: 2px; }', 'bg-ink p-[16px] z-10'],
  ])('after %j gets %s', async (header, classes) => {
    const files = {
      ...VERSION_4,
      'package.json': { imports: { '#styles': './app.css' } },
      'src/shared.css': '@reference "../app.css";',
      'src/a.module.css': `${header}\n${RULE}`,
    };
    expect(applied(await fix(files))).toEqual([classes]);
  });

  test('says what is missing', async () => {
    const { left } = await fix({ ...VERSION_4, 'a.css': '.a { @apply p-[16px]; }' });
    expect(left).toEqual([expect.stringMatching(/by itself.* with @reference first/)]);
  });

  test.each(['a.vue', 'a.svelte', 'a.astro'])('has a theme for each block of %s', async (name) => {
    const blocks = [`@reference "./app.css";\n${RULE}`, RULE];
    const text = blocks.slice(0, name === 'a.svelte' ? 1 : 2).map((css) => `<style>${css}</style>`);
    const result = await fix({ ...VERSION_4, [name]: text.join('\n') });
    expect(applied(result)).toEqual([ALL, NONE].slice(0, text.length));
  });

  test.each([
    [{ 'app.css': `${ENTRY} @import "./parts.css"; ${THEME}` }, ALL],
    [{ 'main.css': '@import "./app.css"; @import "./parts.css";' }, ALL],
    [{ 'main.css': `${ENTRY} @import "./parts.css";` }, DEFAULTS],
    [{ 'main.css': '@import "./app.css"; @import "./a.css";', 'print.css': '@import "a";' }, NONE],
  ])('in a partial has the theme of what imports it: %j', async (entries, classes) => {
    const files = { ...VERSION_4, ...entries, 'parts.css': '@import "./a.css";', 'a.css': RULE };
    expect(applied(await fix(files))).toEqual([classes]);
  });

  test('in a partial has the theme of a source above the config', async () => {
    const files = {
      'app.css': `${ENTRY} @import "./src/a.css"; ${THEME}`,
      'src/designlint.config.json': { tokens: '../app.css' },
      'src/a.css': RULE,
    };
    expect(applied(await fix(files))).toEqual([ALL]);
  });

  test.each([
    ['@theme { --base: #123456; --color-ink: var(--base) }', 'bg-[#123456]'],
    ['@theme static { --base: #123456; --color-ink: var(--base) }', 'bg-ink'],
    [':root { --base: #123456 } @theme inline { --color-ink: var(--base) }', 'bg-ink'],
  ])('with %s, a module gets %s', async (theme, classes) => {
    const module = '@reference "./app.css"; .a { @apply bg-[#123456]; }';
    const result = await fix({ ...VERSION_4, 'app.css': ENTRY + theme, 'a.module.css': module });
    expect(applied(result)).toEqual([classes]);
  });

  test('leaves the arguments of its functions alone', async () => {
    const css = `@reference "./app.css";
      .a { padding: --spacing(4) theme(spacing.4); color: --theme(--color-ink); }
      .b { @apply p-[--spacing(4)] m-[theme(spacing.4)]; }`;
    expect(await fix({ ...VERSION_4, 'a.css': css })).toEqual({ text: css, left: [] });
  });
});

describe('a stylesheet in Tailwind 3', () => {
  test.each([
    ['', ALL, "theme('colors.ink')"],
    ['@config "./tailwind.config.js";', ALL, "theme('colors.ink')"],
    ['@config "./other.js";', DEFAULTS, '#123456'],
  ])('after %j gets %s and %s', async (header, classes, color) => {
    const css = `${header} ${RULE} .b { color: #123456 }`;
    const result = await fix({ ...VERSION_3, 'other.js': 'module.exports = {};', 'a.css': css });
    expect(applied(result)).toEqual([classes]);
    expect(result.text).toContain(`color: ${color}`);
  });
});

describe('an entry that is no token source', () => {
  const MARKUP = 'bg-[#123456] p-[16px] [color:#123456]';
  test.each([
    ['@import "./theme.css";', 'bg-ink p-4 [color:var(--color-ink)]'],
    ['@import "./theme.css" theme(reference);', 'bg-ink p-4 [color:#123456]'],
    ['@import "./theme.css"; @theme { --color-ink: red }', 'bg-[#123456] p-4 [color:#123456]'],
    ['@theme { --*: initial } @import "./theme.css";', 'bg-ink p-[16px] [color:var(--color-ink)]'],
  ])('with %s gives %s', async (rest, classes) => {
    const { text } = await fix({
      'designlint.config.json': { tokens: 'theme.css' },
      'theme.css': THEME,
      'app.css': ENTRY + rest,
      'a.html': page(MARKUP),
    });
    expect(text).toBe(page(classes));
  });

  test('sets the variables of a module that references another theme', async () => {
    const result = await fix({
      'designlint.config.json': { tokens: 'theme.css' },
      'theme.css': THEME,
      'app.css': `${ENTRY} @import "./theme.css"; @theme { --spacing: 8px }`,
      'a.module.css': `@reference "tailwindcss"; ${RULE}`,
    });
    expect(applied(result)).toEqual([NONE]);
  });
});

describe("a class of the project's own", () => {
  const plugin = `module.exports = ({ addUtilities }) => addUtilities({ '.bg-ink': { order: 1 } });`;
  test.each([
    [{ 'app.css': '@utility bg-ink { order: 1 }' }, 'bg-[#123456] hover:bg-[#123456]'],
    [{ 'app.css': '.card .bg-ink { order: 1 }' }, 'bg-[#123456] hover:bg-ink'],
    [
      { 'app.css': '@utility bg-* { order: --value(--color-*) }' },
      'bg-[#123456] hover:bg-[#123456]',
    ],
    [{ 'app.css': '@utility bg-* { order: --value(integer) }' }, 'bg-ink hover:bg-ink'],
    [{ 'app.css': '@source not inline("bg-{ink,a}");' }, 'bg-[#123456] hover:bg-ink'],
    [{ 'app.css': '@plugin "./own.js";', 'own.js': plugin }, 'bg-[#123456] hover:bg-[#123456]'],
    [{ 'b.css': '.bg-ink { order: 1 }' }, 'bg-[#123456] hover:bg-ink'],
    [{ 'b.css': String.raw`.dark .bg-\[\#123456\] { order: 1 }` }, 'bg-[#123456] hover:bg-ink'],
    [{ 'b.module.css': '.bg-ink { order: 1 }' }, 'bg-ink hover:bg-ink'],
    [{ 'out.css': '/*! tailwindcss v4.1.0 */ .bg-ink { order: 1 }' }, 'bg-ink hover:bg-ink'],
  ])('%j leaves %s', async (files, classes) => {
    const { text } = await fix({
      ...VERSION_4,
      ...files,
      'app.css': ENTRY + THEME + (files['app.css'] ?? ''),
      'a.html': page('bg-[#123456] hover:bg-[#123456]'),
    });
    expect(text).toBe(page(classes));
  });

  test('in a layer of Tailwind 3 holds under variants, and is named', async () => {
    const css = '@tailwind utilities; @layer utilities { .bg-ink { order: 1 } }';
    const { left } = await fix({ ...VERSION_3, 'app.css': css, 'a.html': page('md:bg-[#123456]') });
    expect(left).toEqual([expect.stringContaining('app.css has styles of its own for bg-ink')]);
  });

  test("in a plugin of Tailwind 3 has the config's prefix", async () => {
    const config = `module.exports = { prefix: 'tw-', plugins: [(api) => api.addUtilities({ '.p-4': {} })] };`;
    const classes = page('tw-p-[16px] tw-m-[16px]');
    const { text } = await fix({ ...VERSION_3, 'tailwind.config.js': config, 'a.html': classes });
    expect(text).toBe(page('tw-p-[16px] tw-m-4'));
  });

  test('is noticed by a run with the cache', async () => {
    const project = createProject({ ...VERSION_4, 'a.html': page('bg-[#123456]') });
    expect(await project.findings('a.html --cache')).toEqual([
      expect.stringContaining('Use bg-ink'),
    ]);
    project.write('b.css', '.bg-ink { order: 1 }');
    expect(await project.findings('a.html --cache')).toEqual([
      expect.stringContaining('b.css has'),
    ]);
  });
});
