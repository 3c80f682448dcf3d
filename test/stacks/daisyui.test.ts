import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each([
  [{}, 'daisyUI is not installed'],
  [{ 'node_modules/daisyui/package.json': { version: '3.9.4' } }, 'only versions 4 and 5 are read'],
])('says why no theme is read', async (files, reason) => {
  const project = createProject({
    'package.json': { devDependencies: { daisyui: '*' } },
    'app.css': '@plugin "daisyui";',
    'tokens.css': ':root { --color-brand: #5b2bd1; --color-text: #111; --color-page: #fff; }',
    'card.css': '.card { color: var(--color-text); background: var(--color-page); }',
    ...files,
  });
  expect((await project.run('init --yes')).stdout).toContain(reason);
});
