import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom, isFile } from '../../config/modules/modules.js';

/** The root of the git repository that a folder is in. */
export function findRepositoryRoot(directory: string): string | undefined {
  return [...foldersUpFrom(directory)].find(isRepositoryRoot);
}

export function isRepositoryRoot(folder: string): boolean {
  return existsSync(path.join(folder, '.git'));
}

/** In a linked worktree or a submodule, `.git` is a file that names the folder. */
function gitFolderOf(root: string): string {
  const entry = path.join(root, '.git');
  if (!statSync(entry).isFile()) return entry;
  return path.resolve(root, /^gitdir: (.*)/.exec(readFileSync(entry, 'utf8'))?.[1] ?? '.git');
}

/** `.git/info/exclude`, which the worktrees of a repository share. */
export function excludeFileOf(root: string): string {
  const folder = gitFolderOf(root);
  const pointer = path.join(folder, 'commondir');
  const shared = isFile(pointer) ? readFileSync(pointer, 'utf8').trim() : '.';
  return path.resolve(folder, shared, 'info/exclude');
}

/**
 * The environment in which git finds the work tree of a folder. A hook is given variables that hold
 * only in the folder where it starts: with GIT_DIR alone, git takes any folder for the root.
 */
export function gitEnvironmentIn(directory: string): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE, ...others } = process.env;
  const root = findRepositoryRoot(directory);
  if (GIT_DIR === undefined || root === undefined) return process.env;

  const leadsTo = (given: string, target: string): boolean => {
    const place = path.resolve(root, given);
    return existsSync(place) && existsSync(target) && realpathSync(place) === realpathSync(target);
  };
  const namesThisOne = leadsTo(GIT_DIR, gitFolderOf(root)) && leadsTo(GIT_WORK_TREE ?? '.', root);
  return namesThisOne ? others : process.env;
}

/** The environment for a repository other than the one whose hook may be running. */
export function plainGitEnvironment(): NodeJS.ProcessEnv {
  const ofHook = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE)$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofHook.test(name)));
}
