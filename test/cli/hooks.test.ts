import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, createConfiguredProject, ROOT } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const COMMAND = `"${process.execPath}" "${BIN}"`;
const LINT_STAGED = `"${process.execPath}" "${path.join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js')}"`;

const RAW = '.a { padding: 8px; }\n';
const FIXED = '.a { padding: var(--space-2); }\n';
const OFF_SCALE = '.z { padding: 7px; }\n';
const MIDDLE = '\n.b { top: 0; }\n.c { top: 0; }\n.d { top: 0; }\n\n';

describe('a pre-commit hook with --staged', () => {
  const withHook = (flags, files = { 'a.css': MIDDLE }) => {
    const repository = createRepository(files);
    repository.installHook(`${COMMAND} --staged ${flags}`);
    return {
      ...repository,
      commit: (...args) => repository.git('commit', '--message', 'next', ...args),
    };
  };

  test('stops a staged finding, though the working copy is clean', () => {
    const repository = withHook('');
    repository.stage('a.css', RAW);
    repository.write('a.css', FIXED);

    const { code, stderr } = repository.commit();
    expect(code).toBe(1);
    expect(stderr).toContain('Use var(--space-2) instead of 8px.');
  });

  test('lets a commit pass whose findings are not staged', () => {
    const repository = withHook('', { 'a.css': MIDDLE, 'old.css': RAW });
    repository.stage('a.css', FIXED);
    repository.write('a.css', RAW);
    repository.write('untracked.css', RAW);
    expect(repository.commit().code).toBe(0);
  });

  test('commits the fix of a partly staged file, and keeps the other edits unstaged', () => {
    const repository = withHook('--fix');
    repository.stage('a.css', RAW + MIDDLE);
    repository.write('a.css', RAW + MIDDLE + RAW);

    expect(repository.commit().code).toBe(0);
    expect(repository.show('HEAD:a.css')).toBe(FIXED + MIDDLE);
    expect(repository.read('a.css')).toBe(FIXED + MIDDLE + RAW);
    expect(repository.git('status', '--short').stdout).toBe(' M a.css\n');
  });

  test('leaves the working copy alone where an unstaged edit is on the fixed line', () => {
    const repository = withHook('--fix');
    repository.stage('a.css', RAW);
    repository.write('a.css', '.renamed { padding: 8px; }\n');

    const { code, stderr } = repository.commit();
    expect(code).toBe(0);
    expect(stderr).toContain('the working copy is left as it is');
    expect(repository.show('HEAD:a.css')).toBe(FIXED);
    expect(repository.read('a.css')).toBe('.renamed { padding: 8px; }\n');
  });

  test('fixes under commit --all, whose index is a temporary one', () => {
    const repository = withHook('--fix');
    repository.write('a.css', RAW);

    expect(repository.commit('--all').code).toBe(0);
    expect(repository.show('HEAD:a.css')).toBe(FIXED);
    expect(repository.git('status', '--short').stdout).toBe('');
  });

  test('leaves no revert in the index after a commit of named paths', () => {
    const repository = withHook('--fix');
    repository.stage('other.css', MIDDLE);
    repository.write('a.css', RAW);

    expect(repository.commit('a.css').code).toBe(0);
    expect(repository.show('HEAD:a.css')).toBe(FIXED);
    expect(repository.git('status', '--short').stdout).toBe('A  other.css\n');
  });

  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const asItIs = (text) => text;

  test.each([
    ['core.autocrlf and an LF working copy', '', 'true', asItIs],
    ['eol=lf and a CRLF working copy', '*.css text eol=lf', 'false', crlf],
  ])('keeps the line ends with %s', (_, attributes, autocrlf, ends) => {
    const repository = withHook('--fix', { '.gitattributes': attributes });
    repository.git('config', 'core.autocrlf', autocrlf);
    repository.stage('whole.css', ends(RAW + MIDDLE));
    repository.stage('part.css', ends(RAW + MIDDLE));
    repository.write('part.css', ends(RAW + MIDDLE + OFF_SCALE));

    expect(repository.commit().stderr).not.toContain('unstaged');
    expect(repository.show('HEAD:whole.css')).toBe(FIXED + MIDDLE);
    expect(repository.read('whole.css')).toBe(ends(FIXED + MIDDLE));
    expect(repository.read('part.css')).toBe(ends(FIXED + MIDDLE + OFF_SCALE));
  });

  test.each([
    ['CRLF', crlf(MIDDLE)],
    ['mixed line ends', MIDDLE + crlf(MIDDLE)],
  ])('does not renormalise a blob with %s under text=auto', (_, rest) => {
    const repository = withHook('--fix', { 'a.css': rest });
    repository.stage('.gitattributes', '* text=auto\n');
    repository.stage('a.css', crlf(RAW) + rest);

    expect(repository.commit().code).toBe(0);
    expect(repository.show('HEAD:a.css')).toBe(crlf(FIXED) + rest);
    expect(repository.read('a.css')).toBe(crlf(FIXED) + rest);
  });

  test('takes odd names, deleted files and CRLF as they come', () => {
    const repository = withHook('--fix', {
      'gone.css': RAW,
      '.gitattributes': '*.css text eol=crlf\n',
    });
    const name = 'app/[id]/-é $(x).css';
    repository.git('rm', 'gone.css');
    repository.stage(name, RAW.replace('\n', '\r\n'));

    expect(repository.commit().code).toBe(0);
    expect(repository.show(`HEAD:${name}`)).toBe(FIXED);
    expect(repository.read(name)).toBe(FIXED.replace('\n', '\r\n'));
  });

  test('applies the baseline to the staged text', async () => {
    const repository = withHook('', { 'a.css': OFF_SCALE });
    await repository.run('--update-baseline');
    repository.stage('a.css', MIDDLE + OFF_SCALE);
    repository.write('a.css', '');
    expect(repository.commit().code).toBe(0);

    repository.stage('a.css', OFF_SCALE + OFF_SCALE);
    expect(repository.commit().code).toBe(1);
  });
});

