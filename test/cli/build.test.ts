import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/entry/build.js';
import { color, EVERY_TYPE, length } from '../support/build.js';
import { createProject } from '../support/project.js';

const TOKENS = { color: { brand: color('#0a66c2') }, space: { 2: length('8px') } };

const projectWith = (config, files) =>
  createProject({
    'designlint.config.json': { tokens: 'tokens.json', ...config },
    'tokens.json': TOKENS,
    ...files,
  });

describe('build', () => {
  it('writes CSS if the config names no formatter, and then only what has changed', async () => {
    const project = projectWith();
    expect(await project.run('build')).toEqual({
      code: 0,
      stdout: 'Wrote dist/tokens.css\n',
      stderr: '',
    });
    fs.utimesSync(project.path('dist/tokens.css'), 1, 1);
    expect((await project.run('build')).stdout).toBe('Up to date: 1 file\n');
    expect(fs.statSync(project.path('dist/tokens.css')).mtimeMs).toBe(1000);
  });

  it('puts in --out-dir the outputs that name no folder', async () => {
    const project = projectWith({
      formatters: [
        { name: 'css.variables' },
        { name: 'json.snapshot', output: { directory: 'own' } },
      ],
    });
    expect((await project.run('build --out-dir out')).stdout).toBe(
      'Wrote out/tokens.css\nWrote own/tokens.json\n',
    );
  });

  it('--check fails on a missing or stale output, whatever its line ends, and writes nothing', async () => {
    const project = projectWith();
    expect(await project.run('build --check')).toMatchObject({
      code: 1,
      stdout: 'Out of date: dist/tokens.css\n',
    });
    expect(fs.existsSync(project.path('dist'))).toBe(false);

    await project.run('build');
    project.write('dist/tokens.css', project.read('dist/tokens.css').replaceAll('\n', '\r\n'));
    expect((await project.run('build --check')).code).toBe(0);
    project.write('tokens.json', { a: color('#000') });
    expect((await project.run('build --check')).code).toBe(1);
  });

  it('validate writes nothing', async () => {
    const project = projectWith();
    expect(await project.run('build validate')).toMatchObject({
      code: 0,
      stderr: 'Valid: the build would make 1 file.\n',
    });
    expect(fs.existsSync(project.path('dist'))).toBe(false);
  });

  it('stops on an error of a token rule, unless --no-lint, and runs no policy', async () => {
    const audit = { policies: [{ name: 'governance.requireOwner' }] };
    expect((await projectWith({ audit }).run('build')).code).toBe(0);

    const project = projectWith({ lint: { rules: { 'core/descriptions': 'error' } } });
    expect(await project.run('build')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('core/descriptions'),
    });
    expect(fs.existsSync(project.path('dist'))).toBe(false);
    expect((await project.run('build --no-lint')).code).toBe(0);
  });

  it('stops on an invalid token, and with --no-lint says that it is left out', async () => {
    const project = projectWith({}, { 'tokens.json': { ...TOKENS, bad: color('{nothing}') } });
    expect((await project.run('build')).code).toBe(1);
    expect(await project.run('build --no-lint')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('1 error'),
    });
  });

  it.each([
    [
      { formatters: [{ name: 'css.variable' }] },
      /Unknown formatter "css.variable". Did you mean "css.variables"/,
    ],
    [
      { formatters: [{ name: 'css.variables', options: { prefx: 'a' } }] },
      /Unknown key "prefx" in "css.variables.options". Did you mean "prefix"/,
    ],
    [
      { formatters: [{ name: 'css.variables', options: { filename: '../a.css' } }] },
      /outside its folder/,
    ],
    [
      {
        formatters: [
          { name: 'css.variables' },
          { name: 'json.snapshot', output: { directory: '.' } },
        ],
      },
      /would replace tokens.json, which it reads/,
    ],
    [
      { formatters: [{ name: 'sass.variables', options: { theme: 'night' } }] },
      /There is no theme "night"/,
    ],
    [{ transforms: { entries: [{ name: 'color.toCSS' }] } }, /Unknown transform "color.toCSS"/],
    [
      { dependencies: { strategy: { name: 'grph' } } },
      /Unknown dependency strategy "grph". Did you mean "graph"/,
    ],
    [{ transforms: { plugins: ['./none.js'] } }, /Failed to load plugin "\.\/none.js"/],
  ])('refuses %j and writes nothing', async (config, message) => {
    const project = projectWith(config);
    for (const command of ['build', 'build validate'])
      expect(await project.run(command)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(message),
      });
    expect(fs.readdirSync(project.root)).toEqual(['designlint.config.json', 'tokens.json']);
  });

  it('makes the same bytes wherever the project lies', async () => {
    const formatters = ['css.variables', 'json.snapshot', 'docs.static'].map((name) => ({ name }));
    const contents = async () => {
      const project = projectWith({ formatters }, { 'tokens.json': fs.readFileSync(EVERY_TYPE) });
      await project.run('build');
      return fs.readdirSync(project.path('dist')).map((name) => project.read(`dist/${name}`));
    };
    expect(await contents()).toEqual(await contents());
  });
});

