import fs from 'node:fs';
import { expect, test } from 'vitest';
import { initLinter, loadConfig } from '../../src/entry/index.js';
import { BASE_TOKENS, createConfiguredProject } from '../support/project.js';

const BEFORE = '/* é */\r\na { gap: 8px }';
const AFTER = '/* é */\r\na { gap: var(--space-2) }';

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(`/*\x80\x81*/${text}`, 'latin1')],
])('a file in %s is written back in it', async (_, encode) => {
  const project = createConfiguredProject({ 'a.css': encode(BEFORE) });
  expect((await project.run('a.css')).stdout).toContain('2:10');
  await project.run('a.css --fix');
  expect(fs.readFileSync(project.path('a.css'))).toEqual(encode(AFTER));
});

test('a fix keeps the mode and the link, and leaves no other file', async () => {
  const project = createConfiguredProject({ 'real/a.css': BEFORE });
  fs.chmodSync(project.path('real/a.css'), 0o750);
  fs.symlinkSync('real/a.css', project.path('link.css'));

  expect((await project.run('--fix')).code).toBe(0);
  expect(project.read('real/a.css')).toBe(AFTER);
  expect(fs.statSync(project.path('real/a.css')).mode & 0o777).toBe(0o750);
  expect(fs.lstatSync(project.path('link.css')).isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(project.path('real'))).toEqual(['a.css']);
});

test('a file that does not parse is not rewritten, and stops no other', async () => {
  const project = createConfiguredProject({ 'a.css': `${BEFORE} b {`, 'b.css': BEFORE });
  expect((await project.run('--fix')).code).toBe(1);
  expect([project.read('a.css'), project.read('b.css')]).toEqual([`${BEFORE} b {`, AFTER]);
});

const pluginWith = (create) => ({
  rules: [{ name: 'own/rule', meta: { description: 'A test rule' }, create }],
});

test('a file that is edited meanwhile keeps the edit', async () => {
  const project = createConfiguredProject({ 'a.css': BEFORE });
  const editor = pluginWith(() => ({ onEnd: () => project.write('a.css', 'edited {}') }));
  const config = {
    tokens: BASE_TOKENS,
    extends: 'recommended',
    plugins: [editor],
    rules: { 'own/rule': 'error' },
  };

  const [{ messages }] = await initLinter(config, { cwd: project.root, onWarning() {} }).lintFiles(
    'a.css',
    { fix: true },
  );
  expect(messages[0]).toMatchObject({
    ruleId: 'file-error',
    message: expect.stringContaining('it changed while'),
  });
  expect(project.read('a.css')).toBe('edited {}');
});

test('a fix after which the text does not parse is undone', async () => {
  const breaker = pluginWith((context) => ({
    Declaration: ({ range }) =>
      context.report({ range, message: 'No.', fix: { range, text: '"' } }),
  }));
  const result = await initLinter({ plugins: [breaker], rules: { 'own/rule': 'error' } }).lintText(
    BEFORE,
    'a.css',
    { fix: true },
  );
  expect([result.output, result.errorCount]).toEqual([undefined, 1]);
});

test("the API finds the project's config, and lintText writes nothing", async () => {
  const project = createConfiguredProject({ 'src/a.css': BEFORE });
  const env = { cwd: project.path('src'), onWarning() {} };

  for (const linter of [
    initLinter(undefined, env),
    initLinter(await loadConfig(project.root), env),
  ]) {
    expect(await linter.lintText(`\uFEFF${BEFORE}`, 'a.css', { fix: true })).toMatchObject({
      filePath: project.path('src/a.css'),
      output: `\uFEFF${AFTER}`,
      messages: [],
    });
  }
  expect(project.read('src/a.css')).toBe(BEFORE);
});

test('a bad config rejects on first use, not on creation', async () => {
  const linter = initLinter({ rulez: {} });
  await expect(linter.lintText('', 'a.css')).rejects.toThrow('Did you mean "rules"?');
});
