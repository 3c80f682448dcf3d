import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const CONFIG = 'designlint.config.json';
const colors = (values) => ({
  color: {
    $type: 'color',
    ...Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $value }])),
  },
});
const LIGHT = colors({ brand: '#0055ff', ink: '#111111' });
const DARK = colors({ brand: '#88aaff', ink: '#eeeeee' });
const APP = { 'src/app.css': '.a { color: #05f; }' };
const PROPERTIES = ':root { --brand: #0055ff; --ink: #111; --space-1: 4px; --space-2: 8px; }';

async function init(files) {
  const project = createProject({ ...APP, ...files });
  const result = await project.run('init --yes');
  expect(result).toMatchObject({ code: 0, stderr: '' });
  return { ...project, ...result, config: JSON.parse(project.read(CONFIG)) };
}

test('finds tokens, their dark theme, their stylesheet, the root font size and the frameworks', async () => {
  const project = await init({
    'package.json': { dependencies: { vue: '3' }, devDependencies: { sass: '1' } },
    'design/base.json': LIGHT,
    'design/dark.json': DARK,
    'dist/vars.css': ':root { --ds-color-brand: #0055ff; --ds-color-ink: #111111; }',
    'src/reset.scss': 'html { font-size: 62.5%; }\n@media print { html { font-size: 12pt; } }',
    'src/options.json': { size: { value: '4px' } },
    'test/fixtures/other.tokens.json': colors({ other: 'red' }),
  });

  expect(project.config).toEqual({
    version: 1,
    tokens: ['design/base.json'],
    themes: { dark: ['design/dark.json'] },
    references: { css: { from: ['dist/vars.css'] } },
    rootFontSize: 10,
    ignoreFiles: ['dist/**'],
    extends: ['recommended'],
    rules: { 'design-token/no-undefined': 'error', 'design-token/theme-contrast': 'error' },
  });
  expect(project.stdout).toMatch(
    /10px, set in src\/reset.scss[^]*Vue, Sass[^]*2 tokens in 2 themes[^]*--update-baseline/,
  );
  expect(await project.findings()).toEqual([
    'src/app.css:1 Use var(--ds-color-brand) instead of #05f.',
  ]);
});

describe('token sources', () => {
  const RESOLVER = {
    version: '2025.10',
    sets: { base: { sources: [{ $ref: 'light.json' }] } },
    modifiers: {
      theme: { default: 'light', contexts: { light: [], dark: [{ $ref: 'dark.json' }] } },
    },
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
  };

  test.each([
    [
      'a whole folder, as a glob',
      { 'tokens/a.json': LIGHT, 'tokens/b.json': colors({ c: 'red' }) },
      ['tokens/*.json'],
    ],
    [
      'one of two brands',
      { 'tokens/default.json': LIGHT, 'tokens/acme.json': DARK },
      ['tokens/default.json'],
    ],
    [
      'a resolver, not its files',
      { 't/main.resolver.json': RESOLVER, 't/light.json': LIGHT, 't/dark.json': DARK },
      ['t/main.resolver.json'],
    ],
    [
      'a Tokens Studio folder',
      { 'studio/$metadata.json': { tokenSetOrder: ['core'] }, 'studio/core.json': LIGHT },
      ['studio'],
    ],
    [
      'Style Dictionary files',
      { 'properties/c.json': { color: { brand: { value: '#0055ff' } } } },
      ['properties/c.json'],
    ],
    [
      'custom properties, not a component that has one',
      {
        'src/theme.css': PROPERTIES,
        'src/nav.css': ':root { --nav: 4px; } nav { top: 0; left: 0; }',
      },
      ['src/theme.css'],
    ],
    ['Sass variables', { 'scss/_variables.scss': '$brand: #0055ff;' }, ['scss/_variables.scss']],
    [
      'what is readable beside a broken file',
      { 'tokens/a.json': LIGHT, 'broken.tokens.json': '{ "$value"' },
      ['tokens/a.json'],
    ],
  ])('%s', async (_, files, tokens) => {
    const project = await init(files);
    expect(project.config.tokens).toEqual(tokens);
    expect(await project.findings('src/app.css')).toEqual([expect.stringMatching(/brand/)]);
  });

  test("an installed package's stylesheets, in the light and the dark theme", async () => {
    const theme = (name, brand) => `[data-theme="${name}"] { --brand: ${brand}; }`;
    const folder = 'node_modules/@acme/tokens';
    const project = await init({
      'package.json': { dependencies: { '@acme/tokens': '1' } },
      '.gitignore': 'node_modules',
      [`${folder}/src/base.json`]: LIGHT,
      [`${folder}/css/light.css`]: theme('light', '#0055ff'),
      [`${folder}/css/dark.css`]: theme('dark', '#88aaff'),
      [`${folder}/css/sepia.css`]: theme('sepia', '#aa8855'),
    });
    expect(project.config.tokens).toEqual([`${folder}/css/light.css`, `${folder}/css/dark.css`]);
    expect(await project.findings()).toEqual(['src/app.css:1 Use var(--brand) instead of #05f.']);
  });

  test('a file that is named for having no dark mode is no dark theme', async () => {
    const project = await init({ 'tokens/a.json': LIGHT, 'tokens/a-no-dark-mode.json': LIGHT });
    expect(project.config.tokens).toEqual(['tokens/a.json']);
    expect(project.config).not.toHaveProperty('themes');
  });

  test('a module is mentioned, and not run', async () => {
    const project = await init({ 'src/tokens.js': 'throw new Error("run");' });
    expect(project.stdout).toMatch(/Not read +src\/tokens.js/);
  });
});

