import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

rmSync('dist', { recursive: true, force: true });
// The report's script runs in a browser, so it has a project of its own.
for (const project of ['.', 'src/report/browser']) {
  const { status } = spawnSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), '-p', project],
    { stdio: 'inherit' },
  );
  if (status !== 0) process.exit(1);
}
copyFileSync('src/report/browser/page.css', 'dist/src/report/browser/page.css');
chmodSync(require('../package.json').bin['design-lint'], 0o755);
