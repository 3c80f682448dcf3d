import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createConfiguredProject, ROOT } from '../support/project.js';

const CACHE = `node_modules/.cache/design-lint/code-${process.version}-${process.arch}`;
const PACKAGE = 'node_modules/design-lint';

/** A project with a copy of the package, and so with a cache of code of its own. */
function installed() {
  const project = createConfiguredProject({
    'a.css': 'a { gap: 8px }',
    'b.scss': 'a { gap: 8px }',
  });
  for (const name of ['package.json', 'dist/chunks', 'dist/src/cli/bin.js'])
    fs.cpSync(path.join(ROOT, name), project.path(`${PACKAGE}/${name}`), { recursive: true });

  const lint = (file = 'a.css', env = {}) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`${PACKAGE}/dist/src/cli/bin.js`, file],
      { cwd: project.root, encoding: 'utf8', env: { ...process.env, ...env } },
    );
    expect([status, stderr]).toEqual([1, '']);
    return stdout;
  };
  return { project, lint, inode: () => fs.statSync(project.path(CACHE)).ino };
}

test('compiled code is written once, and again when a run needs another chunk', () => {
  const { lint, inode } = installed();
  const [report, first] = [lint(), inode()];
  expect([lint(), inode()]).toEqual([report, first]);

  lint('b.scss');
  expect(inode()).not.toBe(first);
});

test('damaged code is never run', () => {
  const { project, lint } = installed();
  const report = lint();
  const whole = fs.readFileSync(project.path(CACHE));

  for (const damaged of [Buffer.from(whole).fill(0xff, 5000), whole.subarray(0, 5000), 'x']) {
    project.write(CACHE, damaged);
    expect(lint()).toBe(report);
    expect(fs.statSync(project.path(CACHE)).size).toBeGreaterThan(whole.length / 2);
  }
});

test('the code gives way to a patch of the package that keeps its length', () => {
  const { project, lint } = installed();
  expect(lint()).toContain('instead of 8px');

  for (const name of fs.readdirSync(project.path(`${PACKAGE}/dist/chunks`))) {
    const file = `${PACKAGE}/dist/chunks/${name}`;
    project.write(file, project.read(file).replaceAll('instead of', 'INSTEAD OF'));
  }
  expect(lint()).toContain('INSTEAD OF 8px');
});

test('a run does without the cache where that is off or cannot be written', () => {
  const { project, lint } = installed();
  const report = lint('a.css', { DESIGN_LINT_CACHE: 'off' });
  expect(lint('a.css', { DESIGN_LINT_CACHE: 'read' })).toBe(report);
  expect(fs.existsSync(project.path('node_modules/.cache'))).toBe(false);

  project.write('node_modules/.cache', 'a file, where the folder would be');
  expect(lint()).toBe(report);
});
