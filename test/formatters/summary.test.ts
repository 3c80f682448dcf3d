import { describe, expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

const BROKEN = '.a { color: var(--color-brnd); }\n';
const FIXABLE = '.a { padding: 8px; }\n';
const CHOICE = '.a { padding: 9px; }\n';
const UNNAMED = '.a { padding: 900px; }\n';

const gradesOf = ({ stdout }) =>
  JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ grade }) => grade));

describe('grades', () => {
  const project = () => createConfiguredProject({ 'a.css': BROKEN + FIXABLE + CHOICE + UNNAMED });

  test('are in JSON, SARIF and the report', async () => {
    const { run } = project();
    const all = ['broken', 'fixable', 'choice', 'unnamed'];
    expect(gradesOf(await run('-f json'))).toEqual(all);
    const { results } = JSON.parse((await run('-f sarif')).stdout).runs[0];
    expect(results.map(({ properties }) => properties.grade)).toEqual(all);
    const { findings } = JSON.parse((await run('report -f json')).stdout);
    expect(findings.map(({ grade }) => grade)).toEqual(all);
  });

  test('neither a withheld fix nor a file that cannot be parsed is known to be broken', async () => {
    const { run } = createConfiguredProject({
      'a.scss': '.a { color: darken(#0a66c2, 5%); }',
      'b.css': '.a {',
    });
    expect(gradesOf(await run('-f json'))).toEqual(['choice', 'choice']);
  });

  test('--grade may be repeated, and the exit code is that of what it reports', async () => {
    const both = await project().run('-f json --grade unnamed --grade broken');
    expect([both.code, gradesOf(both)]).toEqual([1, ['broken', 'unnamed']]);
    const none = await createConfiguredProject({ 'a.css': FIXABLE }).run('--grade broken');
    expect([none.code, none.stdout]).toEqual([0, '']);
  });

  test('what --grade hides is not fixed', async () => {
    const { run, read } = project();
    await run('--fix --grade broken');
    expect(read('a.css')).toContain('8px');
    await run('--fix --grade fixable');
    expect(read('a.css')).toContain('var(--space-2)');
  });

  test.each([
    ['--grade bad', /one of broken, fixable, choice, unnamed/],
    ['--grade broken --update-baseline', /cannot be used together/],
  ])('%s is refused', async (args, error) => {
    const { code, stderr } = await project().run(args);
    expect([code, stderr]).toEqual([2, expect.stringMatching(error)]);
  });
});

describe('the summary', () => {
  test('has what is broken, the counts, the commonest values and the next command', async () => {
    const { run } = createConfiguredProject({
      'a.css': FIXABLE + CHOICE.repeat(3) + UNNAMED.repeat(2),
      'b.css': BROKEN.repeat(2),
    });
    const { code, stdout } = await run('-f summary');
    expect(code).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "8 problems (8 errors, 0 warnings) in 2 files
        2 broken   wrong on the page today    --grade broken
        1 fixable  the token is certain       --fix
        3 choice   a token is probably meant  --review
        2 unnamed  no token is meant for it   --review

      Broken
        b.css:1:17, and 1 more place
          --color-brnd is not a token, and nothing in the project defines it. Did you mean --color-brand?

      In most places
        3 × 9px    spacing  probably var(--space-2)
        2 × 900px  spacing  add a token for it, or keep it
        1 × 8px    spacing  --fix writes var(--space-2)

      Next: npx design-lint --grade broken
      "
    `);
  });

  test('fits on a screen with any number of findings', async () => {
    const rules = Array.from(
      { length: 200 },
      (_, index) =>
        `.a { color: var(--color-x${index}); top: var(--color-y${index}); --color-y${index}: 0; padding: ${index + 1}px; font-family: ${'Long'.repeat(40)}; }`,
    );
    const { stdout } = await createConfiguredProject({ 'a.css': rules.join('\n') }).run(
      '-f summary',
    );
    const lines = stdout.trimEnd().split('\n');
    expect(stdout).toContain('197 more faults');
    expect(lines.length).toBeLessThanOrEqual(24);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
  });

  test.each([
    [FIXABLE + CHOICE, 'Next: npx design-lint --fix\n'],
    [UNNAMED, 'Next: npx design-lint --review\n'],
    ['.a { margin: 0; }', 'No problems in 1 file.\n'],
  ])('of %j ends with %j', async (css, end) => {
    const { stdout } = await createConfiguredProject({ 'a.css': css }).run('a.css -f summary');
    expect(stdout.slice(-end.length)).toBe(end);
  });

  test('is pointed to by a long run alone', async () => {
    const { run } = createConfiguredProject({
      'long.css': FIXABLE.repeat(40),
      'short.css': FIXABLE,
    });
    expect((await run('long.css')).stdout).toMatch(/--format summary\.\n$/);
    expect((await run('short.css')).stdout).not.toContain('summary');
  });

  test('ends init, which succeeds all the same', async () => {
    const { code, stdout } = await createProject({
      'tokens.css':
        ':root { --space-1: 4px; --space-2: 8px; --space-4: 16px; --color-text: #111; }',
      'a.css': `@import './tokens.css';\n.b { color: var(--color-text); }\n${FIXABLE}`,
    }).run('init --yes');
    expect(code).toBe(0);
    expect(stdout).toMatch(/1 × 8px .*var\(--space-2\)\n\nNext: npx design-lint --fix\n$/);
  });
});

test('a file that does not parse is no matter for --review', async () => {
  const { stdout } = await createConfiguredProject({ 'a.css': '.a {' }).run('-f summary');
  expect(stdout).toContain('Could not be checked: a.css');
  expect(stdout).not.toContain('--review');
});
