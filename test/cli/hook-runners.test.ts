import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BIN, ROOT } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const RAW = '.a { padding: 8px; }\n';
const FIXED = '.a { padding: var(--space-2); }\n';
const OFF_SCALE = '.z { padding: 7px; }\n';

const hasPreCommit = spawnSync('pre-commit', ['--version']).status === 0;

function withCommandInstalled(files) {
  const repository = createRepository({
    '.gitignore': 'node_modules\n',
    'package.json': { private: true },
    ...files,
  });
  fs.mkdirSync(repository.path('node_modules/.bin'), { recursive: true });
  fs.symlinkSync(BIN, repository.path('node_modules/.bin/design-lint'));
  return repository;
}

test('husky commits the fixes, and stops what has none', () => {
  const repository = withCommandInstalled({
    '.husky/pre-commit': 'npx design-lint --staged --fix\n',
  });
  spawnSync(process.execPath, [path.join(ROOT, 'node_modules/husky/bin.js')], {
    cwd: repository.root,
  });

  repository.stage('a.css', RAW);
  expect(repository.git('commit', '--message', 'next').code).toBe(0);
  expect(repository.show('HEAD:a.css')).toBe(FIXED);

  repository.stage('a.css', OFF_SCALE);
  expect(repository.git('commit', '--message', 'next').stderr).toContain('7px is not a spacing');
  expect(repository.show('HEAD:a.css')).toBe(FIXED);
});

test.runIf(hasPreCommit)(
  "pre-commit installs the hook, which runs the project's own command",
  () => {
    const manifest = '.pre-commit-hooks.yaml';
    const hooks = createRepository({ [manifest]: fs.readFileSync(path.join(ROOT, manifest)) });
    const rev = hooks.git('rev-parse', 'HEAD').stdout.trim();
    const repository = withCommandInstalled({
      '.pre-commit-config.yaml': {
        repos: [{ repo: hooks.root, rev, hooks: [{ id: 'design-lint', args: ['--fix'] }] }],
      },
    });
    const run = () =>
      spawnSync('pre-commit', ['run'], {
        cwd: repository.root,
        env: { ...process.env, PRE_COMMIT_HOME: hooks.path('store') },
        encoding: 'utf8',
      });

    repository.stage('notes.md', '#fff');
    repository.stage('a.css', RAW);
    expect(run().stdout).toContain('files were modified by this hook');
    expect(repository.read('a.css')).toBe(FIXED);

    repository.git('add', 'a.css');
    expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining('Passed') });
  },
);
