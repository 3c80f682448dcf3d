import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { progressOn } from '../../src/cli/progress.js';
import { createProject } from '../support/project.js';

const CACHE = 'node_modules/.cache/design-lint/results';
const tokensWith = (gap) => ({ space: { $type: 'dimension', gap: { $value: gap } } });

function sampleProject(config = {}, files = {}) {
  return createProject({
    'designlint.config.json': { tokens: 'tokens.json', ...config },
    'tokens.json': tokensWith('8px'),
    'a.css': '.a { padding: 8px; margin: var(--space-own); }',
    ...files,
  });
}

/** A plugin that says on standard error which files it is run on. */
const pluginSaying = (word) => `export default { rules: [{
  name: 'spy/all',
  meta: { description: 'Reports every declaration' },
  create(context) {
    console.error('linted');
    return { Declaration: (node) => context.report({ node, message: '${word}' }) };
  },
}] };`;

describe('--cache', () => {
  test('spares the work, until the plugin changes', () => {
    const project = sampleProject(
      { plugins: ['./spy.mjs'], rules: { 'spy/all': 'warn' }, patterns: ['*.css'] },
      { 'spy.mjs': pluginSaying('first') },
    );
    const cold = project.spawn('--cache');
    expect(cold.stderr).toBe('linted\n');
    expect(project.spawn('--cache')).toEqual({ ...cold, stderr: '' });

    project.write('spy.mjs', pluginSaying('second'));
    expect(project.spawn('--cache').stdout).toContain('second');
  });

  test.each([
    ['the file', 'a.css', '.a { padding: 9px; }'],
    ['a token', 'tokens.json', tokensWith('6px')],
    [
      'the config',
      'designlint.config.json',
      { tokens: 'tokens.json', rootFontSize: 8, rules: { 'design-token/spacing': 'warn' } },
    ],
    ['a variable in another file', 'b.css', '.b { --space-own: 0; }'],
  ])('gives what an uncached run does after a change to %s', async (_, name, content) => {
    const project = sampleProject();
    const before = await project.run('a.css --cache --format json');
    project.write(name, content);

    const after = await project.run('a.css --cache --format json');
    expect(after).toEqual(await project.run('a.css --format json'));
    expect(after).not.toEqual(before);
  });

  test('still fixes a file whose findings it has', async () => {
    const project = sampleProject();
    await project.run('--cache');
    await project.run('--cache --fix');
    expect(project.read('a.css')).toContain('padding: var(--space-gap)');
  });

  test.each([
    ['cut short', (text) => text.slice(0, -20)],
    ['edited', (text) => text.replace('instead of', 'in place of')],
    ['not a cache', () => '\0\0'],
  ])('is ignored when it is %s', async (_, damage) => {
    const project = sampleProject();
    const sound = await project.run('--cache');
    project.write(CACHE, damage(project.read(CACHE)));
    expect(await project.run('--cache')).toEqual(sound);
  });

  test('goes where --cache-location says', async () => {
    const project = sampleProject();
    await project.run('--cache-location tmp/');
    await project.run('--cache --cache-location .lintcache');
    expect(project.read('tmp/results')).toBe(project.read('.lintcache'));
  });
});

test('--watch follows files, tokens and the config, and outlives a broken one', async () => {
  const project = sampleProject();
  const output = { stdout: '', stderr: '' };
  const controller = new AbortController();
  const running = project.run('--watch', { signal: controller.signal, output });

  const shows = async (stream, text) => {
    await vi.waitFor(() => expect(output[stream]).toContain(text), { timeout: 10_000 });
    await vi.waitFor(() => expect(output.stderr).toMatch(/Watching for changes.\n$/), {
      timeout: 10_000,
    });
    Object.assign(output, { stdout: '', stderr: '' });
  };
  try {
    await shows('stdout', 'Use var(--space-gap) instead of 8px.');
    project.write('new.css', '.b { gap: 11px; }');
    await shows('stdout', '11px is not a spacing token.');
    project.write('tokens.json', tokensWith('11px'));
    await shows('stdout', 'Use var(--space-gap) instead of 11px.');
    project.write('designlint.config.json', '{');
    await shows('stderr', 'Failed to load config');
    project.write('designlint.config.json', {
      tokens: 'tokens.json',
      references: { css: { prefix: 'ds' } },
    });
    await shows('stdout', 'Use var(--ds-space-gap) instead of 11px.');
  } finally {
    controller.abort();
  }
  expect((await running).code).toBe(0);
}, 60_000);

test('progress shows only on a terminal and in a long run, and is cleared', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const stderr = { isTTY: true, write: (text) => written.push(text) };
  expect(progressOn({ stderr: { ...stderr, isTTY: false }, env: {} })).toBeUndefined();

  const progress = progressOn({ stderr, env: {} });
  progress(1, 3);
  vi.advanceTimersByTime(1500);
  progress(2, 3);
  progress(3, 3);
  expect(written).toEqual(['\r\x1b[KLinting 2 of 3 files\r', '\r\x1b[K']);
});
