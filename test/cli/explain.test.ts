import { describe, expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

const TOKENS = `
:root { --text-quiet: #666; --line: #666; --card-gap: 8px; --space-2: 8px; --surface: #fff; }
.dark { --text-quiet: #aaa; --line: #333; --surface: #111; }`;

async function explain(place, files, config = {}) {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css', ...config },
    'tokens.css': TOKENS,
    ...files,
  });
  const { code, stdout } = await project.run(['--explain', place]);
  expect(code).toBe(0);
  return stdout;
}

describe('a line with a finding', () => {
  test('shows the set-up, what was read, the evidence and the verdicts', async () => {
    const text = await explain('a.css:2', { 'a.css': '.note {\n  color: #666;\n  gap: 8px;\n}' });
    expect(text).toContain('Config: designlint.config.json');
    expect(text).toContain('Themes: default (primary), dark');
    expect(text).toContain('color: #666, in .note.');
    expect(text).toMatch(
      /1\. var\(--text-quiet\): #666, equal.*\n +For: it is named for what this paints/,
    );
    expect(text).toMatch(/2\. var\(--line\)[^]*Fails named-for-this: In the theme dark/);
    expect(text).toMatch(/Passes: own-code, has-variables/);
    expect(text).toContain('design-token/colors (choice): #666 equals var(--text-quiet)');
    expect(text).not.toContain('8px');
  });

  test('names the theme in which the literal is compared', async () => {
    const text = await explain('a.css:1', { 'a.css': '.dark .a { color: #a8a8a8 }' });
    expect(text).toContain('in the theme dark');
    expect(text).toMatch(/var\(--text-quiet\): #aaa, not equal[^]*Against: its colour differs/);
  });

  test('says which token belongs elsewhere, and takes a column', async () => {
    const text = await explain('a.css:1:10', { 'a.css': '.a { gap: 8px }' });
    expect(text).toMatch(/var\(--card-gap\).*\n +It is for another component or state/);
    expect(text).toContain('--fix writes var(--space-2)');
  });

  test('says that the baseline accepts it, only if it does', async () => {
    const project = createConfiguredProject({ 'a.css': 'a { gap: 8px }\n' });
    expect((await project.run('--explain a.css:1')).stdout).not.toContain('baseline');
    await project.run('--update-baseline');
    project.write('a.css', 'a { gap: 8px }\nb { color: #0a66c2 }\n');
    expect((await project.run('--explain a.css:1')).stdout).toContain('The baseline accepts it.');
    expect((await project.run('--explain a.css:2')).stdout).not.toContain('baseline');
  });
});

test.each([
  ['a.css', '.logo { fill: #e8710a }', {}, 'Not reported: It is a part of artwork.'],
  ['a.css', '.a { margin: 1px }', {}, 'Not reported: It is a nudge of a pixel.'],
  ['vendor/a.css', '.a { gap: 8px }', {}, 'Not reported: The file looks vendored.'],
  ['a.css', '.a { gap: var(--space-2, 8px) }', {}, "a token's own value, or the fallback"],
  ['a.css', '.a { z-index: 50 }', {}, 'There is no z-index token.'],
  ['a.css', '.a { width: 8px }', {}, 'It holds no design value'],
  ['a.ts', "export const id = '#666';", {}, 'No style.'],
  ['a.css', '.a { gap: 8px', {}, 'the file does not parse'],
  ['a.css', '.a { gap: 8px } /* design-lint-disable-line */', {}, 'comment holds it back'],
  ['a.css', '.a { gap: 8px }', { rules: { 'design-token/colors': 'error' } }, 'No rule for'],
  [
    'a.css',
    '.a { gap: 7px }',
    { rules: { 'design-token/spacing': ['error', { allow: [7] }] } },
    "The rule's options let it pass.",
  ],
])('%s with %s and %j says why there is no finding', async (name, code, config, reason) => {
  expect(await explain(`${name}:1`, { [name]: code }, config)).toContain(reason);
});

test.each([
  ['tokens.css', {}, {}, 'It is a source of tokens'],
  ['old/a.css', {}, { ignoreFiles: ['old/**'] }, '"ignoreFiles" in the config ignores it.'],
  ['a.css', { '.designlintignore': 'a.css' }, {}, 'A .designlintignore ignores it.'],
  ['a.css', { '.gitignore': 'a.css' }, {}, 'Git ignores it.'],
  ['a.pug', {}, {}, '.pug files may hold styles, but are not read.'],
  ['a.txt', {}, {}, '.txt files are of no language that is linted.'],
])('%s with %j and %j says why it is not linted', async (name, files, config, reason) => {
  const own = name === 'tokens.css' ? {} : { [name]: 'a { gap: 8px }' };
  expect(await explain(`${name}:1`, { ...own, ...files }, config)).toContain(
    `${name} is not linted. ${reason}`,
  );
});

test('a file alone gets its set-up, and hears if the patterns leave it out', async () => {
  const text = await explain('a.css', { 'a.css': 'a { gap: 8px }' }, { patterns: ['src/**'] });
  expect(text).toContain('a.css is linted.');
  expect(text).toContain('"patterns" does not match it');
});

test('a file with no config says so', async () => {
  const { stdout } = await createProject({ 'a.css': '' }).run('--explain a.css:1');
  expect(stdout).toContain('There is no config');
});

test("a line's text cannot steer the terminal", async () => {
  expect(await explain('a.css:1', { 'a.css': '/* \x1b[2J */' })).not.toContain('\x1b');
});

test.each([
  ['--explain gone.css:1', 'Cannot read gone.css: there is no such file.'],
  ['--explain a.css:9', 'a.css has no line 9. Give one from 1 to 1.'],
  ['--explain a.css:1 --fix', 'cannot be used together'],
  ['--explain a.css:1 b.css', 'takes one place'],
])('%s is refused', async (args, message) => {
  const { code, stderr } = await createConfiguredProject({ 'a.css': 'a { gap: 8px }' }).run(args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
