import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

async function fixed(css, tokens = '.app { --space-2: 8px; --space-4: 16px }') {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': tokens,
    'a.css': css,
  });
  await project.run('--fix');
  return project.read('a.css');
}

test('a fix inside the element is no evidence for a rule outside it', async () =>
  expect(await fixed('.app .card { gap: 8px } .toast { gap: 8px }')).toBe(
    '.app .card { gap: var(--space-2) } .toast { gap: 8px }',
  ));

test('a read outside its selector shows that the file applies inside it', async () =>
  expect(await fixed('.card { gap: var(--space-4) } .toast { gap: 8px }')).toContain(
    '.toast { gap: var(--space-2) }',
  ));

test.each([
  ['<script src="main.js"></script>', '#0a66c2'],
  ['<link rel="stylesheet" href="tokens.css">', 'var(--color-brand)'],
])('with %s, the root of a page is painted %s', async (head, color) => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.css' },
    'tokens.css': ':root { --color-brand: #0a66c2 }',
    'index.html': `<html style="background: #0a66c2"><head>${head}</head></html>`,
  });
  await project.run('--fix');
  expect(project.read('index.html')).toContain(`background: ${color}"`);
});
