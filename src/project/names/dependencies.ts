import path from 'node:path';
import { findPackageFolder, foldersUpFrom, readManifest } from '../../config/modules/modules.js';
import { memberOf } from '../../data/records.js';
import { entriesOf } from '../files/walk.js';
import { dependenciesOf } from '../surroundings/packages.js';

export interface Dependency {
  readonly name: string;
  /** Nothing if it is not installed. */
  readonly folder: string | undefined;
}

/** A package may have tens of thousands of files. Its stylesheets and its bundles are near the top. */
const SEARCH = { entries: 1500, depth: 4, sheets: 40, scripts: 12 };
const SKIPPED =
  /^(?:node_modules|\..*|cjs|umd|types?|icons?|locales?|i18n|tests?|examples?|docs?|bin)$/;
const TOOL =
  /^(?:@types\/|@babel\/|typescript$|esbuild$|sass|less$|design-lint$)|lint|storybook|email|prettier|test|jest|playwright|cypress|webpack|rollup|vite$/;

/** The packages of others that the code in some folders may load, also through the repository's own. */
export function findDependencies(
  folders: readonly string[],
  ownPackages: ReadonlyMap<string, string>,
): Dependency[] {
  const found = new Map<string, Dependency>();
  const pending = new Set(folders.flatMap((folder) => [...foldersUpFrom(folder)]));
  for (const folder of pending) {
    for (const name of dependenciesOf(readManifest(folder))) {
      const own = ownPackages.get(name);
      if (own !== undefined) pending.add(own);
      else if (!found.get(name)?.folder)
        found.set(name, { name, folder: findPackageFolder(name, folder) });
    }
  }
  return [...found.values()];
}

/** The folders of the repository's own packages, by name. */
export function findOwnPackages(files: readonly string[]): Map<string, string> {
  const folders = files
    .filter((file) => path.basename(file) === 'package.json')
    .map((file) => path.dirname(file));
  return new Map(
    folders.flatMap((folder) => {
      const name = memberOf(readManifest(folder), 'name');
      return typeof name === 'string' ? [[name, folder] as const] : [];
    }),
  );
}

/** Whether it only builds or checks the code, and so sets nothing on a page. */
export function isTool({ name }: Dependency): boolean {
  return TOOL.test(name);
}

/** The topmost stylesheets and scripts of an installed package. */
export function filesOfPackage(root: string): { sheets: string[]; scripts: string[] } {
  const files: string[] = [];
  const folders = [{ folder: root, depth: 0 }];
  for (const { folder, depth } of folders) {
    if (files.length + folders.length > SEARCH.entries) break;
    for (const entry of entriesOf(folder, { fail: () => undefined })) {
      const file = path.join(folder, entry.name);
      if (entry.isFile()) files.push(file);
      else if (entry.isDirectory() && depth < SEARCH.depth && !SKIPPED.test(entry.name))
        folders.push({ folder: file, depth: depth + 1 });
    }
  }
  return {
    sheets: files.filter((file) => /\.(?:s?css|less)$/.test(file)).slice(0, SEARCH.sheets),
    scripts: files.filter((file) => /(?<!\.min)\.m?js$/.test(file)).slice(0, SEARCH.scripts),
  };
}