describe('beside the stylesheet that the code reads', () => {
  const MAIN = { 'src/styles/vars.css': PROPERTIES, 'src/b.css': '.b { gap: var(--space-1) }' };

  test.each([
    ['a skin', ':root { --brand: red; --glow-1: red; --glow-2: tan; --glow-3: blue }'],
    ['an adapter', ':root { --search-ink: var(--ink); --search-gap: 12px }'],
  ])('%s is left out', async (_, text) => {
    const project = await init({ ...MAIN, 'x/a.css': text });
    expect(project.config.tokens).toEqual(['src/styles/vars.css']);
    expect(project.stdout).toMatch(/Left out +x\/a.css/);
    expect(await project.findings('x')).toEqual([]);
  });

  test('a stylesheet with a set of its own is not linted', async () => {
    const variables = Array.from({ length: 6 }, (_, step) => `--tool-${step}: #00${step};`).join(
      '',
    );
    const project = await init({
      ...MAIN,
      'docs/tool.css': `:root { ${variables} } a { color: red }`,
    });
    expect(project.config.ignoreFiles).toEqual(['docs/tool.css']);
  });

  test('a folder of skins is left out, though the code reads a variable of one', async () => {
    const skins = ['a', 'b', 'c'].map((name) => [
      `skins/${name}.css`,
      `:root { --brand: red; --${name}-1: red; --${name}-2: tan }`,
    ]);
    const project = await init({
      ...MAIN,
      ...Object.fromEntries(skins),
      'src/c.css': '.c { color: var(--a-1); fill: var(--ink) }',
    });
    expect(project.config.tokens).toEqual(['src/styles/vars.css']);
  });

  test.each([
    ['aliases that the code reads', ':root { --link: var(--brand) }', 'a { color: var(--link) }'],
    ['tokens that nothing reads yet', ':root { --radius-1: 2px }', ''],
  ])('%s are taken', async (_, text, code) => {
    const project = await init({ ...MAIN, 'x/a.css': text, 'src/c.css': code });
    expect(project.config.tokens).toEqual(['src/styles/vars.css', 'x/a.css']);
  });
});