describe('loadConfig', () => {
  it.each([
    'export const config = C',
    'export const buildConfig = C',
    'export default async () => (C)',
    'export default Promise.resolve(C)',
  ])('reads %s', async (form) => {
    const project = createProject({ 'build.mjs': form.replace(/\bC\b/, '{ rootFontSize: 10 }') });
    expect(await loadConfig(project.path('build.mjs'))).toMatchObject({
      config: { rootFontSize: 10 },
      path: project.path('build.mjs'),
      directory: project.root,
    });
  });

  it.each([
    [{ transforms: { entries: {} } }, /"transforms.entries" field must be an array when provided/],
    [{ formatters: { plugins: 'a' } }, /"formatters.plugins" field must be an array when provided/],
    [
      { dependencies: { plugins: [{ module: '' }] } },
      /"dependencies.plugins\[0\].module" must not be empty/,
    ],
  ])('throws a TypeError for %j', async (config, message) => {
    const loading = loadConfig(createProject({ 'a.json': config }).path('a.json'));
    await expect(loading).rejects.toThrow(TypeError);
    await expect(loading).rejects.toThrow(message);
  });
});

describe('the linter', () => {
  it.each([
    ['css.variables', { prefix: 'ds' }, 'a.css', 'a { color: #0a66c2 }', 'var(--ds-color-brand)'],
    [
      'sass.variables',
      {},
      'a.scss',
      "@use 'dist/tokens' as *;\na { color: #0a66c2 }",
      'color: $color-brand',
    ],
    [
      'less.variables',
      { case: 'camel' },
      'a.less',
      "@import 'dist/tokens';\na { color: #0a66c2 }",
      'color: @colorBrand',
    ],
    [
      'typescript.module',
      { rootIdentifier: 'theme' },
      'a.tsx',
      "export const a = <p style={{ color: '#0a66c2' }} />;",
      'theme.color.brand',
    ],
  ])(
    'writes the names of %s, and never lints it',
    async (name, options, file, source, expected) => {
      const project = projectWith({ formatters: [{ name, options }] }, { [file]: source });
      await project.run('build');
      expect(await project.run('--fix')).toMatchObject({ code: 0, stderr: '' });
      expect(project.read(file)).toContain(expected);
      expect(await project.lintedFiles()).toEqual([file]);
    },
  );

  it('knows the longhand variables of typography, and finds nothing in outputs elsewhere', async () => {
    const formatters = ['css.variables', 'sass.variables', 'docs.static'].map((name) => ({ name }));
    const project = projectWith(
      { tokens: EVERY_TYPE, formatters },
      { 'a.css': 'a { font-size: var(--type-heading-font-size) }' },
    );
    await project.run('build --out-dir elsewhere');
    expect(await project.findings()).toEqual([]);
  });

  it('refuses references that disagree with the output', async () => {
    const project = projectWith({
      formatters: [{ name: 'css.variables', options: { prefix: 'a' } }],
      references: { css: { prefix: 'b' } },
    });
    expect(await project.run('')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('another prefix or case'),
    });
  });
});
