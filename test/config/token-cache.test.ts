import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { initLinter, loadConfig } from '../../src/entry/index.js';
import { createProject } from '../support/project.js';

const FOLDER = 'node_modules/.cache/design-lint';

const steps = (count, valueOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [n + 1, { $value: valueOf(n + 1) }]));

const tokensWith = (brand) => ({
  space: { $type: 'dimension', ...steps(100, (n) => `${n * 4}px`) },
  palette: { $type: 'color', ...steps(100, (n) => `rgb(0 ${n} 200)`) },
  color: {
    $type: 'color',
    brand: { $value: brand },
    text: { $value: '{palette.7}' },
    broken: { $value: '{palette.none}' },
  },
  card: { padding: { $type: 'dimension', $value: '{space.3}' } },
});

function largeProject(config = {}) {
  return createProject({
    'node_modules/.keep': '',
    'designlint.config.json': { tokens: 'tokens.json', themes: { dark: 'dark.json' }, ...config },
    'tokens.json': tokensWith('#ff0000'),
    'dark.json': { color: { text: { $type: 'color', $value: '#eeeeee' } } },
    'a.css': `.a { padding: 8px 13px; color: rgb(0 7 200); background: #f00; border-color: #fe0101; }
      .card { padding: 12px; margin: var(--space-22x); }`,
  });
}

const cacheFiles = (project) =>
  fs.existsSync(project.path(FOLDER))
    ? fs.readdirSync(project.path(FOLDER)).map((name) => `${FOLDER}/${name}`)
    : [];

async function withoutCache(project, args) {
  vi.stubEnv('DESIGN_LINT_CACHE', 'off');
  onTestFinished(() => vi.unstubAllEnvs());
  const result = await project.run(args);
  vi.unstubAllEnvs();
  return result;
}