describe('from what the code reads', () => {
  const reading = (...names) => `a { ${names.map((name) => `color: var(--${name});`).join(' ')} }`;
  const KIT = {
    'package.json': { dependencies: { kit: '1', other: '1' } },
    'node_modules/other/other.css': ':root { --other-1: red; --other-2: tan }',
    'node_modules/kit/css/base.css': PROPERTIES,
    'node_modules/kit/css/dark.css': ':root { --brand: #88aaff; --ink: #eee }',
    'node_modules/kit/css/button.css': '.button { --brand-edge: 1px }',
    'src/b.css': reading('brand', 'ink', 'brand-edge'),
  };

  test.each([
    [
      'that the code loads',
      { 'src/main.js': `import 'kit/css/base.css'; import 'kit/css/dark.css';` },
    ],
    ['that something else loads', {}],
  ])('a dependency of any name, %s', async (_, files) => {
    const project = await init({ ...KIT, ...files });
    expect(project.config).toMatchObject({
      tokens: ['node_modules/kit/css/base.css'],
      themes: { dark: ['node_modules/kit/css/dark.css'] },
    });
    expect(await project.findings()).toEqual(['src/app.css:1 Use var(--brand) instead of #05f.']);
  });

  test('Sass variables beside custom properties', async () => {
    const project = await init({
      'src/vars.css': PROPERTIES,
      'src/_variables.scss': '$radius: 6px;',
      'src/a.scss': `@use 'variables' as *; a { color: var(--ink); border-radius: $radius 6px; }`,
    });
    expect(await project.findings('src/a.scss')).toEqual([expect.stringContaining('Use $radius')]);
  });

  test('no token data that it never reads', async () => {
    const files = { 'editor/tokens.json': colors({ keyword: '#f0f' }), 'src/vars.css': PROPERTIES };
    const project = await init({
      ...files,
      'src/b.css': reading('ink'),
      'src/c.css': reading('brand'),
    });
    expect(project.config.tokens).toEqual(['src/vars.css']);
  });

  test('a config for each set of packages that shares tokens', async () => {
    const project = createProject({
      'package.json': { name: 'all' },
      'ui/package.json': { name: 'ui' },
      'ui/vars.css': PROPERTIES,
      'web/package.json': { name: 'web', dependencies: { ui: '*' } },
      'web/a.css': `${reading('ink', 'brand')} b { color: #05f }`,
      'web/b.css': reading('ink'),
      'admin/package.json': { name: 'admin' },
      'admin/vars.css': ':root { --accent: #0055ff; --ink: #222 }',
      'admin/a.css': `${reading('ink')} b { color: #05f }`,
      'app/package.json': { name: 'app' },
      'app/theme.js': `export const theme = { text: '#222', accent: '#f05' };`,
      'app/a.jsx': '',
      'widget/package.json': { name: 'widget' },
      'widget/a.css': 'b { color: #05f }',
    });
    const { stdout } = await project.run('init --yes');
    expect(stdout).toMatch(
      /Own tokens +admin: vars.css\nOwn tokens +app: theme.js\nNo tokens +widget/,
    );
    expect(await project.findings()).toEqual([
      'admin/a.css:1 Use var(--accent) instead of #05f.',
      'web/a.css:1 Use var(--brand) instead of #05f.',
    ]);
    expect(project.read('admin/designlint-habits.json')).toContain('"ink"');
  });

  test('in a folder that would stand aside, if all the styles are there', async () => {
    const project = createProject({
      'internal/vars.css': PROPERTIES,
      'internal/a.css': reading('ink'),
    });
    expect((await project.run('init --yes')).stdout).toMatch(/Tokens +internal\/vars.css/);
  });
});

test("it ignores other people's code, examples, tests and stories", async () => {
  const names = [
    'src/vendor/a.css',
    'third_party/a.css',
    'examples/a.css',
    'src/a.test.js',
    'src/a.stories.jsx',
  ];
  const project = await init({
    'tokens.json': LIGHT,
    ...Object.fromEntries(names.map((name) => [name, ''])),
  });
  expect(await project.lintedFiles()).toEqual(['src/app.css']);
});

test('it says what will not be checked', async () => {
  const { stdout } = await init({ 'tokens.json': LIGHT, 'src/A.marko': '', 'src/B.marko': '' });
  expect(stdout).toMatch(/for want of tokens: spacing, /);
  expect(stdout).toContain('these files are not read: .marko (2).');
});

describe('with a theme in a script', () => {
  const palette = Array.from(
    { length: 8 },
    (_, step) => `gray${step}: '#${String(step).repeat(3)}'`,
  );
  const THEME = { 'src/styles/theme.ts': `export default generate({ ${palette.join(', ')} });` };

  test('it takes the modules that the tokens stand in, and runs none', async () => {
    const project = await init({
      'src/theme/index.ts': `export * from './colors'; export * from './spacing'; throw new Error('run');`,
      'src/theme/colors.ts': `export const colors = { brand: '#05f', ink: '#111' }; throw new Error('run');`,
      'src/theme/spacing.ts': 'export const spacing = { sm: 4, md: 8 };',
      'src/chart/colors.ts': `export const series = { first: '#f00', second: '#0f0' };`,
      'src/a.tsx': `import { colors, spacing } from './theme';
        <a style={{ color: colors.ink, gap: spacing.sm, background: '#05f', margin: 8 }} />`,
    });
    expect(project.config.tokens).toEqual([
      { script: 'src/theme/colors.ts' },
      { script: 'src/theme/spacing.ts' },
    ]);
    expect(await project.findings()).toEqual([
      'src/a.tsx:2 Use colors.brand instead of #05f.',
      'src/a.tsx:2 Use spacing.md instead of 8px.',
    ]);
  });

  test('it leaves out a copy of the stylesheet that the code reads', async () => {
    const project = await init({
      'src/vars.css': PROPERTIES,
      'src/b.css': 'a { color: var(--ink) }',
      'src/theme.ts': `export const theme = { brand: '#0055ff', ink: '#111' };`,
      'src/a.ts': 'draw(theme.brand);',
    });
    expect(project.config.tokens).toEqual(['src/vars.css']);
  });

  test('it names one that it cannot work out, and invents no rival tokens', async () => {
    const project = createProject({ ...APP, ...THEME });
    const { code, stderr } = await project.run('init --yes');
    expect(code).toBe(2);
    expect(stderr).toMatch(/seem to be in src\/styles\/theme.ts.*--starter/);
    expect(fs.readdirSync(project.root)).toEqual(['src']);
  });

  test('--starter makes them all the same', async () => {
    const project = createProject({ ...APP, ...THEME });
    expect((await project.run('init --yes --starter')).code).toBe(0);
    expect(project.read('tokens/tokens.css')).toContain('#0055ff');
  });
});

