import fs from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { defaultValuesOf } from '../../src/stacks/tailwind/theme/default-theme.js';
import { createProject } from '../support/project.js';
import { CLASS_FIXES, page, TAILWIND } from '../support/tailwind.js';

async function fix(files, name, text) {
  const project = createProject({ ...files, [name]: text });
  const left = await project.findings(`${name} --fix`);
  return { text: project.read(name), left: left.map((finding) => finding.replace(/^\S+ /, '')) };
}

describe.each([3, 4])('Tailwind %i', (version) => {
  const theme = TAILWIND[version];
  const withConfig = (config) => ({
    ...theme,
    'designlint.config.json': { tokens: 'app.css', ...config },
  });

  test('gets the class of the theme', async () => {
    const [before, after] = [0, 1].map((side) =>
      CLASS_FIXES.map((pair) => page(pair[side])).join('\n'),
    );
    expect(await fix(theme, 'a.html', before)).toEqual({ text: after, left: [] });
  });

  test.each([
    ['p-[13px]', /^13px is not a spacing token. Nearest: p-3 \((?:12px|0.75rem), 1px away/],
    ['bg-[#7c3aee]', /Likely meant: bg-accent /],
    ['text-[14px]', /equals text-sm. That class sets a line height too/],
    ['bg-[var(--brand)]', /holds only the channels.*Write rgb\(var\(--brand\)\)/],
    ['bg-[hsl(var(--plain))]', /is a whole colour, so hsl\(\) around it is invalid/],
    ['bg-[hsl(var(--brand))]', /holds the channels of rgb\(\), not of hsl\(\)/],
    ['bg-[hsl(var(--destrctive))]', /Did you mean --destructive\?/],
  ])('reports %s, and leaves it', async (classes, message) => {
    expect(await fix(theme, 'a.html', page(classes))).toEqual({
      text: page(classes),
      left: [expect.stringMatching(message)],
    });
  });

  test('has nothing to say of other classes, or of its own steps in a stylesheet', async () => {
    expect(
      (await fix(theme, 'a.html', page('z-[999] w-[16px] duration-[250ms] bg-red-600 text-center')))
        .left,
    ).toEqual([]);
    expect(
      (await fix(theme, 'a.css', 'a { padding: 16px 13px; font-size: 11.5px }')).left,
    ).toHaveLength(version === 4 ? 1 : 0);
  });

  test('writes channels inside their function, with the alpha of the literal', async () => {
    const { text } = await fix(theme, 'a.css', 'a { color: #f00; fill: rgba(10, 102, 194, 0.3) }');
    expect(text).toBe('a { color: hsl(var(--destructive)); fill: rgb(var(--brand) / 0.3) }');
  });

  test('leaves an own font size to a person where tailwind-merge would take it for a colour', async () => {
    const files = { ...theme, 'package.json': { dependencies: { 'tailwind-merge': '3' } } };
    expect((await fix(files, 'a.html', page('text-[11px]'))).left).toEqual([
      expect.stringContaining('tailwind-merge'),
    ]);
  });

  test.each([
    ['<a className="bg-white"><b className="text-[#111]" /></a>', false],
    ['<a className="bg-white dark:bg-black"><b className="text-[#111]" /></a>', true],
    ['<a className="bg-white"><b className="bg-surface text-[#111]" /></a>', true],
    ['<a style={{ background: tint }}><b className="text-[#111]" /></a>', false],
    ['<a className="text-black bg-[#fafafa]" />', false],
  ])('in %s, a colour that follows the theme is written: %s', async (code, isWritten) => {
    const themed = `${theme['app.css']} :root { --foreground: #111 } .dark { --foreground: #eee }`;
    const files = { ...theme, 'app.css': themed.replaceAll('--surface', '--background') };
    expect((await fix(files, 'a.tsx', code)).text !== code).toBe(isWritten);
  });

  test('leaves the sample in a colour picker', async () => {
    expect((await fix(theme, 'color-picker.html', page('bg-[red]'))).left).toEqual([
      expect.stringContaining('sample'),
    ]);
  });

  test('writes no class of the theme into an image', async () => {
    const code = `import { ImageResponse } from 'next/og'; <p tw="bg-[#f00]" />`;
    expect((await fix(theme, 'a.tsx', code)).text).toBe(code);
  });

  test('counts classes as uses, and lists none of its own tokens', async () => {
    const config = {
      private: ['*accent'],
      rules: { 'design-token/no-private': 'error', 'design-system/no-unused-tokens': 'warn' },
    };
    const classes =
      'hover:bg-destructive/50 text-brand border-accent rounded-sm text-mini shadow-raised bg-plain p-4 bg-red-600 md:flex';
    const project = createProject({ ...withConfig(config), 'a.html': page(classes) });
    expect(
      (await project.findings())
        .map((finding) => finding.replace(/^\S+ (?:colors?[.-])?/, '').split('.')[0])
        .sort(),
    ).toEqual([
      'border-accent is a private token',
      'surface is not used, in code or through another token',
      'surface is not used, in code or through another token',
    ]);
    expect(JSON.parse((await project.run('report --format json')).stdout).score).toMatchObject({
      tokens: 8,
      raw: 1,
    });
  });

  test('no-palette names a colour of the same hue, in the theme of the class', async () => {
    const files = withConfig({
      rules: { 'design-token/no-palette': ['warn', { allow: ['lime', 'bg-sky-*'] }] },
    });
    const classes =
      'bg-red-600 bg-red-50 bg-zinc-50 dark:bg-zinc-900 bg-zinc-900 text-lime-500 bg-sky-500 bg-white';
    const { left } = await fix(files, 'a.html', classes.split(' ').map(page).join(''));
    expect(left.map((message) => /Likely meant: (\S+)/.exec(message)?.[1])).toEqual([
      'bg-destructive',
      undefined,
      'bg-surface',
      'bg-surface',
      undefined,
    ]);
  });

  test('init turns no-palette on', async () => {
    const project = createProject({ ...theme, 'a.html': page('bg-brand bg-red-600') });
    fs.rmSync(project.path('designlint.config.json'));
    await project.run('init --yes');
    expect(JSON.parse(project.read('designlint.config.json'))).toMatchObject({
      tokens: ['app.css'],
      rules: { 'design-token/no-palette': ['warn', { blackAndWhite: true }] },
    });
  });

  test('diff --fix renames classes', async () => {
    const renamed = Object.entries(theme).map(([name, text]) => [
      name,
      typeof text === 'string' ? text.replace('accent', 'highlight') : text,
    ]);
    const before = Object.entries(theme)
      .filter(([name]) => !name.startsWith('designlint'))
      .map(([name, text]) => [`old/${name}`, text]);
    const project = createProject({
      ...Object.fromEntries([...renamed, ...before]),
      'src/a.html': page('hover:bg-accent/50 border-t-accent accent'),
    });
    await project.run('diff old/app.css app.css --usage src --fix');
    expect(project.read('src/a.html')).toBe(
      page('hover:bg-highlight/50 border-t-highlight accent'),
    );
  });

  test('build keeps channels as they are, and adds nothing of Tailwind', async () => {
    const project = createProject(
      withConfig({ formatters: [{ name: 'css.variables', output: { directory: 'out' } }] }),
    );
    await project.run('build');
    expect(project.read('out/tokens.css')).toContain('--brand: 10 102 194;');
    expect(project.read('out/tokens.css')).not.toMatch(/tailwind|colors-|--color-red/);
  });
});

describe('Tailwind 3', () => {
  const withTheme = (config) => ({
    ...TAILWIND[3],
    'tailwind.config.cjs': `module.exports = ${config};`,
  });

  test.each([
    [`{ prefix: 'tw-' }`, 'md:-tw-mt-[8px] mt-[8px]', 'md:-tw-mt-2 mt-[8px]'],
    [`{ theme: { spacing: { m: '8px' } } }`, 'p-[8px] p-[16px]', 'p-m p-[16px]'],
    [`{ theme: { padding: { m: '4px' } } }`, 'p-[8px] m-[8px]', 'p-[8px] m-2'],
    [
      `{ theme: { extend: { colors: { a: '#123' }, textColor: { a: '#456' } } } }`,
      'text-[#123] bg-[#123]',
      'text-[#123] bg-a',
    ],
    [
      `{ theme: { extend: { colors: { own: require('tailwindcss/colors').teal } } } }`,
      'bg-[#14b8a6]',
      'bg-own-500',
    ],
    [`{ presets: [require('unknown')] }`, 'p-[16px]', 'p-[16px]'],
    [`{}`, 'bg-[#ef4444] bg-[#ef44441f]', 'bg-red-500 bg-red-500/[0.12]'],
  ])('with %s, %s becomes %s', async (config, before, after) => {
    expect((await fix(withTheme(config), 'a.html', page(before))).text).toBe(page(after));
  });

  test.each(['bg-[#123456]/50', 'bg-[#f00] bg-opacity-50'])(
    '%s would lose its opacity',
    async (classes) => {
      expect((await fix(TAILWIND[3], 'a.html', page(classes))).left).toEqual([
        expect.stringContaining('<alpha-value>'),
      ]);
    },
  );

  test('a preset may be a package of the same repository', async () => {
    const project = createProject({
      ...withTheme(`{ presets: [require('@acme/tailwind-config')] }`),
      'shared/package.json': { name: '@acme/tailwind-config', main: 'index.cjs' },
      'shared/index.cjs': `module.exports = { theme: { extend: { colors: require('@acme/tailwind-config/hues.cjs') } } };`,
      'shared/hues.cjs': `module.exports = { dawn: '#aabbcc' };`,
      'a.html': page('bg-[#abc]'),
    });
    fs.mkdirSync(project.path('node_modules/@acme'), { recursive: true });
    fs.symlinkSync(
      project.path('shared'),
      project.path('node_modules/@acme/tailwind-config'),
      'dir',
    );
    expect(await project.findings('a.html')).toEqual(['a.html:1 Use bg-dawn instead of #abc.']);
  });

  test('theme() is written only in a stylesheet that has it', async () => {
    expect((await fix(TAILWIND[3], 'a.css', 'a { color: #7c3aed }')).left).toEqual([
      expect.stringContaining('Only Tailwind'),
    ]);
    const { text } = await fix(
      TAILWIND[3],
      'a.css',
      `a { fill: theme('colors.brand'); color: #7c3aed }`,
    );
    expect(text).toContain(`color: theme('colors.accent')`);
  });
});

describe('Tailwind 4', () => {
  const withTheme = (css, entry = '"tailwindcss"') => ({
    'designlint.config.json': { tokens: 'app.css' },
    'app.css': `@import ${entry}; ${css}`,
  });
  const accent = '{ --color-accent: #7c3aed }';

  test.each([
    [`@theme ${accent}`, 'a.html', true],
    [`@theme ${accent}`, 'a.css', false],
    [`@import "./a.css"; @theme ${accent}`, 'a.css', true],
    [`@theme static ${accent}`, 'a.css', true],
    [`@theme reference ${accent}`, 'a.html', false],
    [`:root ${accent} @theme inline { --color-accent: var(--color-accent) }`, 'a.css', true],
  ])('with %s, a variable is written in %s: %s', async (css, name, isWritten) => {
    const code = name === 'a.css' ? 'a { color: #7c3aed }' : '<a style="color: #7c3aed">';
    expect((await fix(withTheme(css), name, code)).text.includes('var(--color-accent)')).toBe(
      isWritten,
    );
  });

  test.each([
    ['@theme { --spacing: 2px }', 'p-[8px]', 'p-4'],
    ['@theme { --radius-*: initial }', 'rounded-[8px] p-[8px]', 'rounded-[8px] p-2'],
    ['@theme { --*: initial }', 'p-[8px]', 'p-[8px]'],
    [
      '@theme { --color-danger: var(--color-red-500) }',
      'bg-[oklch(63.7%_0.237_25.331)]',
      'bg-danger',
    ],
    [
      `:root ${accent} @theme inline { --color-accent: var(--color-accent) }`,
      'bg-[#7c3aed]!',
      'bg-accent!',
    ],
  ])('with %s, %s becomes %s', async (css, before, after) => {
    expect((await fix(withTheme(css), 'a.html', page(before))).text).toBe(page(after));
  });

  test('a prefix is on classes and on variables', async () => {
    const files = withTheme(`@theme ${accent}`, '"tailwindcss" prefix(tw)');
    const { text } = await fix(
      files,
      'a.html',
      '<a class="tw:bg-[#7c3aed] p-[8px]" style="color: #7c3aed">',
    );
    expect(text).toBe('<a class="tw:bg-accent p-[8px]" style="color: var(--tw-color-accent)">');
  });

  test('its variables are known names, unless they are taken out', async () => {
    const code = 'a { color: var(--color-red-500); gap: var(--spacing) }';
    expect((await fix(withTheme(`@theme ${accent}`), 'a.css', code)).left).toEqual([]);
    const { left } = await fix(
      withTheme('@theme { --color-*: initial; --color-a: red }'),
      'a.css',
      code,
    );
    expect(left).toEqual([expect.stringContaining('--color-red-500 is not a token')]);
  });

  test('a token that wraps a whole colour is invalid', async () => {
    const project = createProject(
      withTheme(':root { --a: oklch(0.5 0.1 20) } @theme inline { --color-a: hsl(var(--a)) }'),
    );
    expect(await project.findings()).toEqual([
      expect.stringContaining('whole colour inside a colour function'),
    ]);
  });

  test("the default theme is the package's", () => {
    const text = fs.readFileSync(
      createRequire(import.meta.url).resolve('tailwindcss/theme.css'),
      'utf8',
    );
    const real = new Map(
      Array.from(
        text.split('/* Deprecated')[0].matchAll(/(--[\w-]+):\s*([^;]*);/g),
        ([, name, value]) => [name, value],
      ),
    );
    const own = defaultValuesOf(4).filter(({ variable }) => variable);
    expect(own.map(({ variable }) => variable).sort()).toEqual([...real.keys()].sort());
    expect(own.filter(({ variable, value }) => value && real.get(variable) !== value)).toEqual([]);
  });
});

test('the space of channels is learnt from how the code uses them', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'vars.css' },
    'vars.css':
      ':root { --ink: 0 0 0; --accent: 0 0% 0%; --flex: 1 1 0; --brand: #0a66c2; --brand-rgb: 10, 102, 194 }',
    'a.css': 'a { color: rgb(var(--ink)); fill: hwb(var(--accent)); flex: var(--flex) }',
    'b.css': 'a { color: black; fill: red; stroke: #0a66c2; background: #0a66c280 }',
  });
  await project.run('--learn');
  expect(await project.findings('--fix')).toEqual([]);
  expect(project.read('b.css')).toBe(
    'a { color: rgb(var(--ink)); fill: hwb(var(--accent)); stroke: var(--brand); background: rgba(var(--brand-rgb), 0.5) }',
  );
});

test('a variable of the theme may read one of its own name that is set elsewhere', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'app.css' },
    'app.css':
      '@import "tailwindcss";\n@theme inline { --color-ink: #111; --shadow: 0 1px 3px var(--shadow); }',
  });
  expect(await project.findings('.')).toEqual([]);
});
