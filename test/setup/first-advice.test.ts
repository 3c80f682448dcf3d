import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each([
  ['--color-gray-850: #181b20; --color-dark-100: #3f3f46; --color-light: #eee;', undefined],
  ['--color-gray-850: #181b20; --color-brand-500: #0a66c2;', 'warn'],
])('for the theme %s, init sets no-palette to %s', async (colors, setting) => {
  const project = createProject({
    'package.json': { devDependencies: { tailwindcss: '^4.1.0' } },
    'src/app.css': `@import 'tailwindcss';\n@theme { ${colors} }`,
    'src/a.tsx': 'import "./app.css"; export const a = <p className="bg-gray-850 text-red-600" />;',
  });
  await project.run('init --yes');
  const { rules } = JSON.parse(project.read('designlint.config.json'));
  expect(rules['design-token/no-palette']).toBe(setting);
});

test('with starter tokens, the last word of init is to load them', async () => {
  const project = createProject({ 'a.css': 'a { gap: 8px; color: #123 }' });
  expect((await project.run('init --yes')).stdout).toMatch(/load tokens\/tokens.css .*--learn\n$/);
});
