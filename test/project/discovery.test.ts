import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

test('only node_modules and .git are ignored by default', async () => {
  const project = createConfiguredProject(
    empty('a.css', '.hidden/b.vue', 'dist/c.js', 'd.md', 'node_modules/e/f.css', '.git/g.css'),
  );
  expect(await project.lintedFiles()).toEqual(['.hidden/b.vue', 'a.css', 'dist/c.js']);
});

test('nested .gitignore files mean what they mean to git', async () => {
  const project = createConfiguredProject({
    ...empty(
      'a.min.css',
      'top.css',
      'out/a.css',
      'app/[id]/top.css',
      'app/[id]/keep.min.css',
      'app/[id]/x/gen.css',
      'app/[id]/own.css',
      'app/[id]/x/own.css',
      'app/gen.css',
      'Out/a.css',
    ),
    '.gitignore': '# note\r\n*.min.css\r\n/top.css\r\nout/\r\n',
    'out/.gitignore': '!a.css',
    'app/[id]/.gitignore': '!keep.min.css\ngen.css\n/own.css',
  });
  const git = (...args) => spawnSync('git', args, { cwd: project.root, encoding: 'utf8' }).stdout;
  git('init');
  const kept = git('ls-files', '--others', '--exclude-standard', '*.css').trim().split('\n');

  expect(kept).toHaveLength(5);
  expect(await project.lintedFiles()).toEqual(kept);
});

test('each later source of patterns overrides the earlier', async () => {
  const project = createConfiguredProject(
    {
      ...empty(
        'gen/a.css',
        'gen/b.css',
        'gen/c.css',
        'lib/a.css',
        'lib/b.css',
        'x.scss',
        'y.less',
        'z.css',
      ),
      '.gitignore': 'gen/\nlib/',
      '.designlintignore': '!gen/a.css\n!lib/\nlib/b.css',
      'more.ignore': 'z.css',
    },
    { ignoreFiles: ['!gen/b.css', './*.{scss,less}'] },
  );
  expect(await project.lintedFiles('--ignore-path more.ignore')).toEqual([
    'gen/a.css',
    'gen/b.css',
    'lib/a.css',
  ]);
});

test('a config in an ignored folder is not loaded', async () => {
  const project = createConfiguredProject(
    { 'a.css': '', 'old/designlint.config.json': '{', 'old/b.css': '' },
    { ignoreFiles: ['old'] },
  );
  expect(await project.lintedFiles()).toEqual(['a.css']);
});

test('patterns limit a search, but not a named file', async () => {
  const project = createConfiguredProject(empty('src/a.css', 'b.css'), {
    patterns: ['src/**/*.css'],
  });
  expect(await project.lintedFiles()).toEqual(['src/a.css']);
  expect(await project.lintedFiles('b.css')).toEqual(['b.css']);
});

test('paths are literal if they exist, and globs if not', async () => {
  const project = createConfiguredProject(
    empty('app/[id]/page.tsx', 'app/i/page.tsx', 'tokens/a.css'),
  );
  expect(await project.lintedFiles('app/[id]/page.tsx app/[id]')).toEqual(['app/[id]/page.tsx']);
  expect(await project.lintedFiles('**/*.css')).toEqual(['tokens/a.css']);
  expect(await project.lintedFiles('lint tokens')).toEqual(['tokens/a.css']);
  expect(await project.run('app/none.css')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('app/none.css'),
  });
});

test('a named file that is ignored, unknown or a token source is skipped', async () => {
  const project = createConfiguredProject(
    {
      'old.css': 'a { color: red }',
      'a.md': '',
      't.css': ':root { --ink: blue } a { color: red }',
    },
    { tokens: 't.css', ignoreFiles: ['old.css'] },
  );
  expect(await project.run('old.css a.md t.css')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect((await project.run('old.css --fail-on-empty')).code).toBe(2);
});

test('a loop of links ends', async () => {
  const project = createConfiguredProject(empty('src/a.css'));
  fs.symlinkSync(project.root, project.path('src/loop'), 'dir');
  expect(await project.lintedFiles()).toEqual(['src/a.css']);
});

test('invalid tokens are findings when a folder is linted, and a warning when only files are', async () => {
  const project = createConfiguredProject(
    { 'a.css': '', 't.json': { ink: { $value: '{none}' } } },
    { tokens: 't.json' },
  );
  expect(await project.run('.')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/t.json\n +2:3 +error .* tokens\/invalid/),
  });
  expect(await project.run('a.css')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Some tokens are invalid'),
  });
});

test.each([
  ['!./src/tokens.css', ['src/tokens.css']],
  ['!src/**', []],
])(
  'a token source is linted if ignoreFiles takes it back in by its path: %s',
  async (glob, linted) => {
    const project = createConfiguredProject(
      { 'src/tokens.css': ':root { --ink: #111 }' },
      { tokens: 'src/tokens.css', ignoreFiles: [glob] },
    );
    expect(await project.lintedFiles()).toEqual(linted);
  },
);
