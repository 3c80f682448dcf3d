import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '../config/file-globs.js';
import { foldersUpFrom } from '../config/modules.js';

/** The root of the git repository that a folder is in. */
export function findRepositoryRoot(directory: string): string | undefined {
  return [...foldersUpFrom(directory)].find((folder) => existsSync(path.join(folder, '.git')));
}

export function isInside(directory: string, file: string): boolean {
  const relative = relativePath(directory, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}
