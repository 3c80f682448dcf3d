// Bundles the extension and packs it as editors/vscode/design-lint.vsix.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const folder = path.join(ROOT, 'editors/vscode');

const { metafile } = await build({
  entryPoints: [path.join(folder, 'src/extension.mts')],
  outfile: path.join(folder, 'dist/extension.cjs'),
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
  metafile: true,
});
fs.writeFileSync(path.join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), noticesFor(metafile));
fs.copyFileSync(path.join(ROOT, 'LICENSE'), path.join(folder, 'dist/LICENSE'));

// vsce has many dependencies that nothing else needs, so it is fetched only here.
const flags = [
  '--no-dependencies',
  '--allow-missing-repository',
  '--skip-license',
  '--out',
  'design-lint.vsix',
];
execFileSync('npx', ['--yes', '@vscode/vsce@3.9.2', 'package', ...flags], {
  cwd: folder,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
