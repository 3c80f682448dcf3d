import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { WORKSPACE } from './workspace.js';

/** A folder with a clone at `owner+name/repo` for each repository, to use in place of GitHub. */
const CLONES = process.env.BENCH_CLONES;

const cloneOf = (name) => path.resolve(CLONES, name.replace('/', '+'), 'repo');

const folderFor = (kind, name, commit) =>
  path.join(WORKSPACE, kind, `${name.replace('/', '-')}-${commit.slice(0, 7)}`);

export function git(cwd, args, options = {}) {
  return execFileSync('git', args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
    ...options,
  });
}

/** Fills a folder once. One that was left half done is not taken for done. */
function made(folder, fill) {
  if (fs.existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  fs.mkdirSync(draft, { recursive: true });
  fill(draft);
  fs.renameSync(draft, folder);
  return folder;
}

/** The folder of a public GitHub repository's files at one commit. */
export function checkOut(name, commit) {
  const remote = CLONES ? pathToFileURL(cloneOf(name)).href : `https://github.com/${name}`;
  return made(folderFor('repositories', name, commit), (draft) => {
    git(draft, ['init']);
    git(draft, ['fetch', '--depth=1', remote, commit]);
    git(draft, ['checkout', 'FETCH_HEAD']);
  });
}

/** A repository that has a commit and its parent. It is only to be read. */
export function historyOf(name, commit) {
  if (CLONES) {
    if (!fs.existsSync(cloneOf(name)))
      throw new Error(`BENCH_CLONES has no ${name}. Clone it to ${cloneOf(name)}.`);
    return cloneOf(name);
  }
  return made(folderFor('histories', name, commit), (draft) => {
    git(draft, ['init', '--bare']);
    git(draft, ['fetch', '--depth=2', `https://github.com/${name}`, commit]);
  });
}
