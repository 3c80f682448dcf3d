import { createRequire } from 'node:module';
import fs from 'node:fs';
import { __unstable__loadDesignSystem as loadDesignSystem } from 'tailwindcss';
import resolveConfig from 'tailwindcss3/resolveConfig.js';
import { describe, expect, test } from 'vitest';
import { isFixedClass } from '../../src/stacks/tailwind/classes/fixed-classes.js';
import { utilitiesNamed } from '../../src/parsers/classes/utilities.js';
import { composeTailwind } from '../../src/stacks/tailwind/theme/compose.js';
import { createProject } from '../support/project.js';
import { page } from '../support/tailwind.js';

const require = createRequire(import.meta.url);
const TAILWIND_4 = '@import "tailwindcss";';

function projectWith(files, classes) {
  return createProject({
    'designlint.config.json': { tokens: 'app.css' },
    ...files,
    'a.html': page(classes),
  });
}

async function fixed(files, classes) {
  const project = projectWith(files, classes);
  await project.run('a.html --fix');
  return /class="(.*)"/.exec(project.read('a.html'))[1];
}

const config = (code) => `module.exports = ${code};`;
const version3 = (code) => ({
  'app.css': '@tailwind utilities;',
  'tailwind.config.js': config(code),
});
const extended = (scales) => version3(`{ theme: { extend: { ${scales} } } }`);

