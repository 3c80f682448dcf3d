import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { BIN, createConfiguredProject } from '../support/project.js';

const SOURCE = 'a {\n  gap: 8px;\n  color: #0a66c2;\n}\n';
const FIXED = 'a {\n  gap: var(--space-2);\n  color: var(--color-brand);\n}\n';
const MIXED = { rules: { 'design-token/spacing': 'error', 'design-token/colors': 'warn' } };
const setUp = (config = MIXED) => createConfiguredProject({ 'a.css': SOURCE }, config);

test('stylish', async () => {
  expect(await setUp().run('')).toEqual({
    code: 1,
    stderr: '',
    stdout: `a.css
  2:8   error    Use var(--space-2) instead of 8px.  design-token/spacing
  3:10  warning  Use var(--color-brand) instead of #0a66c2.  design-token/colors

✖ 2 problems (1 error, 1 warning)
  2 fixable with --fix.
`,
  });
});

test("json has ESLint's shape", async () => {
  const project = setUp();
  expect(JSON.parse((await project.run('--format json --quiet')).stdout)).toEqual([
    {
      filePath: project.path('a.css'),
      messages: [
        {
          ruleId: 'design-token/spacing',
          severity: 2,
          grade: 'fixable',
          message: 'Use var(--space-2) instead of 8px.',
          line: 2,
          column: 8,
          endLine: 2,
          endColumn: 11,
          fix: { range: [11, 14], text: 'var(--space-2)' },
        },
      ],
      errorCount: 1,
      warningCount: 0,
      fixableErrorCount: 1,
      fixableWarningCount: 0,
    },
  ]);
});

test.each([
  ['', { isTTY: true }, true],
  ['', {}, false],
  ['', { isTTY: true, env: { NO_COLOR: '1' } }, false],
  ['--no-color', { isTTY: true }, false],
  ['', { env: { FORCE_COLOR: '1' } }, true],
])('colour with "%s" and %j: %s', async (args, terminal, isColored) => {
  expect((await setUp().run(args, terminal)).stdout.includes('\x1b[')).toBe(isColored);
});

test("a file's name cannot steer the terminal", async () => {
  const { stdout } = await createConfiguredProject({ 'a\x1b[2J.css': SOURCE }).run('');
  expect(stdout).toContain('a\\x1b[2J.css');
});

test.each([
  ['', 0],
  ['--max-warnings 1', 0],
  ['--max-warnings 0', 1],
  ['--max-warnings 0 --quiet', 1],
  ['--max-warnings many', 2],
  ['--format jsno', 2],
  ['--frobnicate', 2],
  ['--rule nothing', 2],
  ['--ignore-path none', 2],
  ['a.css --stdin-filename b.css', 2],
  ['--help', 0],
  ['--version', 0],
])('with one warning, "%s" exits with %i', async (args, code) => {
  expect((await setUp({ rules: { 'design-token/colors': 'warn' } }).run(args)).code).toBe(code);
});

test('a stack trace needs --debug', async () => {
  expect((await setUp().run('none.css')).stderr).not.toMatch(/^\s+at /m);
  expect((await setUp().run('none.css --debug')).stderr).toMatch(/^\s+at /m);
});

test('--output makes its folder and leaves standard output empty', async () => {
  const project = setUp();
  expect(await project.run('--output out/report.txt', { isTTY: true })).toMatchObject({
    code: 1,
    stdout: '',
  });
  expect(project.read('out/report.txt')).toMatch(/^a.css\n/);
});

test('--fix --quiet leaves warnings alone', async () => {
  const project = setUp();
  await project.run('--fix --quiet');
  expect(project.read('a.css')).toBe(SOURCE.replace('8px', 'var(--space-2)'));
});

test('--fix-dry-run prints a diff that git applies, and writes nothing', async () => {
  const project = setUp();
  const { stdout } = await project.run('--fix-dry-run');
  expect(project.read('a.css')).toBe(SOURCE);
  spawnSync('git', ['apply'], { cwd: project.root, input: stdout });
  expect(project.read('a.css')).toBe(FIXED);
});

describe('standard input', () => {
  test('is linted under the given name', async () => {
    const { code, stdout } = await setUp().run('--stdin-filename new/b.scss', {
      stdin: '// x\na { gap: 8px }',
    });
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^new.b.scss\n {2}2:10/)]);
  });

  test('comes back fixed, and the file is left alone', async () => {
    const project = setUp();
    expect((await project.run('--stdin-filename a.css --fix', { stdin: SOURCE })).stdout).toBe(
      FIXED,
    );
    expect(project.read('a.css')).toBe(SOURCE);
  });
});

test('a long report comes through a pipe whole, and a closed pipe is no crash', () => {
  const project = createConfiguredProject({ 'a.css': SOURCE.repeat(1000) });
  const pipe = (reader) =>
    spawnSync('sh', ['-c', `"$0" "$1" -f json | ${reader}`, process.execPath, BIN], {
      cwd: project.root,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
  expect(JSON.parse(pipe('(sleep 0.3; cat)').stdout)[0].errorCount).toBe(2000);
  expect(pipe('head -c 1')).toMatchObject({ stdout: '[', stderr: '' });
});

test('the help has every flag of a lint run under a task', async () => {
  const { stdout } = await setUp().run('lint --help');
  expect(/^Options:\n((?: .*\n)+)/m.exec(stdout)[1].trim()).toMatch(/^-h, --help .*$/);
  expect(stdout).toMatch(/^Fixing:\n +--fix /m);
});
