import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import { isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { splitSpecifier } from '../../text/package-paths.js';
import { noteInput } from '../files/input-notes.js';
import { decode, textOrNothing } from '../files/text-file.js';

const require = createRequire(import.meta.url);
const SUFFIXES = [
  '',
  '.js',
  '.mjs',
  '.cjs',
  '.ts',
  '.mts',
  '.cts',
  '.json',
  '/index.js',
  '/index.ts',
];

/** The exports of a JavaScript or TypeScript module, as the file is now. */
export async function importModule(file: string): Promise<DataRecord> {
  noteInput(file);
  const bytes = readFileSync(file);
  const { text } = decode(bytes);
  if (bytes.toString().replace(/^\uFEFF/, '') === text) return importUtf8(file);

  // Node reads only UTF-8. A copy beside the file has the same imports in reach.
  const copy = path.join(path.dirname(file), `.${randomUUID()}${path.extname(file)}`);
  try {
    writeFileSync(copy, text);
  } catch (cause) {
    throw new Error('it is not in UTF-8, which Node needs. Save it as UTF-8.', { cause });
  }
  return importUtf8(copy).finally(() => rmSync(copy));
}

async function importUtf8(file: string): Promise<DataRecord> {
  Reflect.deleteProperty(require.cache, realpathSync(file));

  let exports: unknown;
  if (/\.[cm]?ts$/.test(file)) {
    const cache = cacheFolderFor(path.dirname(file));
    exports = await (
      await import('./typescript-module.js')
    ).importTypeScript(file, cache, areCachesReadOnly());
  } else {
    // Node keeps a module for good, so each content gets an address of its own.
    const url = pathToFileURL(file);
    url.search = `content=${createHash('sha1').update(readFileSync(file)).digest('hex')}`;
    exports = await import(url.href);
  }

  // A module that was compiled to CommonJS has its real exports under `default`.
  const inner = memberOf(exports, 'default');
  return (isRecord(inner) && inner.__esModule === true ? inner : exports) as DataRecord;
}

/** The file behind a path or a package name, as seen from a folder. */
export function resolveModule(specifier: string, directory: string): string | undefined {
  if (specifier.startsWith('.') || path.isAbsolute(specifier)) {
    const base = path.resolve(directory, specifier);
    const file = SUFFIXES.map((suffix) => base + suffix).find(isFile);
    if (file) return file;
  }
  try {
    return createRequire(path.join(directory, 'config.js')).resolve(specifier);
  } catch {
    return resolveImportOnly(specifier, directory);
  }
}

/** `require.resolve` cannot see a package that exports only for `import`. */
function resolveImportOnly(specifier: string, directory: string): string | undefined {
  const { name, subpath } = splitSpecifier(specifier);
  for (const folder of foldersUpFrom(directory)) {
    const manifest = path.join(folder, 'node_modules', name, 'package.json');
    if (!existsSync(manifest)) continue;

    const exported = memberOf(require(manifest), 'exports');
    let target = memberOf(exported, `.${subpath}`) ?? (subpath === '' ? exported : undefined);
    while (isRecord(target)) target = target.node ?? target.import ?? target.default;
    const file = path.join(manifest, '..', typeof target === 'string' ? target : subpath);
    return isFile(file) ? file : undefined;
  }
  return undefined;
}

/** The folder in which Node would find a package from another. */
export function findPackageFolder(name: string, from: string): string | undefined {
  return Array.from(foldersUpFrom(from), (folder) => path.join(folder, 'node_modules', name)).find(
    (folder) => existsSync(folder),
  );
}

/** Where caches go: in the nearest node_modules. Nowhere if there is none, or if they are turned off. */
export function cacheFolderFor(directory: string): string | undefined {
  if (process.env.DESIGN_LINT_CACHE === 'off') return undefined;
  const packages = Array.from(foldersUpFrom(directory), (folder) =>
    path.join(folder, 'node_modules'),
  ).find((folder) => existsSync(folder));
  return packages && path.join(packages, '.cache/design-lint');
}

export function areCachesReadOnly(): boolean {
  return process.env.DESIGN_LINT_CACHE === 'read';
}

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** A folder, its parent, and so on up to the root. */
export function* foldersUpFrom(directory: string): Generator<string> {
  for (let folder = directory; ; folder = path.dirname(folder)) {
    yield folder;
    if (path.dirname(folder) === folder) return;
  }
}

/** The content of a folder's package.json; nothing if it has none that can be read. */
export function readManifest(folder: string): unknown {
  const file = path.join(folder, 'package.json');
  try {
    return isFile(file) ? JSON.parse(textOrNothing(file)) : undefined;
  } catch {
    return undefined;
  }
}
