import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const HABITS = 'designlint-habits.json';
const PARTS = ['menu', 'form', 'table', 'tabs', 'list'];

function projectUsing(variables, declarations, parts = PARTS) {
  return createProject({
    'designlint.config.json': { tokens: 't.css' },
    't.css': `:root { ${variables} }`,
    ...Object.fromEntries(
      parts.map((part) => [`${part}/${part}.css`, `.${part} { ${declarations} }`]),
    ),
  });
}

const twins = () => {
  const project = projectUsing('--ink: #222; --soot: #222', 'color: var(--ink)');
  project.write('a.css', 'a { color: #222 }');
  return project;
};
const decision = (token, property = 'color') => ({
  category: 'colors',
  property,
  value: '#222',
  token,
});

test('the file has a version, and one more use does not change it', async () => {
  const project = twins();
  expect(await project.run('--learn')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringContaining('1 token in 6 files'),
  });
  const learnt = project.read(HABITS);
  expect(JSON.parse(learnt)).toEqual({
    version: 3,
    decisions: [],
    setup: expect.arrayContaining([{ check: 'spelling', verdict: 'holds' }]),
    tokens: {
      ink: { files: 4, spread: 3, roles: { colors: 4 }, properties: { color: 4 }, packages: ['.'] },
    },
  });

  project.write('b.css', 'b { color: var(--ink) }');
  await project.run('b.css --learn');
  expect(project.read(HABITS)).toBe(learnt);
});

test('a run never learns by itself, and its cache follows the file', async () => {
  const project = twins();
  expect(await project.findings('--cache')).toEqual([expect.stringContaining('--review')]);
  await project.run('--learn');
  expect(await project.findings('--cache')).toEqual(['a.css:1 Use var(--ink) instead of #222.']);
});

test.each([
  [
    '--u2: 16px',
    'gap: var(--u2)',
    { category: 'spacing', why: { category: 'the code uses it so' } },
  ],
  ['--text-pad: 4px', 'padding: var(--text-pad)', { category: 'spacing' }],
  ['--radius-sm: 4px', 'gap: var(--radius-sm)', { category: 'spacing' }],
  ['--k9: 90px; --k7: 70px', 'border-radius: var(--k7)', { category: 'borderRadius' }],
  ['--bar-height: 40px', 'margin-top: var(--bar-height)', { category: null }],
  [
    '--card-gap: 4px',
    'gap: var(--card-gap)',
    { owner: null, why: { owner: 'unrelated parts of the code use it' } },
  ],
])('use outweighs the name of %s', async (variables, declarations, entry) => {
  const project = projectUsing(variables, declarations);
  await project.run('--learn');
  expect(JSON.parse((await project.run('tokens --format json')).stdout)[0]).toMatchObject(entry);
});

test('to make room for a component does not make its token general', async () => {
  const project = projectUsing(
    '--title-bar-padding: 20px',
    'padding: calc(var(--title-bar-padding) + 1em)',
  );
  await project.run('--learn');
  const [token] = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(token.owner).toMatch(/title.bar/);
});

test('one slip does not change a category', async () => {
  const project = projectUsing('--radius-sm: 4px; --space-1: 4px', 'gap: var(--radius-sm)', [
    'menu',
  ]);
  await project.run('--learn');
  expect(await project.findings()).toEqual([expect.stringContaining('is a radius token')]);
});

test('a decision goes before the habits, outlives --learn, and holds for its property alone', async () => {
  const project = twins();
  project.write(HABITS, {
    version: 1,
    decisions: [decision('soot'), decision('gone')],
    tokens: { gone: { files: 1, spread: 0, roles: {}, properties: {}, packages: [] } },
  });
  project.write('a.css', 'a { color: #222; fill: #222 }');
  expect((await project.run('a.css')).stderr).toBe('');
  await project.run('--learn');
  await project.run('--fix');
  expect(project.read('a.css')).toBe('a { color: var(--soot); fill: #222 }');
});

test('a merge conflict is named, and --learn keeps both sides', async () => {
  const project = twins();
  const [ours, theirs] = [decision('soot'), decision('ink', 'fill')].map((item) =>
    JSON.stringify(item),
  );
  project.write(
    HABITS,
    `{ "version": 1, "decisions": [\n<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> other\n] }`,
  );
  expect(await project.run('')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`${HABITS}:2 has a merge conflict`),
  });
  await project.run('--learn');
  expect(JSON.parse(project.read(HABITS)).decisions).toEqual([
    decision('soot'),
    decision('ink', 'fill'),
  ]);
});

test.each([
  ['{ "version": 4 }', 'needs a later design-lint'],
  ['{ "version": 1, "decisions": [{ "token": 1 }] }', 'Restore it from version control'],
])('%s is refused and kept', async (text, reason) => {
  const project = twins();
  project.write(HABITS, text);
  for (const args of ['', '--learn'])
    expect(await project.run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(reason),
    });
  expect(project.read(HABITS)).toBe(text);
});

test('each config of a monorepo gets its own, and init writes one', async () => {
  const project = createProject({
    'web/tokens.css': ':root { --ink: #222 }',
    'web/a.css': 'a { color: var(--ink) }',
  });
  await project.run('init --yes', { cwd: 'web' });
  const learnt = project.read(`web/${HABITS}`);
  expect(Object.keys(JSON.parse(learnt).tokens)).toEqual(['ink']);

  project.write(`web/${HABITS}`, { version: 1 });
  await project.run('--learn');
  expect(project.read(`web/${HABITS}`)).toBe(learnt);
});

test.each([
  ['.nav { padding: 12px 0 }', true],
  ['.nav { padding: 0 0 12px }', true],
  ['.nav { padding: 0 12px }', false],
  ['.nav { padding: 12px }', false],
  ['.nav { padding-left: 12px }', false],
])("a component's token for one axis is written only on that one: %s", async (css, isFixed) => {
  const project = projectUsing('--nav-padding-y: 12px', 'padding: var(--nav-padding-y) 0');
  project.write('a.css', css);
  await project.run('--learn');
  await project.run('a.css --fix');
  expect(project.read('a.css').includes('var(')).toBe(isFixed);
});

test.each([
  [3, false],
  [4, true],
])(
  "a component's token that %i other files use is written elsewhere: %s",
  async (count, isFixed) => {
    const project = projectUsing('--card-gap: 12px', 'gap: var(--card-gap)', PARTS.slice(0, count));
    project.write('a.css', 'a { gap: 12px }');
    await project.run('--learn');
    await project.run('a.css --fix');
    expect(project.read('a.css').includes('var(')).toBe(isFixed);
  },
);

test("elsewhere, a component's token is not named for another axis or property", async () => {
  const project = projectUsing('--nav-pad-y: 12px', 'padding: var(--nav-pad-y) 0');
  project.write('a.css', 'a { padding: 0 12px; margin-top: 12px }\nb { padding-top: 12px }');
  await project.run('--learn');
  expect(await project.findings('a.css')).toEqual([
    'a.css:2 Use var(--nav-pad-y) instead of 12px.',
  ]);
});

test.each([
  ['gap: 12px', false],
  ['gap: 12px 0', true],
  ['row-gap: 12px', true],
])("a component's vertical gap is written for rows alone: %s", async (declaration, isFixed) => {
  const project = projectUsing('--nav-gap-y: 12px', 'row-gap: var(--nav-gap-y)');
  project.write('a.css', `.nav { ${declaration} }`);
  await project.run('--learn');
  await project.run('a.css --fix');
  expect(project.read('a.css').includes('var(')).toBe(isFixed);
});
