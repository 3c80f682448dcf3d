import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../src/entry/index.js';
import { BASE_TOKENS, createConfiguredProject, createProject } from '../support/project.js';

const BODY = "{ tokens: { colors: { a: 'blue' } } }";
const RED = { 'a.css': 'a { color: red }' };

describe('config files', () => {
  test.each([
    ['js', `module.exports = ${BODY}`, 'commonjs'],
    ['js', `export default ${BODY}`, 'module'],
    ['cjs', `module.exports = require('design-lint').defineConfig(${BODY})`, 'module'],
    ['mjs', `export const config = async () => (${BODY})`, 'commonjs'],
    [
      'ts',
      `import { defineConfig, type Config } from 'design-lint'; export default defineConfig(${BODY} as Config)`,
      'commonjs',
    ],
    [
      'ts',
      `import { defineConfig } from 'design-lint'; export default defineConfig(${BODY})`,
      'module',
    ],
    ['mts', `const config: object = ${BODY}; export default config`, 'commonjs'],
    ['json', '\uFEFF{ "version": 1, "tokens": { "colors": { "a": "blue" } } } // note', 'commonjs'],
  ])('.%s: %s in a %s package', (kind, text, type) => {
    const project = createProject({
      ...RED,
      [`designlint.config.${kind}`]: text,
      'package.json': { type },
    });
    project.installSelf();
    expect(project.spawn('a.css')).toMatchObject({
      code: 1,
      stderr: '',
      stdout: expect.stringContaining('red is not a colour token'),
    });
  });

  test('token modules in TypeScript and CommonJS', () => {
    const project = createProject({
      'designlint.config.json': { tokens: ['a.ts', 'b.cjs'] },
      'a.ts': "const red: string = 'red';\nexport default {\n  ink: { $value: red } };",
      'b.cjs': "module.exports = { gap: { value: '4px' } };",
    });
    expect(JSON.parse(project.spawn('tokens --format json').stdout)).toMatchObject([
      { id: 'ink', css: 'red', source: { line: 3, column: 3 } },
      { id: 'gap', css: '4px' },
    ]);
  });

  test('the nearest folder wins, and in it the first kind', async () => {
    const project = createProject({
      'designlint.config.cjs': '',
      'a/designlint.config.json': {},
      'a/designlint.config.cjs': 'module.exports = {}',
      'a/b/c.css': '',
    });
    expect(await loadConfig(project.path('a/b'))).toEqual({
      configPath: project.path('a/designlint.config.cjs'),
    });
  });

  test('each file takes the nearest config, unless --config names one', async () => {
    const project = createProject({
      'red/designlint.config.json': { tokens: { colors: { a: 'red' } } },
      'blue/designlint.config.json': { tokens: { colors: { a: 'blue' } } },
      'red/a.css': RED['a.css'],
      'blue/a.css': RED['a.css'],
    });
    const errorsOf = async (args) =>
      JSON.parse((await project.run(`${args} -f json`)).stdout).map(({ errorCount }) => errorCount);
    expect(await errorsOf('.')).toEqual([1, 0]);
    expect(await errorsOf('. --config blue/designlint.config.json')).toEqual([1, 1]);
  });
});

