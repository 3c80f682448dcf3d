import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const CACHE = path.join(tmpdir(), 'design-lint-stacks');
const NPM_ARGS = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--legacy-peer-deps'];

/** The `node_modules` for a manifest, installed once. A peer has to be listed to be installed. */
export async function installedModules({ dependencies, devDependencies, overrides }) {
  const manifest = JSON.stringify({ private: true, dependencies, devDependencies, overrides });
  const folder = path.join(CACHE, createHash('sha256').update(manifest).digest('hex').slice(0, 16));
  if (!fs.existsSync(folder)) await install(manifest, folder);
  return path.join(folder, 'node_modules');
}

/** The folder appears whole or not at all, so two processes may race for it. */
async function install(manifest, folder) {
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    fs.writeFileSync(path.join(draft, 'package.json'), manifest);
    await promisify(execFile)('npm', [...NPM_ARGS, '--prefix', draft], { cwd: draft });
    fs.renameSync(draft, folder);
  } catch (error) {
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** Links each package, and not the folder, so that `node_modules/.cache` stays the project's own. */
export function linkModules(modules, root) {
  fs.mkdirSync(path.join(root, 'node_modules'));
  for (const name of fs.readdirSync(modules).filter((name) => !name.startsWith('.')))
    fs.symlinkSync(path.join(modules, name), path.join(root, 'node_modules', name), 'dir');
}
