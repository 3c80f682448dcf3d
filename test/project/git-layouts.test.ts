import { describe, expect, test } from 'vitest';
import { BASE_TOKENS, BIN, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const COMMAND = `"${process.execPath}" "${BIN}"`;
const RAW = '.a { padding: 8px; }\n';

/** A repository whose only config is in web/. */
function withWebFolder(files = {}, config = {}) {
  const repository = createRepository({
    'web/designlint.config.json': { tokens: BASE_TOKENS, ...config },
    ...files,
  });
  repository.git('rm', 'designlint.config.json');
  repository.commitAll();
  return repository;
}

describe('a hook that changes folder in a linked worktree', () => {
  async function inWorktree(flags) {
    const repository = withWebFolder(
      { 'web/src/old.css': RAW },
      { ignoreFiles: ['src/skipped/**'] },
    );
    if (flags.includes('--staged')) await repository.run('--update-baseline', { cwd: 'web' });
    repository.commitAll();
    const linked = createProject();
    repository.git('worktree', 'add', linked.root);
    repository.installHook(`sh -c 'cd web && ${COMMAND} ${flags}'`);

    return (files) => {
      for (const [name, text] of Object.entries(files)) linked.write(name, text);
      repository.git('-C', linked.root, 'add', '--all');
      return repository.git('-C', linked.root, 'commit', '--message', 'next');
    };
  }

  test('stops a staged finding', async () => {
    const commit = await inWorktree('--staged src');
    expect(commit({ 'web/src/new.css': RAW })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('instead of 8px'),
    });
  });

  test('heeds the baseline and ignoreFiles', async () => {
    const commit = await inWorktree('--staged');
    expect(commit({ 'web/src/old.css': `\n${RAW}`, 'web/src/skipped/a.css': RAW }).code).toBe(0);
  });

  test('leaves untouched files out of --changed', async () => {
    const commit = await inWorktree('--changed main');
    expect(commit({ 'web/src/new.css': '' }).code).toBe(0);
  });
});

test('a hook at the root heeds the baseline beside an inner config', async () => {
  const repository = withWebFolder({ 'web/a.css': RAW });
  await repository.run('--update-baseline', { cwd: 'web' });

  repository.stage('web/a.css', `\n${RAW}`);
  expect(await repository.findings('--staged')).toEqual([]);
  repository.stage('web/a.css', RAW + RAW);
  expect(await repository.findings('web/a.css')).toEqual([expect.stringContaining('a.css:2')]);
});

describe('a file that no config covers', () => {
  test.each(['--staged', '--changed HEAD', 'tool.js'])('is skipped by %s', async (args) => {
    const repository = withWebFolder();
    repository.stage('tool.js', 'export {};\n');
    expect((await repository.run(args)).code).toBe(0);
  });

  test('is an error where the repository has no config at all', async () => {
    const repository = createRepository();
    repository.git('rm', 'designlint.config.json');
    repository.stage('a.css', RAW);
    expect((await repository.run('--staged')).code).toBe(2);
  });
});

describe('the files that count', () => {
  test('include a tracked one that matches .gitignore, but not its neighbours', async () => {
    const repository = createRepository({ '.gitignore': 'lib\n', 'lib/built.css': RAW });
    repository.write('lib/deep/kept.css', RAW);
    repository.git('add', '--force', 'lib/deep/kept.css');

    expect(await repository.lintedFiles()).toEqual(['lib/deep/kept.css']);
    expect(await repository.lintedFiles('--staged')).toEqual(['lib/deep/kept.css']);
  });

  test('leave out what .git/info/exclude names, in a linked worktree too', async () => {
    const repository = createRepository({ 'a.css': RAW });
    const linked = createProject();
    repository.git('worktree', 'add', linked.root);
    repository.write('.git/info/exclude', 'scratch/\n');

    for (const project of [repository, linked]) {
      project.write('scratch/b.css', RAW);
      expect(await project.lintedFiles()).toEqual(['a.css']);
    }
  });

  test('leave out a submodule, unless it is named', async () => {
    const repository = createRepository({ 'a.css': RAW });
    repository.addSubmodule('theme', createRepository({ 'b.css': RAW }));

    expect(await repository.lintedFiles()).toEqual(['a.css']);
    expect(await repository.lintedFiles('**/*.css')).toEqual(['a.css']);
    expect(await repository.lintedFiles('theme')).toEqual(['theme/b.css']);
    expect(await repository.lintedFiles('theme/*.css')).toEqual(['theme/b.css']);
  });
});

test('--fix edits no token file in a submodule or a package', async () => {
  const tokens = (name) => JSON.stringify({ [name]: { $value: 'hsl(240 100% 50%)' } });
  const files = ['own.json', 'design/tokens.json', 'node_modules/kit/tokens.json'];
  const repository = createRepository(
    { [files[0]]: tokens('a'), [files[2]]: tokens('c') },
    { tokens: files, rules: { 'core/colorspace': 'error' } },
  );
  repository.addSubmodule('design', createRepository({ 'tokens.json': tokens('b') }));

  await repository.run('--fix');
  expect(files.map((name) => repository.read(name).includes('#0000ff'))).toEqual([
    true,
    false,
    false,
  ]);
});

test('diff --against takes a submodule at the commit that the ref records', async () => {
  const gap = (value) => ({ gap: { $type: 'dimension', $value: value } });
  const repository = createRepository({}, { tokens: 'design/tokens.json' });
  repository.addSubmodule('design', createRepository({ 'tokens.json': gap('4px') }));
  repository.write('design/tokens.json', gap('8px'));
  repository.git('-C', 'design', 'commit', '--all', '--message', 'wider');

  const { stdout, stderr } = await repository.run('diff --against HEAD');
  expect(stderr).toBe('');
  expect(stdout).toMatch(/gap[^]*4px[^]*8px/);
});
