import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each([
  [{}, 'Panda CSS is not installed'],
  [
    { 'node_modules/@pandacss/dev/package.json': { version: '1.12.1' } },
    'List its config under "theme"',
  ],
])('says why no theme is read', async (files, reason) => {
  const project = createProject({
    'package.json': { devDependencies: { '@pandacss/dev': '^1.0.0' } },
    'settings.js': "import { defineConfig } from '@pandacss/dev';",
    'tokens.css': ':root { --color-brand: #5b2bd1; --color-text: #111; --color-page: #fff; }',
    'card.css': '.card { color: var(--color-text); background: var(--color-page); }',
    ...files,
  });
  expect((await project.run('init --yes')).stdout).toContain(reason);
});
