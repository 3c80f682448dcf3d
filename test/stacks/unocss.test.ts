import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

function projectWith(files) {
  return createProject({
    'designlint.config.json': { tokens: [{ library: 'unocss' }, 'tokens.css'] },
    'tokens.css': ':root { --color-brand: #5b2bd1; }',
    ...files,
  });
}

test('says that it is not installed, and still knows the variables of its utilities', async () => {
  const project = projectWith({ 'card.css': '.card { opacity: var(--un-bg-opacity); }' });
  const { code, stderr } = await project.run('card.css');
  expect([code, stderr]).toEqual([0, expect.stringContaining('unocss is not installed')]);
});