test('templates that do not parse are ignored, so that a baseline makes the run green', async () => {
  const project = await init({
    'tokens.json': LIGHT,
    'template/a.css': '<% if (x) { %>',
    'src/templates/b.css': '.b { color: red; }',
  });
  expect(project.config.ignoreFiles).toEqual(['template/**']);
  expect((await project.run('--update-baseline')).code).toBe(0);
});

describe('with no tokens', () => {
  const CODE = {
    'src/a.css':
      '.a { color: #0055ff; padding: 8px 0.5rem; margin: -8px 1em; transition: top 0.2s; }\n.b { color: #0155fe; background: rgb(0 0 0 / 50%); }',
    'src/b.tsx': 'export const b = <b style={{ fontSize: 12.5, fontWeight: "bold" }} />;',
  };

  test('it makes valid starter tokens, with near-duplicate colours as one', async () => {
    const project = await init(CODE);
    expect(project.read('tokens/tokens.css')).toBe(`:root {
  --color-black-a50: rgb(0 0 0 / 0.5);
  --color-blue-550: #0055ff;
  --space-8: 8px;
  --font-size-12-5: 12.5px;
  --font-weight-700: 700;
  --duration-200: 200ms;
}
`);
    expect(
      JSON.parse(project.read('tokens/design.tokens.json')).color['blue-550'].$description,
    ).toBe('Found 3 times, counting its near-duplicates: #0155fe');
    expect(await project.run('validate')).toEqual({
      code: 0,
      stdout: '',
      stderr: 'Valid: the config and 6 tokens.\n',
    });

    const declarations = () => project.read('tokens/tokens.css').match(/--.*;/g).sort();
    const drafted = declarations();
    expect((await project.run('build')).stdout).toBe('Wrote tokens/tokens.css\n');
    expect(declarations()).toEqual(drafted);

    project.write('src/main.ts', "import '../tokens/tokens.css';");
    await project.run('--learn');
    await project.run('--fix-near');
    expect(await project.findings()).toEqual([]);
  });

  test.each([
    ['#e8f5e9', 'green-50'],
    ['#fef2f2', 'red-50'],
    ['#eff6ff', 'blue-50'],
    ['#f1f5f9', 'gray-50'],
    ['#cbd5e1', 'gray-150'],
  ])('it names %s %s', async (color, name) => {
    const project = await init({ 'src/app.css': `.a { color: ${color} }` });
    expect(project.read('tokens/tokens.css')).toContain(`--color-${name}: ${color}`);
  });

  test('it writes nothing in a folder with no design values', async () => {
    const project = createProject({ 'a.js': '' });
    expect(await project.run('init')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no tokens here'),
    });
    expect(fs.readdirSync(project.root)).toEqual(['a.js']);
  });
});

test.each([
  ['designlint.config.mjs', 'export default {};'],
  ['tokens/tokens.css', '/* to do */'],
])('it does not overwrite %s', async (name, content) => {
  const project = createProject({ ...APP, [name]: content });
  expect(await project.run('init --yes')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('overwrites nothing'),
  });
  expect(project.read(name)).toBe(content);
  expect(fs.existsSync(project.path(CONFIG))).toBe(false);
});

test.each([
  ['init', 'n\n', false],
  ['init', '', false],
  ['init', '\n', true],
  ['init --yes', 'n\n', true],
])('on a terminal, %s with the answer %j writes: %s', async (command, stdin, writes) => {
  const project = createProject({ 'tokens.json': LIGHT });
  const { stdout } = await project.run(command, { stdin, isTTY: true });
  expect(stdout.includes('[Y/n]')).toBe(command === 'init');
  expect(fs.existsSync(project.path(CONFIG))).toBe(writes);
});

test('a lint run with no config says what it found, and points to init', async () => {
  const { code, stdout, stderr } = await createProject({ ...APP, 'tokens.json': LIGHT }).run('src');
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/Tokens +tokens.json[^]*design-lint init/);
});