describe('lint-staged', () => {
  const withLintStaged = () => {
    const repository = createRepository({
      'a.css': MIDDLE,
      '.lintstagedrc.json': { '*': `${COMMAND} --fix` },
    });
    repository.installHook(LINT_STAGED);
    return repository;
  };

  test('commits the fixes, keeps unstaged edits, and passes over other files', () => {
    const repository = withLintStaged();
    repository.stage('notes.md', '#fff');
    repository.stage('a.css', RAW + MIDDLE);
    repository.write('a.css', RAW + MIDDLE + OFF_SCALE);

    expect(repository.git('commit', '--message', 'next').code).toBe(0);
    expect(repository.show('HEAD:a.css')).toBe(FIXED + MIDDLE);
    expect(repository.read('a.css')).toBe(FIXED + MIDDLE + OFF_SCALE);
  });

  test('stops a commit with a finding that has no fix', () => {
    const repository = withLintStaged();
    repository.stage('a.css', OFF_SCALE);

    const { code, stderr } = repository.git('commit', '--message', 'next');
    expect(code).toBe(1);
    expect(stderr).toContain('7px is not a spacing token.');
  });
});

describe('--changed', () => {
  test('takes what the branch has changed, saved or not, and not what main has since', async () => {
    const repository = createRepository({ 'old.css': RAW, 'edited.css': '', 'src/gone.css': RAW });
    repository.git('branch', 'feature');
    repository.write('old.css', RAW + RAW);
    repository.commitAll();
    repository.git('switch', 'feature');
    repository.write('src/committed.css', RAW);
    repository.git('rm', 'src/gone.css');
    repository.commitAll();
    repository.write('edited.css', RAW);
    repository.write('src/untracked.css', RAW);

    expect(await repository.lintedFiles('--changed main')).toEqual([
      'edited.css',
      'src/committed.css',
      'src/untracked.css',
    ]);
    expect(await repository.lintedFiles('--changed main', { cwd: 'src' })).toEqual([
      'src/committed.css',
      'src/untracked.css',
    ]);
  });

  test('refuses a ref that does not exist', async () => {
    const { code, stderr } = await createRepository().run('--changed mian');
    expect(code).toBe(2);
    expect(stderr).toContain('"mian" is no commit');
  });

  test('refuses to run outside a repository', async () => {
    const { code, stderr } = await createConfiguredProject().run('--changed main');
    expect(code).toBe(2);
    expect(stderr).toContain('not a git repository');
  });
});

test('shards share out the files, each to exactly one', async () => {
  const names = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}.css`);
  const project = createConfiguredProject(Object.fromEntries(names.map((name) => [name, RAW])));
  const shards = await Promise.all(
    [1, 2, 3].map((index) => project.lintedFiles(`--shard ${index}/3`)),
  );

  expect(shards.map(({ length }) => length)).toEqual([2, 2, 1]);
  expect(shards.flat().sort()).toEqual(names);
  expect((await project.run('--shard 4/3')).code).toBe(2);
});
