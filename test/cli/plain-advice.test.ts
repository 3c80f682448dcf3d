import { expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

test('the summary says for how many places its advice holds', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': ':root { --space-2: 8px; --space-4: 16px; --card-padding: 8px }',
    'a.css': '.card { padding: 8px } .a { gap: 8px } .b { gap: 8px } .c { gap: 16px }',
  });
  const { stdout } = await project.run('--format summary');
  expect(stdout).toMatch(/3 × 8px +spacing +for 2, --fix writes var\(--space-2\)/);
  expect(stdout).toMatch(/1 × 16px +spacing +--fix writes/);
});

test('a message names the Sass variable that is out of scope', async () => {
  const project = createConfiguredProject(
    { 'a.scss': 'a { gap: 8px }' },
    { references: { scss: { namespace: 'tokens' } } },
  );
  expect(await project.findings()).toEqual([expect.stringContaining('8px equals $space-2. ')]);
});

test.each([
  [
    'rgba(10, 102, 194, 0.08)',
    'It is var(--color-brand) at 8%. Derive it from that, or add a token for it.',
  ],
  ['rgba(10, 102, 100, 0.08)', 'Use one, or add one for it.'],
  ['#ffffff14', 'Use one, or add one for it.'],
])('the advice for %s is "%s"', async (color, advice) => {
  const project = createConfiguredProject({ 'a.css': `a { background: ${color} }` });
  expect(await project.findings()).toEqual([`a.css:1 ${color} is not a colour token. ${advice}`]);
});

test.each([
  ['audit', { rules: { 'design-system/no-unused-tokens': 'error' } }, 'so it is left out'],
  ['', { rules: { 'core/valid-color': 'error' } }, '"design-lint validate" checks that'],
  ['', { tokens: { default: './a.json', dark: './b.json' } }, 'go under "themes"'],
])('"%s" with %j says what to do', async (args, config, advice) =>
  expect((await createConfiguredProject({}, config).run(args)).stderr).toContain(advice),
);
