import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

function projectWith(files) {
  return createProject({
    'designlint.config.json': { tokens: [{ library: 'naive-ui' }, 'tokens.css'] },
    'tokens.css': ':root { --color-brand: #5b2bd1; }',
    ...files,
  });
}

test('says that it is not installed, and still knows the variables of components', async () => {
  const project = projectWith({ 'card.css': '.card { color: var(--n-text-color); }' });
  const { code, stderr } = await project.run('card.css');
  expect([code, stderr]).toEqual([0, expect.stringContaining('Naive UI is not installed')]);
});