describe('a config that cannot be used gives exit code 2 and says why', () => {
  test.each([
    [
      { tokns: 'a' },
      'Invalid config in designlint.config.json: Unknown key "tokns". Did you mean "tokens"?',
    ],
    [
      { references: { css: { prefx: 'a' } } },
      'Unknown key "prefx" in "references.css". Did you mean "prefix"?',
    ],
    [
      { rules: { 'design-token/color': 'error' } },
      'Unknown rule "design-token/color" in "rules". Did you mean "design-token/colors"?',
    ],
    [
      { overrides: [{ files: 'x', rules: { blur: 'off' } }] },
      'in "overrides[0].rules". Did you mean "design-token/blur"?',
    ],
    [
      { rules: { 'design-token/spacing': ['error', { bse: 4 }] } },
      'Unknown key "bse" in "rules.design-token/spacing". Did you mean "base"?',
    ],
    [
      { rules: { 'design-token/spacing': ['error', { base: '4' }] } },
      '"rules.design-token/spacing.base" must be a number, not "4".',
    ],
    [
      { rules: { 'design-token/colors': 'fatal' } },
      'must be "off", "warn", "error" or [severity, options], not "fatal".',
    ],
    [
      { tokens: { colours: { a: 'red' } } },
      'Unknown category "colours" in "tokens". Did you mean "colors"?',
    ],
    [{ tokens: { default: './a.json' } }, 'To read a file, give its path'],
    [{ tokens: 'none.json' }, '"tokens" names none.json, which matches no file.'],
    [{ categories: { spaceing: [] } }, 'Did you mean "spacing"?'],
    [{ rootFontSize: 0 }, '"rootFontSize" must be more than 0.'],
    [{ rootFontSize: 'fluid' }, '"rootFontSize" must be a positive number of pixels, or "varies"'],
    [{ version: 2 }, 'needs a later design-lint'],
    [{ extends: 'recomended' }, 'Did you mean "recommended"?'],
    [{ extends: './designlint.config.json' }, 'goes round in a cycle'],
    [{ layers: [], sources: [] }, '"layers" must not be empty.'],
    [
      {
        layers: [{ name: 'base' }],
        sources: [{ kind: 'file', id: 'a', layer: 'bse', patterns: ['x'] }],
      },
      'names no layer: "bse". Did you mean "base"?',
    ],
    [{ plugins: ['my-plugin'] }, 'Failed to load plugin "my-plugin"'],
    [{ plugins: [{ name: 'p' }] }, 'Invalid plugin "p": expected { rules: RuleModule[] }'],
    ['{\n  "tokens": }', 'Failed to load config designlint.config.json:2:13: Unexpected'],
    ['[]', 'The config must be an object'],
  ])('%j', async (config, message) => {
    const result = await createProject({ ...RED, 'designlint.config.json': config }).run('a.css');
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('a script that does not parse', () => {
    const { code, stderr } = createProject({
      ...RED,
      'designlint.config.js': 'module.exports = {',
    }).spawn('a.css');
    expect([code, stderr]).toEqual([
      2,
      'error: Failed to load config designlint.config.js: Unexpected end of input\n',
    ]);
  });

  test('a named file that is missing, or none at all', async () => {
    const project = createProject(RED);
    await expect(loadConfig(project.root, 'none.js')).rejects.toThrow(
      'Config file not found: none.js',
    );
    expect(await project.run('a.css')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('No config was found'),
    });
  });
});

describe('rules', () => {
  const SOURCE = 'a { color: red; gap: 12px }';
  const findings = async (project, args) =>
    JSON.parse((await project.run([...args, '-f', 'json'])).stdout)[0].messages.map(
      ({ ruleId, severity }) => `${ruleId} ${severity}`,
    );

  test('rules replaces the default preset, and extends keeps it', async () => {
    const rules = { 'design-token/colors': 'warn' };
    expect(
      await findings(createConfiguredProject({ 'a.css': SOURCE }, { rules }), ['a.css']),
    ).toEqual(['design-token/colors 1']);
    expect(
      await findings(
        createConfiguredProject({ 'a.css': SOURCE }, { rules, extends: ['recommended'] }),
        ['a.css'],
      ),
    ).toEqual(['design-token/colors 1', 'design-token/spacing 2']);
  });

  test('a package brings its tokens and options, and a later severity keeps them', async () => {
    const project = createProject({
      'a.css': 'a { margin: 12px 5px }',
      'designlint.config.json': { extends: 'shared', rules: { 'design-token/spacing': 'warn' } },
      'node_modules/shared/package.json': { exports: { import: './config.json' } },
      'node_modules/shared/config.json': {
        tokens: './t.json',
        rules: { 'design-token/spacing': ['error', { base: 4 }] },
      },
      'node_modules/shared/t.json': fs.readFileSync(BASE_TOKENS),
    });
    expect(await findings(project, ['a.css'])).toEqual(['design-token/spacing 1']);
  });

  test('overrides go by file, and --rule goes over them', async () => {
    const overrides = [
      { files: ['*.stories.*'], excludedFiles: 'b*', rules: { 'design-token/colors': 'off' } },
    ];
    const project = createConfiguredProject(
      { 's/a.stories.css': SOURCE, 's/b.stories.css': SOURCE },
      { overrides },
    );
    expect(await findings(project, ['s/a.stories.css'])).toEqual(['design-token/spacing 2']);
    expect(await findings(project, ['s/b.stories.css'])).toHaveLength(2);
    expect(
      await findings(project, [
        's/a.stories.css',
        '--rule',
        'design-token/colors=warn',
        '--rule',
        'design-token/spacing: [error, {base:4}]',
      ]),
    ).toEqual(['design-token/colors 1']);
  });

  test('a rule with no tokens warns once if it is named, and is silent in a preset', async () => {
    const files = { 'a.css': SOURCE, 'b.css': SOURCE };
    const tokens = { colors: { a: 'red' } };
    expect(await createConfiguredProject(files, { tokens }).run('')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });

    const { code, stderr } = await createConfiguredProject(files, {
      tokens,
      rules: { 'design-token/spacing': 'error' },
    }).run('');
    expect([code, stderr.match(/design-token\/spacing requires tokens\.spacing/g)?.length]).toEqual(
      [0, 1],
    );
  });
});
