import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const WORKSPACES = {
  npm: { 'package.json': { workspaces: ['packages/*'] } },
  pnpm: { 'pnpm-workspace.yaml': "packages:\n  # All of them.\n  - 'packages/*'\n" },
};
const BRAND = {
  'packages/brand/package.json': {
    name: '@acme/brand',
    exports: { '.': { import: './dist/index.js' }, './styles/*': './css/*' },
  },
  'packages/brand/src/index.ts':
    "export const preset = { theme: { colors: { brand: '#8a2fb8' } } };",
  'packages/brand/css/base.css': ':root { --brand: #8a2fb8 }',
};

test.each([
  ['npm', 'app.css', '@import "@acme/brand/styles/base.css";'],
  [
    'pnpm',
    'tailwind.config.ts',
    "import { preset } from '@acme/brand';\nexport default { presets: [preset] };",
  ],
])(
  'a package of a workspace of %s is followed from %s, though it is not installed',
  async (manager, file, text) => {
    const project = createProject({
      ...WORKSPACES[manager],
      ...BRAND,
      [`packages/app/${file}`]: text,
      'designlint.config.json': { tokens: `packages/app/${file}` },
    });
    const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
    expect(tokens.map(({ css }) => css)).toEqual(['#8a2fb8']);
  },
);
