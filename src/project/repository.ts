import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../config/modules.js';

/** The root of the git repository that a folder is in. */
export function findRepositoryRoot(directory: string): string | undefined {
  return [...foldersUpFrom(directory)].find((folder) => existsSync(path.join(folder, '.git')));
}
