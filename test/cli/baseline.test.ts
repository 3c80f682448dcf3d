import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const BASELINE = 'designlint-baseline.json';
const SEVEN = '.a { padding: 7px; }\n';
const NINE = '.b { margin: 9px; }\n';

async function withBaseline(files) {
  const project = createConfiguredProject(files);
  expect((await project.run('--update-baseline')).code).toBe(0);
  const entries = () =>
    JSON.parse(project.read(BASELINE)).findings.map(
      ({ file, content, count }) => `${file} ${content} ×${count}`,
    );
  return { ...project, entries };
}

test('is written sorted and versioned, an entry to a line', async () => {
  const project = await withBaseline({ 'b.css': NINE + SEVEN + SEVEN, 'a.css': SEVEN });
  expect(project.read(BASELINE)).toBe(`{
  "version": 1,
  "findings": [
    {"file":"a.css","rule":"design-token/spacing","content":"7px","count":1},

    {"file":"b.css","rule":"design-token/spacing","content":"7px","count":2},
    {"file":"b.css","rule":"design-token/spacing","content":"9px","count":1}
  ]
}
`);
});

test('keeps moved and reformatted values accepted', async () => {
  const project = await withBaseline({ 'a.css': `${SEVEN}.c { color: rgb(1, 2, 3); }` });
  project.write(
    'a.css',
    `.c {\r\n  color: rgb(\r\n    1,\r\n    2,\r\n    3\r\n  );\r\n}\r\n${SEVEN}`,
  );
  expect(await project.run('')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(await project.findings('--no-baseline')).toHaveLength(2);
});

test('fails a new value, one more copy of an old one, and a copy in another file', async () => {
  const project = await withBaseline({ 'a.css': SEVEN });
  project.write('a.css', SEVEN + NINE + SEVEN);
  project.write('b.css', SEVEN);
  expect(await project.findings()).toEqual([
    expect.stringMatching(/^a.css:2 9px/),
    expect.stringMatching(/^a.css:3 7px.*The baseline accepts 1 of the 2 in this file.$/),
    expect.stringMatching(/^b.css:1 7px/),
  ]);
});

test('is picked up from a folder below it', async () => {
  const project = await withBaseline({ 'src/a.css': SEVEN });
  expect((await project.run('', { cwd: 'src' })).code).toBe(0);
});

test('--prune-baseline only shrinks it', async () => {
  const project = await withBaseline({ 'a.css': SEVEN + SEVEN + NINE, 'gone.css': SEVEN });
  project.write('a.css', SEVEN + NINE + NINE);
  project.write('new.css', SEVEN);
  fs.rmSync(project.path('gone.css'));

  expect((await project.run('--prune-baseline')).code).toBe(1);
  expect(project.entries()).toEqual(['a.css 7px ×1', 'a.css 9px ×1']);
});

test.each(['--update-baseline', '--prune-baseline'])(
  "%s on some files leaves the others' entries",
  async (flag) => {
    const project = await withBaseline({ 'a.css': SEVEN, 'b.css': SEVEN });
    project.write('a.css', '');
    project.write('b.css', '');
    await project.run(`a.css ${flag}`);
    expect(project.entries()).toEqual(['b.css 7px ×1']);
  },
);

test('with --fix it accepts only what is left', async () => {
  const project = createConfiguredProject({ 'a.css': `.z { padding: 8px 7px; }` });
  await project.run('--fix --update-baseline');
  expect(JSON.parse(project.read(BASELINE)).findings).toMatchObject([{ content: '7px' }]);
});

test('neither accepts a file that does not parse nor forgets its entries', async () => {
  const project = await withBaseline({ 'a.css': SEVEN });
  project.write('a.css', '.a { padding: 7px;');

  const { code, stderr } = await project.run('--update-baseline');
  expect(code).toBe(1);
  expect(stderr).toContain('list them in .designlintignore');
  expect(project.entries()).toEqual(['a.css 7px ×1']);
});

test.each([
  ['<<<<<<< ours', 'After a merge conflict'],
  ['{ "version": 2, "findings": [] }', 'needs a later design-lint'],
])('is kept and refused when it reads %s', async (text, remedy) => {
  const project = createConfiguredProject({ 'a.css': SEVEN, [BASELINE]: text });
  const { code, stderr } = await project.run('--update-baseline');
  expect(code).toBe(2);
  expect(stderr).toContain(remedy);
  expect(project.read(BASELINE)).toBe(text);
});

test('merges in git when two branches clean neighbouring files', async () => {
  const repository = createRepository({
    'a.css': SEVEN + NINE,
    'b.css': SEVEN + NINE,
    'c.css': SEVEN,
  });
  const change = async (name, content) => {
    repository.write(name, content);
    await repository.run('--update-baseline');
    repository.commitAll();
  };
  await change('c.css', SEVEN);
  repository.git('branch', 'other');
  await change('a.css', NINE);
  repository.git('switch', 'other');
  await change('b.css', NINE);

  expect(repository.git('merge', 'main').code).toBe(0);
  expect((await repository.run('')).code).toBe(0);
});
