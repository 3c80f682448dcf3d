import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { color, loadDocument, loadTokens } from '../support/tokens.js';

const number = ($value) => ({ $type: 'number', $value });
const twins = {
  'z-index': { '-1': number(-1), 1: number(1), '-5': number(-5) },
  _ink: color('#111111'),
  ink: color('{_ink}'),
  _alone: color('#222222'),
};

test('a sign or an underscore is spelt out only where two names would clash', async () => {
  const { tokens, problems } = await loadDocument(twins);
  expect(Object.fromEntries(tokens.all().map(({ id, variable }) => [id, variable]))).toEqual({
    'z-index.-1': '--z-index-minus-1',
    'z-index.1': '--z-index-1',
    'z-index.-5': '--z-index-5',
    _ink: '--private-ink',
    ink: '--ink',
    _alone: '--alone',
  });
  expect(problems()).toEqual([]);
});

test('the build declares both, and a fix writes the public one', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 't.json', formatters: [{ name: 'css.variables' }] },
    't.json': twins,
    'a.css': 'a { color: #111 }',
  });
  await project.run('build');
  await project.run('a.css --fix');
  expect(project.read('dist/tokens.css')).toContain('--z-index-minus-1: -1;');
  expect(project.read('dist/tokens.css')).toContain('--ink: var(--private-ink);');
  expect(project.read('a.css')).toBe('a { color: var(--ink) }');
});

test.each([
  [
    'in two files',
    { 'a.json': { brand: color('#111') }, 'b.json': { brand: { light: color('#eee') } } },
  ],
  ['in Style Dictionary', { 'a.json': { brand: { value: '#111', light: { value: '#eee' } } } }],
])('a token and a group with one path get a warning: %s', async (_, files) => {
  expect((await loadTokens(files)).warnings).toEqual([
    expect.stringContaining('brand is both a token and the group of brand.light'),
  ]);
});

test('$root, and a key with a dot, are no such clash', async () => {
  const space = { $type: 'dimension', 1: { $value: '4px' }, 1.5: { $value: '6px' } };
  const { warnings } = await loadDocument({
    brand: { $root: color('#111'), light: color('#eee') },
    space,
  });
  expect(warnings).toEqual([]);
});
