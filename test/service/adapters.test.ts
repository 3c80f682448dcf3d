import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import css from '@eslint/css';
import { ESLint } from 'eslint';
import stylelint from 'stylelint';
import { describe, expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';
import { createTokenProject, tokensWith } from './setup.js';

const built = async (name) =>
  (await import(pathToFileURL(path.join(ROOT, `dist/src/entry/${name}.js`)).href)).default;

function runHost(project, bin, line) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(ROOT, 'node_modules', bin), ...line.split(' ')],
    { cwd: project.root, encoding: 'utf8' },
  );
  return stdout + stderr;
}

describe('ESLint', () => {
  async function createEslint(project, options = {}) {
    const overrideConfig = [
      { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
      { files: ['**/*.css'], plugins: { css }, language: 'css/css' },
      (await built('eslint')).configs.recommended,
    ];
    const eslint = new ESLint({
      cwd: project.root,
      overrideConfigFile: true,
      overrideConfig,
      ...options,
    });
    return async (filePath, text) => (await eslint.lintText(text, { filePath }))[0];
  }

  test('findings have their places, severities and suggestions in each language', async () => {
    const rules = { 'design-token/colors': 'error', 'design-token/spacing': 'warn' };
    const lint = await createEslint(
      createTokenProject({ 'designlint.config.json': { tokens: 'tokens.json', rules } }),
    );
    expect(
      (await lint('a.jsx', "\uFEFF/* 😀\u2028*/ <a style={{ color: '#0a66c2', gap: 7 }} />"))
        .messages,
    ).toMatchObject([
      {
        ruleId: 'design-lint/errors',
        severity: 2,
        line: 2,
        column: 24,
        message: 'Use var(--color-brand) instead of #0a66c2. [design-token/colors]',
      },
      {
        ruleId: 'design-lint/warnings',
        severity: 1,
        suggestions: [{ fix: { text: "'var(--space-2)'" } }, {}],
      },
    ]);
    expect((await lint('a.css', 'a { gap: 4px }')).messages).toMatchObject([
      { line: 1, column: 10, endColumn: 13 },
    ]);
  });

  test('it fixes, sees a token edit with no restart, and loads the config once', async () => {
    const project = createProject({
      'designlint.config.mjs':
        "import fs from 'node:fs'; fs.appendFileSync(new URL('loads', import.meta.url), '.'); export default { tokens: 'tokens.json' };",
      'tokens.json': tokensWith(),
    });
    const lint = await createEslint(project, { fix: true });
    for (const name of ['a.css', 'b/b.css'])
      expect((await lint(name, 'a { color: #0a66c2 }\r\n')).output).toBe(
        'a { color: var(--color-brand) }\r\n',
      );
    expect(project.read('loads')).toBe('.');

    project.write('tokens.json', tokensWith('#ff0000'));
    expect((await lint('a.css', 'a { color: red }')).output).toBe(
      'a { color: var(--color-brand) }',
    );
  });

  test.each([
    ['is broken', 'export default { tokns: 1 }', 'tokns'],
    ['ends its thread', 'process.exit(1)', 'The engine stopped'],
  ])('a config that %s is the one finding', async (_, config, message) => {
    const lint = await createEslint(createProject({ 'designlint.config.mjs': config }));
    expect((await lint('a.css', 'a { gap: 4px }')).messages).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });

  test('its cache does not outlive a token edit, also below the working directory', () => {
    const project = createProject({
      'eslint.config.mjs':
        "import designLint from 'design-lint/eslint'; export default [designLint.configs.recommended];",
      'web/designlint.config.json': { tokens: 'tokens.json' },
      'web/tokens.json': tokensWith(),
      'web/a.js': "import { css } from 'lit'; css`a { color: #0a66c2 }`;",
    });
    project.installSelf();
    const run = () => runHost(project, 'eslint/bin/eslint.js', 'web --cache');
    expect(run()).toContain('Use var(--color-brand)');
    project.write('web/tokens.json', tokensWith('#ff0000'));
    expect(run()).toContain('is not a colour token');
  });
});

describe('Stylelint', () => {
  async function lint(project, name, code, { setting = true, defaultSeverity, ...options } = {}) {
    const own = await built('stylelint');
    const config = {
      ...own,
      defaultSeverity,
      rules: {
        'length-zero-no-unit': true,
        'design-lint/tokens': setting,
        'color-hex-length': 'short',
      },
    };
    const { results, code: fixed } = await stylelint.lint({
      code,
      codeFilename: project.path(name),
      config,
      ...options,
    });
    return { fixed, ...results[0] };
  }

  test('a finding has its place', async () =>
    expect(
      (await lint(createTokenProject(), 'a.css', '\uFEFFa {\r\n  gap: 4px }')).warnings,
    ).toMatchObject([
      {
        rule: 'design-lint/tokens',
        line: 2,
        column: 8,
        endColumn: 11,
        text: expect.stringContaining('Use var(--space-1)'),
      },
    ]));

  test.each([
    ['a.css', undefined, '/* note */'],
    ['a.scss', 'postcss-scss', '// note\r\n@mixin b($c) { top: #{$c}; }'],
    ['a.less', 'postcss-less', '// note\r\n.b(@c) { top: @c; }'],
  ])(
    "in %s its fixes stand beside other rules', and keep to disable comments",
    async (name, customSyntax, start) => {
      const sheet = (margin, fill) =>
        `${start}\r\na {\r\n  margin: ${margin};\r\n  fill: ${fill};\r\n  /* stylelint-disable-next-line design-lint/tokens */\r\n  gap: 4px;\r\n}\r\n`;
      const { fixed } = await lint(
        createTokenProject(),
        name,
        sheet('0px 4px 0px 8px', '#ff0000'),
        { fix: true, customSyntax },
      );
      expect(fixed).toBe(sheet('0 var(--space-1) 0 var(--space-2)', '#f00'));
    },
  );

  test.each([
    [{}, ['error', 'warning']],
    [{ setting: [true, { severity: 'warning' }] }, ['warning', 'warning']],
    [{ setting: [true, { severity: 'error' }] }, ['error', 'error']],
    [{ defaultSeverity: 'warning' }, ['warning', 'warning']],
    [
      { setting: [true, { severity: (_, rule) => (/spacing/.test(rule) ? 'warning' : 'error') }] },
      ['warning', 'error'],
    ],
    [{ setting: false }, []],
  ])('with %j the severities are %j', async (options, severities) => {
    const rules = { 'design-token/spacing': 'error', 'design-token/colors': 'warn' };
    const project = createTokenProject({
      'designlint.config.json': { tokens: 'tokens.json', rules },
    });
    const { warnings } = await lint(project, 'a.css', 'a { gap: 4px; color: #0a66c2 }', options);
    expect(warnings.map(({ severity }) => severity)).toEqual(severities);
  });

  test.each([['always'], [[true, { ignore: ['gap'] }]]])('%j is no setting', async (setting) =>
    expect(await lint(createTokenProject(), 'a.css', 'a { gap: 4px }', { setting })).toMatchObject({
      errored: true,
      warnings: [],
      invalidOptionWarnings: [{ text: expect.stringContaining('design-lint/tokens') }],
    }),
  );

  test.each([
    ['a.css', undefined],
    ['a.scss', 'postcss-scss'],
  ])("in %s each fix has an edit, beside other rules'", async (name, customSyntax) => {
    const code = '/* 😀 */\r\na { margin: 4px 8px; top: 0px; gap: 7px }';
    const options = { computeEditInfo: true, customSyntax };
    const { warnings } = await lint(createTokenProject(), name, code, options);
    const edits = warnings.flatMap(({ fix }) => fix ?? []).sort((a, b) => b.range[0] - a.range[0]);
    const splice = (text, edit) =>
      text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
    expect(edits.reduce(splice, code)).toBe(
      '/* 😀 */\r\na { margin: var(--space-1) var(--space-2); top: 0; gap: 7px }',
    );
  });

  test('its cache does not outlive a token edit', () => {
    const project = createTokenProject({
      '.stylelintrc.json': { extends: 'design-lint/stylelint' },
      'a.css': 'a { color: var(--color-brand) }',
    });
    project.installSelf();
    const run = () => runHost(project, 'stylelint/bin/stylelint.mjs', 'a.css --cache');
    expect(run()).toBe('');
    project.write('tokens.json', { color: { other: { $type: 'color', $value: 'red' } } });
    expect(run()).toContain('--color-brand');
  });
});
