import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const TOKENS = `:root {
  --gray-500: #6b6b6b; --gray-900: #141414; --red-600: #dc2626;
  --text-primary: #1f1f1f; --text-secondary: #595959; --text-danger: #b42318;
  --surface: #fff; --surface-hover: #f2f2f2; --border: #e0e0e0;
  --brand: #0a66c2; --on-brand: #fafafa; --warning: #7a4d00; --on-warning: #fafafa;
}
.dark {
  --text-primary: #ededed; --text-secondary: #a6a6a6; --text-danger: #f97066;
  --surface: #141414; --surface-hover: #262626; --border: #3d3d3d;
}`;

async function lint(css, config = {}) {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css', ...config },
    'tokens.css': TOKENS,
    'a.css': css,
  });
  return JSON.parse((await project.run('a.css --format json')).stdout)[0].messages;
}
const adviceOf = ({ fix, suggestions = [] }) =>
  [fix ?? [], suggestions.map((item) => item.fix)].flat().map(({ text }) => text.slice(6, -1));

test.each([
  ['a token with the job, however far', 'a { color: #000 }', 'text-primary'],
  ['a token with a meaning, before a nearer step', 'a { color: #666 }', 'text-secondary'],
  ['the hue of a status', 'a { color: #e11d2e }', 'text-danger'],
  ['a border', 'a { border-color: #ccc }', 'border'],
  ['a translucent ink by how it shows', 'a { color: rgb(0 0 0 / 0.6) }', 'text-secondary'],
  ['a token of the state', 'a:hover { background: #f8f8f8 }', 'surface-hover'],
  ['none of another state', 'a { background: #f4f4f4 }', 'surface'],
  ['the ink of the background', 'a { background: var(--warning); color: #f5f5f5 }', 'on-warning'],
  ['the dark values under .dark', '.dark a { color: #eee }', 'text-primary'],
  [
    'them in a query too',
    '@media (prefers-color-scheme: dark) { a { color: #aaa } }',
    'text-secondary',
  ],
  [
    'the light values for a dark variant of a component',
    '.btn-dark { color: #222 }',
    'text-primary',
  ],
  ['nothing of another hue', 'a { background: #fffce4 }', undefined],
  ['no surface for a veil', 'a { background: rgb(0 0 0 / 0.05) }', undefined],
])('advises %s', async (_, css, first) => {
  const [message] = await lint(css);
  expect(message.fix).toBeUndefined();
  expect(adviceOf(message)[0]).toBe(first);
});

test('a suggestion says what becomes of the colour in each theme', async () => {
  const [{ message, suggestions }] = await lint('a { color: #666 }');
  expect(message).toMatch(/^#666 is not a colour token\. Likely meant: var\(--text-secondary\) /);
  expect(suggestions.length).toBeLessThanOrEqual(3);
  expect(suggestions[0].desc).toMatch(
    /^Use var\(--text-secondary\): #595959, ΔE 4\.\d in default; #a6a6a6, ΔE 2\d\.\d in dark\.$/,
  );
});

test('beside an equal token that is for something else, the one that is meant comes first', async () => {
  const [message] = await lint('a { color: #fff }');
  expect(adviceOf(message)).toEqual(['on-brand', 'surface']);
});

describe('primaryTheme', () => {
  test('is the theme in which a style with no condition is compared', async () => {
    const messages = await lint('a { color: #a6a6a6 } b { color: #fff }', { primaryTheme: 'dark' });
    expect(messages.map((message) => [Boolean(message.fix), adviceOf(message)[0]])).toEqual([
      [true, 'text-secondary'],
      [false, 'text-primary'],
    ]);
  });

  test('has to be a theme', async () => {
    const project = createProject({
      'designlint.config.json': { tokens: 'tokens.css', primaryTheme: 'night' },
      'tokens.css': TOKENS,
    });
    expect(await project.run('.')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(
        '"primaryTheme" is "night", and the tokens have no such theme. Write one of: default, dark.',
      ),
    });
  });

  const styles = (ink, paper) => `a { color: ${ink}; background: ${paper} }\n`.repeat(4);
  test.each([
    ['pale text on dark surfaces', styles('#ddd', '#222'), '', 'dark'],
    ['thin white text', 'a { color: rgba(255, 255, 255, 0.5) }'.repeat(8), '', 'dark'],
    ['a page that starts dark', '', 'class="dark"', 'dark'],
    [
      'light styles, though the page starts dark',
      styles('#222', '#eee'),
      'class="dark"',
      undefined,
    ],
    ['no sign', '', '', undefined],
  ])('init works it out from %s', async (_, css, attribute, primaryTheme) => {
    const project = createProject({
      'src/tokens.css': TOKENS,
      'src/a.css': `${css}b { color: var(--text-primary) }`,
      'index.html': `<html ${attribute}><head><link rel="stylesheet" href="src/tokens.css"></head></html>`,
    });
    await project.run('init --yes');
    expect(JSON.parse(project.read('designlint.config.json')).primaryTheme).toBe(primaryTheme);
  });

  test('one dark toolbar does not outweigh the other files', async () => {
    const project = createProject({
      'src/tokens.css': TOKENS,
      'src/toolbar.css': styles('#ddd', '#222').repeat(3),
      'src/list.css': 'a { color: #222 } b { color: var(--text-primary) }',
      'src/form.css': 'a { background: #eee }',
      'index.html': '<html><head><link rel="stylesheet" href="src/tokens.css"></head></html>',
    });
    await project.run('init --yes');
    expect(JSON.parse(project.read('designlint.config.json'))).not.toHaveProperty('primaryTheme');
  });
});
