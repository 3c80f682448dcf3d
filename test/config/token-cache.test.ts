import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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

describe('the cache of a large set of tokens', () => {
  test.each([
    '--format json',
    'tokens --format json',
    'tokens --format json --theme dark',
    'audit',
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
