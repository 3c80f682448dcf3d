import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

function projectWith(files) {
  return createProject({
    'designlint.config.json': { tokens: [{ library: 'fluent' }, 'tokens.css'] },
    'tokens.css': ':root { --color-brand: #5b2bd1; }',
    ...files,
  });
}

test.each([
  [{ '@fluentui/react-components': '^9.50.0' }, 'Fluent UI is not installed'],
  [{ '@fluentui/react': '^8.120.0' }, 'only version 9 is read'],
])('says why no theme is read', async (dependencies, reason) => {
  const project = projectWith({ 'package.json': { dependencies } });
  expect((await project.run('tokens.css')).stderr).toContain(reason);
});

test('reads the styles of makeStyles without the package', async () => {
  const project = projectWith({
    'card.js': `import { makeStyles } from '@fluentui/react-components';
      export const useStyles = makeStyles({ card: { ':hover': { color: '#5b2bd1' } } });`,
  });
  expect(await project.findings('card.js')).toEqual([
    'card.js:2 Use var(--color-brand) instead of #5b2bd1.',
  ]);
});
