import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { createTokenProject, eventually, serve, tokensWith } from './setup.js';

const RAW = 'a { gap: 4px }';
const FOUND = ['Use var(--space-1) instead of 4px.'];

test('a config that never finishes loading stops no other, and is tried again when it changes', async () => {
  const project = createTokenProject({
    'stuck/designlint.config.mjs':
      "import './wait.mjs';\nexport default { tokens: '../tokens.json' };",
    'stuck/wait.mjs': 'for (;;);',
  });
  const client = await serve(project, { env: { DESIGN_LINT_TIMEOUT: '3' } });
  client.set('stuck/a.css', RAW);
  client.set('a.css', RAW);
  await eventually(() => client.findings('a.css')).toEqual(FOUND);
  expect([client.findings('stuck/a.css'), client.messages]).toEqual([
    [],
    [expect.stringMatching(/designlint\.config\.mjs did not finish loading in 3 s/)],
  ]);

  project.write('stuck/wait.mjs', '');
  await eventually(() => client.findings('stuck/a.css')).toEqual(FOUND);
}, 60_000);

test("what a config's programs print goes to standard error, and they get no input", async () => {
  const project = createProject({
    'tokens.json': tokensWith(),
    'child.cjs': "console.log(process.argv[2] + require('fs').readFileSync(0));",
    'designlint.config.mjs': `
      import { execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process';
      import { once } from 'node:events';
      const node = process.execPath;
      execSync('echo exec', { stdio: 'inherit' });
      execFileSync(node, ['child.cjs', 'file'], { stdio: [0, 1, 2] });
      spawnSync(node, ['child.cjs', 'sync'], { stdio: ['inherit', process.stdout, 'pipe'] });
      await once(spawn(node, ['child.cjs', 'spawn'], { stdio: 'inherit' }), 'exit');
      await once(fork('child.cjs', ['fork']), 'exit');
      console.log(String(execFileSync(node, ['child.cjs', 'piped'], { input: '!' })).trim());
      export default { tokens: 'tokens.json' };`,
  });
  const client = await serve(project);
  client.set('a.css', RAW);
  await eventually(() => client.findings('a.css')).toEqual(FOUND);
  await eventually(() => client.stderr).toBe('exec\nfile\nsync\nspawn\nfork\npiped!\n');
});

test('a contradicted set-up is said once, however often it is loaded', async () => {
  const project = createTokenProject({ 'root.css': 'html { font-size: 10px }' });
  await project.run('--learn');
  const client = await serve(project);
  client.set('a.css', 'a { color: #0a66c2 }');
  await eventually(() => client.findings('a.css')).toEqual([
    expect.stringContaining('--color-brand'),
  ]);

  project.write('tokens.json', tokensWith('#ff0000'));
  await eventually(() => client.findings('a.css')).toEqual([
    expect.stringContaining('not a colour token'),
  ]);
  expect(client.messages).toEqual([
    expect.stringMatching(/contradicted it \(root-font-size.*--check-setup/),
  ]);
});
