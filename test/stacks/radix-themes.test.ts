import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each([
  ['^2.0.3', 'only version 3 is read'],
  ['^3.2.0', 'Radix Themes is not installed'],
])('says why no theme is read with @radix-ui/themes %s', async (version, reason) => {
  const project = createProject({
    'package.json': { dependencies: { '@radix-ui/themes': version } },
    'app.jsx':
      "import { Theme } from '@radix-ui/themes'; export const app = <Theme radius='full' />;",
    'tokens.css': ':root { --color-brand: #5b2bd1; --color-text: #111; --color-page: #fff; }',
    'card.css': '.card { color: var(--color-text); background: var(--color-page); }',
  });
  expect((await project.run('init --yes')).stdout).toContain(reason);
});
