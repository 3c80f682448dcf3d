import { existsSync } from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { noteInput } from '../files/input-notes.js';
import { isFile, resolveModule } from '../modules/modules.js';

export interface GlobOptions {
  readonly ignore?: readonly string[];
  /** Whether to leave out symbolic links, and so anything outside the folder. */
  readonly skipLinks?: boolean;
}

const DATA_FILES = '**/*.{json,jsonc,json5,yaml,yml}';

/** The files behind a path, a folder, a file of a package, or a glob; in alphabetical order. */
export async function findFiles(
  entry: string,
  directory: string,
  options: GlobOptions = {},
): Promise<string[]> {
  const literal = path.resolve(directory, entry);
  noteInput(literal);
  if (isFile(literal) && !options.skipLinks) return [literal];

  const isFolder = existsSync(literal) && !isFile(literal);
  const pattern = entry.split(path.sep).join('/');
  const glob = isFolder ? DATA_FILES : pattern;
  const found = await fastGlob(glob, {
    cwd: isFolder ? literal : directory,
    absolute: true,
    // With no bound on the depth, a loop of links would never end.
    followSymbolicLinks: !options.skipLinks && !glob.includes('**'),
    onlyFiles: options.skipLinks ?? false,
    ignore: [
      ...(options.ignore ?? []),
      ...(pattern.includes('node_modules') ? [] : ['**/node_modules/**']),
      '**/designlint.config.*',
    ],
  });
  const matches = found.filter(isFile);
  // A file that is added beside these may match too.
  const bases = isFolder
    ? []
    : fastGlob.generateTasks(glob).map(({ base }) => path.resolve(directory, base));
  for (const folder of new Set([
    ...bases,
    ...matches.map((match) => path.dirname(path.normalize(match))),
  ]))
    noteInput(folder);
  if (matches.length > 0) return matches.sort().map((match) => path.normalize(match));
  // A config that was written on Windows has to work in CI too.
  if (pattern.includes('\\')) return findFiles(pattern.replaceAll('\\', '/'), directory, options);

  const isPackageFile = !/^[./]/.test(entry) && !fastGlob.isDynamicPattern(pattern);
  const packaged = isPackageFile ? resolveModule(entry, directory) : undefined;
  return packaged && path.isAbsolute(packaged) ? [packaged] : [];
}
