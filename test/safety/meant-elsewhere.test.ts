import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const TOKENS = `:root { --padding-v: 4px; --padding-h: 8px; --space-x-large: 32px; --color-background: #fff }
  .dark { --color-background: #111 }`;

test.each([
  ['a { margin: 4px 8px }', 'a { margin: var(--padding-v) var(--padding-h) }'],
  ['a { margin: 8px 4px }', 'a { margin: 8px 4px }'],
  ['a { top: 8px; left: 8px }', 'a { top: 8px; left: var(--padding-h) }'],
  ['a { margin-top: 32px }', 'a { margin-top: var(--space-x-large) }'],
  ['.switch-thumb { background: white }', '.switch-thumb { background: white }'],
  ['.drag-handle { background: #fff }', '.drag-handle { background: #fff }'],
  ['.panel { background: white }', '.panel { background: var(--color-background) }'],
])('--fix makes %s into %s', async (before, after) => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': TOKENS,
    'a.css': before,
  });
  await project.run('--fix');
  expect(project.read('a.css')).toBe(after);
});
