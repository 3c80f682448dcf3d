import { expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

test.each(['', 'a.css', 'audit', 'report', '--update-baseline'])(
  'token files with no token fail "design-lint %s"',
  async (args) => {
    const project = createProject({
      'designlint.config.json': { tokens: 'vars.css' },
      'vars.css': '.card p { --ink: #111 }',
      'a.css': 'a { color: #111 }',
    });
    expect(await project.run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('There is no token in vars.css'),
    });
  },
);

test('one package with no token hides no finding of another', async () => {
  const project = createConfiguredProject({
    'a.css': 'a { gap: 8px }',
    'kit/designlint.config.json': { tokens: 'tokens.json' },
    'kit/tokens.json': {},
  });
  expect(await project.run('')).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('instead of 8px'),
  });
});

test('audit rules with no tokens get a warning', async () => {
  const project = createProject({
    'designlint.config.json': { rules: { 'core/colorspace': 'error' } },
  });
  expect((await project.run('audit')).stderr).toContain('has no "tokens"');
});

test('to name a file of an unread style language says so, once for its kind', async () => {
  const project = createConfiguredProject({ 'a.haml': '', 'b.haml': '', 'notes.md': '' });
  expect(await project.run('a.haml b.haml notes.md')).toMatchObject({
    code: 0,
    stderr: 'warning: .haml files are not read, so their styles are not checked.\n',
  });
  expect((await project.run('.')).stderr).toBe('');
});

test('the report says what its coverage leaves out', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'vars.css' },
    'vars.css': ':root { --space-1: 4px }',
    'a.css': 'a { gap: var(--space-1); color: red }',
    'b.haml': '',
  });
  const leftOut = /for want of tokens: colour, [^]*not read: \.haml \(1\)/;

  expect((await project.run('report')).stderr).toMatch(leftOut);
  expect(project.read('designlint-report.html')).toMatch(leftOut);
  expect(JSON.parse((await project.run('report --format json')).stdout).unchecked).toEqual({
    categories: expect.not.arrayContaining(['spacing']),
    unreadFiles: { '.haml': 1 },
  });
});

test.each([
  ['--ds-color-brand --ds-space-2 --ds-space-4', { prefix: 'ds' }],
  ['--colorBrand --space2 --space4', { case: 'camel' }],
  ['--my_app_color_brand --my_app_space_2 --my_app_space_4', { prefix: 'my-app', case: 'snake' }],
])('code that reads %s is told the setting that mends it', async (names, css) => {
  const uses = names.replace(/\S+/g, 'a { --x: var($&) }');
  const files = { 'a.css': uses, 'b.css': uses };
  const { stderr } = await createConfiguredProject(files).run('');
  expect(stderr.match(/"references": .*/g)).toEqual([
    `"references": { "css": ${JSON.stringify(css)} } in the config.`,
  ]);
  expect((await createConfiguredProject(files, { references: { css } }).run('')).stderr).toBe('');
});

test("a component's variables that end like tokens are no other spelling", async () => {
  const names = ['color-brand', 'space-2', 'space-4'];
  const rules = names.map(
    (name) => `a { --card-${name}: var(--${name}); top: var(--card-${name}) }`,
  );
  expect((await createConfiguredProject({ 'a.css': rules.join('') }).run('')).stderr).toBe('');
});

test.each([{ extends: [] }, { rules: { 'design-token/colors': 'off' } }])(
  'a config with no rule on says so: %j',
  async (config) => {
    const project = createConfiguredProject({ 'a.css': 'a { gap: 8px }' }, config);
    expect(await project.run('')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('designlint.config.json turns no rule on'),
    });
    expect((await project.run(['--rule', 'design-token/spacing: warn'])).stderr).toBe('');
  },
);
