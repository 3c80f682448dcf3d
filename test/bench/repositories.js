import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { WORKSPACE } from './workspace.js';

/** The folder of a public GitHub repository's files at one commit. */
export function checkOut(name, commit) {
  const folder = path.join(
    WORKSPACE,
    'repositories',
    `${name.replace('/', '-')}-${commit.slice(0, 7)}`,
  );
  if (fs.existsSync(folder)) return folder;

  const draft = `${folder}.draft`;
  fs.mkdirSync(draft, { recursive: true });
  const git = (...args) => execFileSync('git', args, { cwd: draft, stdio: 'pipe' });
  git('init');
  git('fetch', '--depth=1', `https://github.com/${name}`, commit);
  git('checkout', 'FETCH_HEAD');
  fs.renameSync(draft, folder);
  return folder;
}