/** Puts a spy in the place of a function of node:fs, also for those who have imported it. */
function spyOnFs(name) {
  const spy = vi.spyOn(fs, name);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

describe('the cache of a large set of tokens', () => {
  // A minute later, the files of a test have settled.
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    return () => vi.useRealTimers();
  });

  test.each([
    '--format json',
    'tokens --format json',
    'tokens --format json --theme dark',
    'audit',
    'audit --rule core/duplicate-value:error --rule core/consistent-naming:error --fix-dry-run',
    'validate',
  ])('changes nothing in "%s"', async (args) => {
    const project = largeProject();
    const expected = await withoutCache(project, args);
    expect(cacheFiles(project)).toEqual([]);
    expect(expected.stdout).toMatch(/color.(?:brand|broken)/);

    expect(await project.run(args)).toEqual(expected);
    expect(await project.run(args)).toEqual(expected);
  });

  test('is written once', async () => {
    const project = largeProject();
    await project.run('a.css');
    const [file] = cacheFiles(project);
    const { ino } = fs.statSync(project.path(file));

    await project.run('a.css');
    expect(cacheFiles(project)).toEqual([file]);
    expect(fs.statSync(project.path(file)).ino).toBe(ino);
  });

  test('spares a run the reading of the sources, also once they have been touched', async () => {
    const project = largeProject();
    project.write('b.css', '.b { gap: 8px }');
    const lint = () => initLinter(undefined, { cwd: project.root }).lintFiles('b.css');
    const expected = await lint();
    const read = spyOnFs('readFileSync');
    const sourcesRead = async () => {
      read.mockClear();
      expect(await lint()).toEqual(expected);
      const files = read.mock.calls.map(([file]) => file);
      return ['tokens.json', 'dark.json'].filter((name) => files.includes(project.path(name)));
    };
    expect(await sourcesRead()).toEqual([]);

    fs.utimesSync(project.path('dark.json'), 1000, 1000);
    expect(await sourcesRead()).toEqual(['dark.json']);
    expect(await sourcesRead()).toEqual([]);
  });

  test("serves the agents' hook too", async () => {
    const project = largeProject();
    await project.run('a.css');
    const [file] = cacheFiles(project);
    const { ino } = fs.statSync(project.path(file));

    const event = {
      hook_event_name: 'PostToolUse',
      tool_input: { file_path: 'a.css', content: '' },
    };
    const { stdout } = await project.run('--agent-hook', { stdin: JSON.stringify(event) });
    expect(stdout).toContain('var(--space-2)');
    expect(cacheFiles(project)).toEqual([file]);
    expect(fs.statSync(project.path(file)).ino).toBe(ino);
  });

  test('gives way to a second edit within one tick of the clock', async () => {
    const project = largeProject();
    const file = project.path('tokens.json');
    const { statSync } = fs;
    const first = statSync(file);
    spyOnFs('statSync').mockImplementation((name, options) =>
      name === file ? first : statSync(name, options),
    );
    vi.setSystemTime(first.ctimeMs);
    expect((await project.run('a.css')).stdout).toContain('var(--color-brand) instead of #f00');

    project.write('tokens.json', tokensWith('#fe0101'));
    vi.setSystemTime(first.ctimeMs + 60_000);
    expect((await project.run('a.css')).stdout).toContain('var(--color-brand) instead of #fe0101');
  });

  test('gives way when a file appears that a token points into', async () => {
    const project = largeProject();
    const far = { $type: 'dimension', $value: { $ref: 'other.json#/gap/$value' } };
    project.write('tokens.json', { ...tokensWith('#ff0000'), far });
    expect((await project.run('tokens')).stdout).not.toContain('13px');

    project.write('other.json', { gap: { $type: 'dimension', $value: '13px' } });
    expect((await project.run('tokens')).stdout).toContain('13px');
  });

  test('still knows where a token stood after its file has gone', async () => {
    const project = largeProject({ rules: { 'core/duplicate-value': 'error' } });
    const audit = async (between) => {
      const linter = initLinter(await loadConfig(project.root), { cwd: project.root });
      await linter.lintText('a {}', 'a.css');
      between?.();
      return linter.audit();
    };
    const expected = await audit();
    expect(expected[0].messages[0].line).toBeGreaterThan(100);
    expect(await audit(() => project.write('tokens.json', '{'))).toEqual(expected);
  });

  test.each([
    ['an alpha', { veil: { $type: 'color', $value: '#000000', alpha: 0.5 } }, 'rgb(0 0 0 / 0.5)'],
    ['a unit to add', { wide: { $type: 'dimension', $value: 13 } }, '13px'],
  ])('keeps the value of a theme that has %s', async (_, dark, css) => {
    const project = largeProject();
    project.write('dark.json', dark);
    const args = 'tokens --format json --theme dark';
    const expected = await project.run(args);
    expect(expected.stdout).toContain(css);
    expect(await project.run(args)).toEqual(expected);
  });

  test.each([
    ['a token', 'tokens.json', tokensWith('#fe0101')],
    [
      'the config',
      'designlint.config.json',
      { tokens: 'tokens.json', references: { css: { from: 'built.css' } }, rootFontSize: 10 },
    ],
    ['a generated stylesheet', 'built.css', ':root { --new-space-2: 8px; --new-space-3: 12px; }'],
  ])('gives way when %s changes', async (_, file, content) => {
    const project = largeProject({ references: { css: { from: 'built.css' } } });
    project.write('built.css', ':root { --old-space-2: 8px; --old-space-3: 12px; }');
    project.write('b.css', '.b { gap: 0.5rem; }');
    const before = await project.run('--format json');

    project.write(file, content);
    const after = await project.run('--format json');
    expect(after).not.toEqual(before);
    expect(after).toEqual(await withoutCache(project, '--format json'));
  });

  test.each([
    ['is cut short', (text) => text.slice(0, 500)],
    ['has another value in it', (text) => text.replaceAll('8px', '9px')],
    ['is empty', () => ''],
  ])('is made anew if it %s', async (_, damage) => {
    const project = largeProject();
    const expected = await project.run('a.css');
    const [file] = cacheFiles(project);
    const whole = project.read(file);

    project.write(file, damage(whole));
    expect(await project.run('a.css')).toEqual(expected);
    expect(project.read(file)).toBe(whole);
  });

  test('is done without where it cannot be written', async () => {
    const project = largeProject();
    project.write('node_modules/.cache', 'a file, where the folder would be');
    expect(await project.run('a.css')).toEqual(await withoutCache(project, 'a.css'));
  });

  test('is not kept for tokens that a script gives', () => {
    const project = largeProject({ tokens: 'tokens.mjs' });
    project.write('tokens.mjs', `export default ${JSON.stringify(tokensWith('#ff0000'))};`);
    expect(project.spawn('a.css').stdout).toContain('--space-2');
    expect(cacheFiles(project).filter((file) => file.includes('tokens-'))).toEqual([]);
  });
});
