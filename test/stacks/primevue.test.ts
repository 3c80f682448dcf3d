import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each([
  ['^3.53.0', 'only version 4 is read'],
  ['^5.0.0', 'only version 4 is read'],
  ['^4.3.0', 'No preset of PrimeVue’s is found'],
])('says why no theme is read with primevue %s', async (primevue, reason) => {
  const project = createProject({
    'package.json': { dependencies: { primevue } },
    'main.js': "import PrimeVue from 'primevue/config'; app.use(PrimeVue, { unstyled: true });",
    'tokens.css': ':root { --color-brand: #5b2bd1; --color-text: #111; --color-page: #fff; }',
    'card.css': '.card { color: var(--color-text); background: var(--color-page); }',
  });
  expect((await project.run('init --yes')).stdout).toContain(reason);
});
