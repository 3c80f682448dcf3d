// `tools` is the folder with the commands of the package managers.
import assert from 'node:assert/strict';
import path from 'node:path';
import { createFolder } from './folder.js';

const gap = (value) => ({ gap: { $type: 'dimension', $value: value } });

/** pnpm fails an install that would run a script which nobody has approved. */
export async function checkPnpm(root, tools, tarball) {
  const project = createFolder(root, {
    'package.json': { private: true },
    'tokens.json': gap('8px'),
    'names.ts': "export const tokens: string = 'tokens.json';",
    'designlint.config.ts': "import { tokens } from './names.js'; export default { tokens };",
    'src/a.tsx': "export const a = <p style={{ gap: '8px' }} />;",
  });
  const pnpm = (args, options) => project.run(path.join(tools, 'pnpm'), args, options);

  await pnpm(['add', '--save-dev', tarball]);
  assert.match(await pnpm(['exec', 'design-lint', 'src'], { exitCode: 1 }), /Use var\(--gap\)/);
  console.log('It installs with pnpm.');
}

/** Under Plug'n'Play there is no node_modules, and packages stay in their archives. */
export async function checkYarn(root, tools, tarball) {
  const config = (...more) => ({ tokens: ['@acme/tokens/tokens.json', ...more] });
  const project = createFolder(root, {
    'package.json': { private: true },
    'yarn.lock': '',
    '.gitignore': '.yarn\n.pnp.*\n',
    'vendor/package.json': { name: '@acme/tokens', version: '1.0.0' },
    'vendor/tokens.json': gap('8px'),
    'own.json': { wide: { $value: '{gap}' } },
    'designlint.config.json': config(),
  });
  const registry = (await project.run('npm', ['config', 'get', 'registry'])).trim();
  const env = { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0' };
  const yarn = (...args) => project.run(path.join(tools, 'yarn'), args, { env });
  const git = (...args) =>
    project.run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);

  await yarn('add', `design-lint@file:${tarball}`, '@acme/tokens@file:./vendor');
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'tokens');
  project.write('designlint.config.json', config('own.json'));

  assert.match(await yarn('design-lint', 'diff', '--against', 'HEAD'), /wide/);
  assert.equal(await git('status', '--short'), ' M designlint.config.json\n');
  console.log("It compares tokens under Yarn's Plug'n'Play.");
}
