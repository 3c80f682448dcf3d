import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const HABITS = 'designlint-habits.json';
const TOKENS = `:root { --text-primary: #1f1f1f; --text-quiet: #595959; --surface: #fff; --surface-hover: #eee; --space-2: 8px; --space-4: 16px }
.dark { --text-primary: #ededed; --text-quiet: #a6a6a6; --surface: #141414; --surface-hover: #262626 }`;

const create = (files) =>
  createProject({ 'designlint.config.json': { tokens: 't.css' }, 't.css': TOKENS, ...files });

async function planOf(project) {
  await project.run('--plan plan.json');
  return JSON.parse(project.read('plan.json'));
}
function apply(project, groups, rest = {}) {
  project.write('plan.json', JSON.stringify({ version: 1, groups, ...rest }));
  return project.run('--apply plan.json');
}

test('a plan has a group for each literal and job, the largest first', async () => {
  const project = create({
    'a.css': 'a { color: #666; margin: -9px; background: #f8f8f8 } a:hover { background: #f8f8f8 }',
    'b.css': 'b { color: #666666; margin: 9px } i { color: #666; padding: 8px }',
  });
  const { version, groups } = await planOf(project);
  expect(version).toBe(1);
  expect(groups[0]).toEqual({
    literal: '#666',
    property: 'color',
    category: 'colors',
    places: 3,
    examples: ['a.css:1', 'b.css:1', 'b.css:1'],
    candidates: ['text-quiet', 'text-primary'],
    answer: null,
  });
  expect(groups.slice(1)).toMatchObject([
    { literal: '9px', property: 'margin', places: 2 },
    { literal: '#f8f8f8', property: 'background', candidates: ['surface'] },
    { literal: '#f8f8f8', property: 'background', state: 'hover' },
  ]);
});

test('answers are carried out once, and hold for later code', async () => {
  const css = 'a { color: #666; margin: -9px; fill: #f0f; padding: 8px }';
  const project = create({ 'a.css': css });
  await project.run('--fix');
  expect(project.read('a.css')).toContain('color: #666; margin: -9px');
  project.write('a.css', css);

  const groups = [
    { literal: '#666666', property: 'color', answer: 'text-quiet' },
    { literal: '9px', property: 'margin-top', answer: '--space-2' },
    { literal: '#f0f', property: 'fill', answer: 'keep' },
    { literal: '#123', property: 'color', answer: null },
  ];
  expect((await apply(project, groups)).stdout).toContain('Rewrote 2 places.');
  const after = [project.read('a.css'), project.read(HABITS)];
  expect(after[0]).toBe(
    'a { color: var(--text-quiet); margin: calc(-1 * var(--space-2)); fill: #f0f; padding: 8px }',
  );
  expect((await apply(project, groups)).code).toBe(0);
  expect([project.read('a.css'), project.read(HABITS)]).toEqual(after);

  await project.run('--learn');
  project.write('later.css', 'b { color: rgb(102 102 102); fill: #f0f }');
  expect((await project.run('later.css --fix')).code).toBe(0);
  expect(project.read('later.css')).toBe('b { color: var(--text-quiet); fill: #f0f }');
});

test('a choice among equal tokens ends when the token gets another value', async () => {
  const project = create({
    't.css': ':root { --space-2: 8px; --space-sm: 8px }',
    'a.css': 'a { gap: 8px }',
  });
  await apply(project, [{ literal: '8px', property: 'gap', answer: 'space-sm' }]);
  project.write('t.css', ':root { --space-2: 8px; --space-sm: 6px }');
  project.write('a.css', 'a { gap: 8px }');
  await project.run('--fix');
  expect(project.read('a.css')).toBe('a { gap: var(--space-2) }');
});

test('what a safety check withholds is listed, and is asked no more', async () => {
  const scss = 'a { color: #666 }\nb { color: darken(#666, 5%) }';
  const project = create({ 'a.scss': scss });
  const { stdout } = await apply(project, [
    { literal: '#666', property: 'color', answer: 'text-quiet' },
  ]);
  expect(stdout).toMatch(
    /Rewrote 1 place\. Withheld in 1 place:\n.*cannot take a var\(\).*\n +a\.scss:2\n/,
  );
  expect(project.read('a.scss')).toBe(scss.replace('#666', 'var(--text-quiet)'));
  project.write('plan.json', '{ "version": 1, "groups": [] }');
  expect((await planOf(project)).groups).toEqual([]);
});

test('a text and its background change together, or not at all', async () => {
  const css = 'a { color: #333; background: #fafafa }';
  const project = create({ 'a.css': css });
  const text = { literal: '#333', property: 'color', answer: 'text-primary' };
  expect((await apply(project, [text])).stdout).toContain('Change both colours');
  expect(project.read('a.css')).toBe(css);
  await apply(project, [text, { literal: '#fafafa', property: 'background', answer: 'surface' }]);
  expect(project.read('a.css')).toBe(
    'a { color: var(--text-primary); background: var(--surface) }',
  );
});