describe('the theme of Tailwind 4', () => {
  test.each([
    ['@theme { --spacing: initial }', 'p-[16px] p-[1px]', 'p-[16px] p-px'],
    ['@theme { --*: initial }', 'leading-[24px] z-[10]', 'leading-[24px] z-10'],
    ['@theme { --font-*: initial }', 'font-[700]', 'font-bold'],
    ['@theme { --color-a: #123 } @theme { --color-*: initial }', 'bg-[#123]', 'bg-[#123]'],
    ['@theme { --color-*: initial; --color-a: #123 }', 'bg-[#123]', 'bg-a'],
    ['@theme { --color-a: #123 } @theme default { --color-a: #456 }', 'bg-[#123]', 'bg-a'],
    ['@theme { --spacing-6: 20px }', 'leading-[24px]', 'leading-[24px]'],
    ['@theme { --space-4: 18px }', 'space-x-[16px] space-y-[18px]', 'space-x-[16px] space-y-4'],
    ['@theme { --inset-4: 18px }', 'top-[16px] p-[16px]', 'top-[16px] p-4'],
    ['@theme { --divide-width-2: 3px }', 'divide-x-[2px] border-[2px]', 'divide-x-[2px] border-2'],
    ['@theme { --default-border-width: 2px }', 'divide-x-[1px]', 'divide-x-[1px]'],
    ['@theme { --opacity-50: 30%; --color-a: #123 }', 'bg-[#11223380]', 'bg-a/[0.5]'],
    ['@theme { --text-sm--font-weight: 700 }', 'text-[14px] leading-8', 'text-[14px] leading-8'],
    ['@theme { --text-*: initial; --text-sm: 13px }', 'text-[13px]', 'text-sm'],
    ['@theme { --color-a: #123; --text-a: 13px }', 'text-[#123]', 'text-a'],
    ['@theme inline { --color-a: #123 } :root { --color-a: #456 }', 'bg-[#456]', /var\(--color-a/],
    ['@theme { --color-a: #123 } :root { --color-a: #456 }', 'bg-[#456]', 'bg-a'],
    ['@theme { --color-b-500: #123 }', 'border-[#123] bg-[#123]', /var\(.* bg-b-500$/],
    ['@theme { --color-b: #123; --default-border-width: 3px }', 'border-[#123]', /var\(--color-b/],
    ['@theme { --color-center: #123 }', 'text-[#123] fill-[#123]', /var\(.* fill-center$/],
    ['@theme { --color-a: #123; --color-t-a: #456 }', 'border-t-[#123]', /var\(--color-a/],
    ['@theme { --color-a: #123; --caret-color-a: #456 }', 'caret-[#123]', /var\(--color-a/],
    [
      '@theme reference { --color-a: #123 } @theme { --color-b: var(--color-a) }',
      'bg-[#123] [fill:#123]',
      'bg-a [fill:#123]',
    ],
  ])('with %s, %s becomes %s', async (css, before, after) => {
    expect(await fixed({ 'app.css': TAILWIND_4 + css }, before)).toEqual(
      typeof after === 'string' ? after : expect.stringMatching(after),
    );
  });

  test.each([
    ['@theme { --color-a: #123 }', 'p-4'],
    ['@tailwind utilities; @theme { --color-a: #123 }', 'p-[16px]'],
    ['@import "tailwindcss/utilities"; @theme { --color-a: #123 }', 'p-[16px]'],
    ['@import "tailwindcss/theme.css"; @import "tailwindcss/utilities.css";', 'p-4'],
    [`@theme { --*: initial } ${TAILWIND_4}`, 'p-4'],
    [`@theme { --spacing: 2px } ${TAILWIND_4}`, 'p-8'],
    [`${TAILWIND_4} @import "./small.css"; @theme { --spacing: 8px }`, 'p-2'],
    [`${TAILWIND_4} @theme { --spacing: 8px } @import "./small.css";`, 'p-8'],
  ])('with %s, p-[16px] becomes %s', async (css, after) => {
    const files = { 'app.css': css, 'small.css': '@theme { --spacing: 2px }' };
    expect(await fixed(files, 'p-[16px]')).toBe(after);
  });

  test('a layer that comes before the import does not win over the theme', async () => {
    const css = `@layer base { :root { --color-a: #456 } } ${TAILWIND_4} @theme { --color-a: #123 }`;
    expect(await fixed({ 'app.css': css }, 'bg-[#456]')).toBe('bg-[#456]');
  });

  test('a source counts where another imports it', async () => {
    const files = {
      'designlint.config.json': { tokens: ['app.css', 'small.css'] },
      'app.css': `${TAILWIND_4} @import "./small.css"; @theme { --spacing: 8px }`,
      'small.css': '@theme { --spacing: 2px }',
    };
    expect(await fixed(files, 'p-[16px]')).toBe('p-2');
  });

  test('one source takes no token from another', async () => {
    const files = {
      'designlint.config.json': { tokens: ['colors.css', 'reset.css'] },
      'colors.css': '@theme { --color-a: #123 }',
      'reset.css': '@theme { --color-*: initial }',
    };
    expect(await fixed(files, 'bg-[#123] text-[#fff]')).toBe('bg-a text-[#fff]');
  });

  test.each([
    ['', '[color:var(--color-a)]'],
    ['theme(reference)', '[color:#123]'],
  ])('a theme that is imported with "%s" gives %s', async (options, after) => {
    const files = {
      'app.css': `${TAILWIND_4} @import "./theme.css" ${options};`,
      'theme.css': '@theme { --color-a: #123 }',
    };
    expect(await fixed(files, '[color:#123]')).toBe(after);
  });

  test.each([
    [`extend: { colors: { a: '#456', b: '#789' } }`, 'bg-[#456] text-[#789]', 'bg-[#456] text-b'],
    [`spacing: { m: '8px' }`, 'p-[8px] m-[16px]', 'p-m m-[16px]'],
    [`spacing: { ...require('tailwindcss/defaultTheme').spacing }`, 'p-[52px]', 'p-[52px]'],
    [`extend: { fontSize: { own: ['9px', '30px'] } }`, 'text-[11px]', 'text-[11px]'],
    [`padding: { m: '4px' }`, 'p-[8px]', 'p-2'],
    [`extend: { fontSize: { sm: '13px' } }`, 'text-[13px]', 'text-[13px]'],
    [`extend: { borderWidth: { DEFAULT: '3px' } }`, 'border-[3px]', 'border'],
  ])('with a config of %s, %s becomes %s', async (theme, before, after) => {
    const files = {
      'app.css': `${TAILWIND_4} @config "./old.js"; @theme { --color-a: #123; --text-own: 11px }`,
      'old.js': config(`{ theme: { ${theme} } }`),
    };
    expect(await fixed(files, before)).toBe(after);
  });

  test.each([
    [{ 'package.json': { devDependencies: { tailwindcss: '^3.4.1' } } }, 'p-4'],
    [{ 'package.json': { devDependencies: { tailwindcss: '^4' } } }, 'p-[16px]'],
    [{ 'node_modules/tailwindcss/package.json': { version: '4.1.0' } }, 'p-[16px]'],
  ])('with %j, the directives of Tailwind 3 give %s', async (manifest, after) => {
    expect(await fixed({ ...version3('{}'), ...manifest }, 'p-[16px]')).toBe(after);
  });
});

describe('the theme of Tailwind 3', () => {
  test.each([
    [`space: { 4: '18px' }`, 'space-x-[16px] space-y-[18px]', 'space-x-[16px] space-y-4'],
    [`scrollMargin: { 4: '18px' }`, 'scroll-m-[16px] m-[16px]', 'scroll-m-[16px] m-4'],
    [`caretColor: { a: '#123' }`, 'bg-[#ef4444]', 'bg-red-500'],
    [`scrollPadding: { a: '16px' }`, 'scroll-p-[16px]', 'scroll-p-4'],
    [`colors: { a: '#123' }, divideColor: { a: 'red' }`, 'divide-[#123]', 'divide-[#123]'],
    [`colors: { a: '#123' }, fontSize: { a: '13px' }`, 'text-[#123] bg-[#123]', 'text-[#123] bg-a'],
    [`colors: { a: '#123' }, backgroundImage: { a: 'none' }`, 'bg-[#123]', 'bg-[#123]'],
    [`colors: { a: { b: '#123' } }, textColor: { a: '#456' }`, 'text-[#123]', 'text-[#123]'],
    [`colors: { cover: '#123' }`, 'bg-[#123] text-[#123]', 'bg-[#123] text-cover'],
    [`fontFamily: { bold: 'Plover' }`, 'font-[700]', 'font-[700]'],
    [`spacing: { a: { b: '13px' } }`, 'p-[13px]', 'p-[13px]'],
    [`opacity: { 50: '0.3' }, colors: { a: '#123' }`, 'bg-[#11223380]', 'bg-a/[0.5]'],
    [`spacing: require('unknown')`, 'p-[16px] rounded-[8px]', 'p-[16px] rounded-lg'],
    [`padding: { ...require('unknown') }`, 'p-[16px] m-[16px]', 'p-[16px] m-4'],
    [
      `colors: { a: '#123', ...require('unknown'), b: '#456' }`,
      'bg-[#123] text-[#456]',
      'bg-[#123] text-b',
    ],
    [`padding: ({ theme }) => ({ ...theme('spacing') })`, 'p-[16px]', 'p-4'],
    [`spacing: { ...require('tailwindcss/defaultTheme').spacing }`, 'p-[16px]', 'p-4'],
  ])('extended by %s, %s becomes %s', async (scales, before, after) => {
    expect(await fixed(extended(scales), before)).toBe(after);
  });

  const own = `{ theme: { spacing: { m: '16px' } } }`;
  test.each([
    [`{ presets: [${own}] }`, 'p-m'],
    [`{ presets: [${own}, {}] }`, 'p-4'],
    [`{ presets: [${own}, { presets: [] }] }`, 'p-m'],
    [`{ presets: [{ presets: [] }] }`, 'p-[16px]'],
    [`{ presets: [], theme: { spacing: { m: '16px' } } }`, 'p-[16px]'],
    [`{ presets: [], theme: { padding: { m: '16px' } } }`, 'p-m'],
    [`{ theme: { extend: { padding: { 4: { wide: '1px' } } } } }`, 'p-[16px]'],
    [`{ presets: [{ prefix: 'tw-' }], prefix: '' }`, 'p-4'],
    [`{ theme: { extend: require('unknown') } }`, 'p-[16px]'],
    [`{ theme: { padding: (theme) => ({ ...theme('spacing'), 5: '1px' }) } }`, 'p-4'],
    [`{ theme: { padding: (theme) => theme('margin') } }`, 'p-[16px]'],
  ])('with %s, p-[16px] becomes %s', async (code, after) => {
    expect(await fixed(version3(code), 'p-[16px]')).toBe(after);
  });

  test('a scale that cannot be worked out is named in a warning', async () => {
    const project = projectWith(extended(`spacing: require('unknown')`), 'p-[16px]');
    expect((await project.run('a.html')).stderr).toMatch(/tailwind.config.js: a part of its theme/);
  });
});

const CLASS_LISTS = {
  async 3() {
    const { createContext } = require('tailwindcss3/lib/lib/setupContextUtils.js');
    return createContext(resolveConfig({ content: ['none'] })).getClassList();
  },
  async 4() {
    const theme = fs.readFileSync(require.resolve('tailwindcss/theme.css'), 'utf8');
    return (await loadDesignSystem(theme)).getClassList().map(([name]) => name);
  },
};

test.each([3, 4])('no class of Tailwind %i is free for a key of a theme', async (version) => {
  const facts = [{ document: { file: 'app.css' }, keys: [] }];
  const { tailwind } = composeTailwind({ definitions: [], placeholders: [] }, facts, version);
  const takesKeys = (name) => utilitiesNamed(name, version).some(({ scale }) => scale);

  const classes = (await CLASS_LISTS[version]()).filter((name) => takesKeys(name.split('-')[0]));
  const free = classes.filter(
    (name) =>
      // In these, a key of the theme takes the place of the number or the word.
      !/-[\d./]+%?$|^(?:rounded|blur|leading|animate|ease)\b.*-(?:none|full|linear)$/.test(name) &&
      !tailwind.classes.read(name) &&
      !isFixedClass(name, version),
  );
  expect(classes.length).toBeGreaterThan(5000);
  expect(free).toEqual([]);
});

test.each([
  ['p-[16px] p-6', 'p-[16px] p-6'],
  ['p-[16px] md:p-6 px-6', 'p-4 md:p-6 px-6'],
  ['border-[2px] border-black', 'border-2 border-black'],
])('a fix does not change which of the classes %s wins', async (classes, expected) => {
  expect(await fixed({ 'app.css': TAILWIND_4 }, classes)).toBe(expected);
});

test("a group beside a spread hides the other scale's group of that name", async () => {
  const files = version3(`{ theme: {
    borderColor: ({ theme }) => ({ ...theme('colors'), ink: { soft: '#ef4444' } }),
    extend: { colors: { ink: { 500: '#7c3aed' }, sea: { 500: '#0a66c2' } } },
  } }`);
  expect(await fixed(files, 'border-[#7c3aed] hover:border-[#ef4444] focus:border-[#0a66c2]')).toBe(
    'border-[#7c3aed] hover:border-ink-soft focus:border-sea-500',
  );
  expect((await projectWith(files, '').run('a.html')).stderr).toBe('');
});
