import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { loadDocument, loadTokens } from '../support/tokens.js';

const size = (value) => ({ type: 'dimension', value });

test.each([
  ['color.bare', '#ff8800'],
  ['color.channels', '#ff8800'],
  ['color.translucent', 'rgb(255 136 0 / 0.5)'],
  ['color.hsl', '#ff8800'],
  ['color.hsl-percent', '#ff8800'],
  ['color.hsv', '#ff8800'],
  ['size.2XL', '2rem'],
  ['size.alias', '2rem'],
  ['size.fixed', '3px'],
  ['time.short', '200ms'],
])('%s is %s', async (id, css) => {
  const text = fs.readFileSync('fixtures/dialects/style-dictionary.json', 'utf8');
  expect((await loadDocument(text)).css()[id]).toBe(css);
});

test('version 3 goes by the first key', async () => {
  const { css } = await loadDocument({
    color: { a: { value: 'ff8800' } },
    time: { a: { value: 200 } },
  });
  expect(css()).toEqual({ 'color.a': '#ff8800', 'time.a': '200ms' });
});

test("channels that look like Figma's are refused, and not read as black", async () => {
  const { problems } = await loadDocument({ color: { a: { value: { r: 0.2, g: 0.4, b: 1 } } } });
  expect(problems()).toEqual([expect.stringContaining('channels from 0 to 255')]);
});

describe('a length with no unit', () => {
  const tokens = { space: { s: size(2), alias: { value: '{space.s}' } } };
  const fix = async (config, files = {}) => {
    const project = createProject({
      'designlint.config.json': { tokens: 't.json', prefer: ['space.s'], ...config },
      't.json': tokens,
      'a.css': 'a { margin: 2px; padding: 2rem }',
      ...files,
    });
    const { stdout, stderr } = await project.run('a.css --fix');
    return { stdout, stderr, text: project.read('a.css') };
  };

  test('is not written on a guess', async () => {
    const { text, stdout, stderr } = await fix({});
    expect(text).toBe('a { margin: 2px; padding: 2rem }');
    expect(stdout).toContain('Its source gives no unit');
    expect(stderr).toContain('space.s has no unit. It is taken as 2rem');
  });

  test.each([
    ['2rem', 'a { margin: 2px; padding: var(--space-s) }'],
    ['2px', 'a { margin: var(--space-s); padding: 2rem }'],
    ['0.125rem', 'a { margin: var(--space-s); padding: 2rem }'],
    ['2', 'a { margin: 2px; padding: 2rem }'],
  ])('takes its unit from a build that writes %s', async (built, expected) => {
    const files = { 'built.css': `:root { --space-s: ${built} }` };
    expect((await fix({ references: { css: { from: 'built.css' } } }, files)).text).toBe(expected);
  });

  test('is in pixels for the own build', async () => {
    const { text } = await fix({ formatters: [{ name: 'css.variables' }] });
    expect(text).toBe('a { margin: var(--space-s); padding: 2rem }');
  });

  test('is in pixels if any file of the set has a large one', async () => {
    const { css } = await loadTokens({
      'a.json': { line: { a: size(1) } },
      'b.json': { gap: { a: size(16) } },
    });
    expect(css()).toEqual({ 'line.a': '1px', 'gap.a': '16px' });
  });

  test('stays a number before a unit', async () => {
    const { css } = await loadDocument({
      space: { base: { value: 0.75 }, a: { value: '{space.base}rem' } },
    });
    expect(css()['space.a']).toBe('0.75rem');
  });
});

test('a name follows its tool, unless the own build writes it', async () => {
  const tokens = { space: { '2XL': size('2rem') } };
  const nameWith = async (config) =>
    (await loadDocument(tokens, config)).tokens.get('space.2XL').variable;
  expect(await nameWith({})).toBe('--space-2-xl');
  expect(await nameWith({ formatters: [{ name: 'css.variables' }] })).toBe('--space-2xl');
});