describe('classes', () => {
  const withClasses = (html) =>
    create({
      'designlint.config.json': {
        tokens: 't.css',
        extends: ['recommended'],
        rules: { 'design-token/no-palette': 'warn' },
      },
      't.css': `@import 'tailwindcss';
@theme inline {
  --color-quiet: var(--text-quiet);
  --color-surface: var(--surface);
}
${TOKENS}`,
      'a.html': html,
    });

  test('of the palette are grouped by their key, and take the class of the answer', async () => {
    const project = withClasses(
      '<p class="bg-zinc-50 md:text-zinc-500/80"><b class="text-zinc-500 dark:text-zinc-300">',
    );
    const { groups } = await planOf(project);
    expect(groups.map(({ literal, dark, property }) => [literal, dark, property])).toEqual([
      ['zinc-50', undefined, 'background'],
      ['zinc-500', undefined, 'color'],
      ['zinc-500', 'zinc-300', 'color'],
    ]);
    const answers = ['surface', 'color-quiet', 'text-quiet'];
    await apply(
      project,
      groups.map((group, index) => ({ ...group, answer: answers[index] })),
    );
    expect(project.read('a.html')).toBe(
      '<p class="bg-surface md:text-quiet/80"><b class="text-quiet">',
    );
  });

  test('with a twin give a new token both values', async () => {
    const project = withClasses('<b class="text-[#0a66c2] dark:text-[#7cb8f5]">');
    const { groups } = await planOf(project);
    await apply(project, [{ ...groups[0], answer: { add: '--link' } }]);
    expect(project.read('a.html')).toBe('<b class="text-link">');
    expect(project.read('t.css')).toMatch(/--link: #0a66c2[^]*\.dark[^]*--link: #7cb8f5/);
  });

  test('that are kept silence their twin too', async () => {
    const project = withClasses('<b class="text-zinc-500 dark:text-zinc-300">');
    await apply(project, [{ ...(await planOf(project)).groups[0], answer: 'keep' }]);
    expect((await project.run('a.html --max-warnings 0')).code).toBe(0);
  });
});

test.each([
  [true, 'a { color: var(--text-primary) }', 0],
  [false, 'a { color: #1f1f1f }', 0],
  [null, 'a { color: #1f1f1f }', 1],
])('a package of which reached is %s', async (reached, fixed, code) => {
  const project = create({
    'editor/package.json': { name: 'editor' },
    'editor/a.css': 'a { color: #1f1f1f }',
  });
  const { packages } = await planOf(project);
  expect(packages).toEqual([{ package: 'editor', places: 1, reached: null }]);
  await apply(project, [], { packages: [{ ...packages[0], reached }] });
  await project.run('--learn');
  expect([(await project.run('--fix')).code, project.read('editor/a.css')]).toEqual([code, fixed]);
});

test.each([
  [{ version: 2 }, 'needs a later design-lint'],
  [
    { answer: 'text-quite' },
    'groups[1]: there is no token "text-quite". Did you mean "text-quiet"?',
  ],
  [{ answer: 'space-2' }, '"space-2" is no colour token'],
  [{ answer: 7 }, 'must be null, the id of a token'],
  [{ answer: { add: '--link', themes: { night: '#000' } } }, 'night'],
  [{ literal: '#abc', answer: 'keep' }, 'no finding is about #abc as color'],
])(
  'a plan with %j is refused before anything changes',
  async ({ version = 1, ...group }, reason) => {
    const css = 'a { color: #666 } b { color: #111 }';
    const project = create({ 'a.css': css });
    const groups = [
      { literal: '#666', property: 'color', answer: { add: '--text-soft' } },
      { literal: '#111', property: 'color', answer: null, ...group },
    ];
    expect(await apply(project, groups, { version })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(reason),
    });
    expect([project.read('a.css'), project.read('t.css')]).toEqual([css, TOKENS]);
    expect(() => project.read(HABITS)).toThrow();
  },
);

test.each([
  '{ "version": 1, "groups": [{ "literal": "#666", "property": "color", "answer": "keep" }] }',
  'notes',
])('--plan does not write over %s', async (text) => {
  const project = create({ 'plan.json': text });
  expect((await project.run('--plan plan.json')).code).toBe(2);
  expect(project.read('plan.json')).toBe(text);
});

test('two configs that share a source both add to it', async () => {
  const project = create({
    'a.css': 'a { color: #0a66c2 }',
    'site/designlint.config.json': { tokens: '../t.css' },
    'site/a.css': 'a { color: #c81e1e }',
  });
  const { groups } = await planOf(project);
  const names = { '#0a66c2': '--text-link', '#c81e1e': '--text-danger' };
  await apply(
    project,
    groups.map((group) => ({ ...group, answer: { add: names[group.literal] } })),
  );
  expect([project.read('a.css'), project.read('site/a.css')]).toEqual([
    'a { color: var(--text-link) }',
    'a { color: var(--text-danger) }',
  ]);
  expect((await project.run('.')).code).toBe(0);
});
