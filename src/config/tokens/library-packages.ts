import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { memberOf } from '../../data/records.js';
import { beforeInstalls, isInstalled } from '../../text/package-paths.js';
import type { TokenHost } from '../../tokens/read/carriers/open.js';
import type { PackageFinder } from '../../tokens/read/libraries/library-source.js';
import type { InstalledPackage } from '../../tokens/read/libraries/theme-reader.js';
import { ResultCache } from '../files/result-cache.js';
import {
  cacheFolderFor,
  foldersUpFrom,
  isFile,
  readManifest,
  resolveModule,
} from '../modules/modules.js';

const DEPENDENCY_LISTS = ['dependencies', 'devDependencies', 'peerDependencies'];

/** The packages that can be imported from some folders, from the first of them if possible. */
export class LibraryPackages implements PackageFinder {
  readonly #host: TokenHost;
  private readonly folders: readonly string[];

  constructor(starts: readonly string[], host: TokenHost) {
    this.#host = host;
    this.folders = [...new Set(starts.flatMap((start) => [...foldersUpFrom(start)]))];
  }

  installed(name: string): ReturnType<PackageFinder['installed']> {
    const manifest = this.folders
      .map((folder) => path.join(folder, 'node_modules', name, 'package.json'))
      .find(isFile);
    // A link into the workspace leads to the project's own code, which is never run.
    if (!manifest || !isInstalled(realpathSync(manifest))) return undefined;

    const folder = path.dirname(manifest);
    const version = String(memberOf(readManifest(folder), 'version'));
    return {
      manifest,
      version,
      major: Number.parseInt(version, 10),
      file: async (...paths) => {
        const file = paths.map((inside) => path.join(folder, inside)).find(isFile);
        return file === undefined ? undefined : { file, text: await this.#host.readText(file) };
      },
      run: runnerIn(folder, `${name}@${version}`),
    };
  }

  majorOf(name: string): number | undefined {
    const ranges = this.folders.flatMap((folder) => {
      const manifest = readManifest(folder);
      return DEPENDENCY_LISTS.flatMap((list) => memberOf(memberOf(manifest, list), name) ?? []);
    });
    const [asked] = ranges.flatMap((range) => /^[~^>= ]*(\d+)/.exec(range as string)?.[1] ?? []);
    return this.installed(name)?.major ?? (asked === undefined ? undefined : Number(asked));
  }
}

function runnerIn(folder: string, edition: string): InstalledPackage['run'] {
  return async (input, compute) => {
    const cacheFolder = cacheFolderFor(beforeInstalls(folder));
    const owner = `${folder}\n${String(compute)}\n${JSON.stringify(input)}`;
    const cache =
      cacheFolder === undefined
        ? undefined
        : new ResultCache(cacheFolder, 'theme', owner, () => [edition]);
    const cached = cache?.read()?.at(0) as
      { result: Awaited<ReturnType<typeof compute>> } | undefined;
    if (cached) return cached.result;

    // It goes through JSON now, so that the first run sees what later ones will.
    const result = await compute((specifier) => load(specifier, realpathSync(folder)));
    const stored = JSON.parse(JSON.stringify({ result })) as { result: Awaited<typeof result> };
    cache?.write(() => [stored]);
    return stored.result;
  };
}

async function load(specifier: string, folder: string): Promise<unknown> {
  const file = resolveModule(specifier, folder);
  if (file === undefined) throw new Error(`${specifier} is not installed.`);
  const isEsModule =
    file.endsWith('.mjs') ||
    (file.endsWith('.js') &&
      Array.from(foldersUpFrom(path.dirname(file)), readManifest)
        .filter(Boolean)
        .slice(0, 1)
        .some((manifest) => memberOf(manifest, 'type') === 'module'));
  return (
    isEsModule ? await import(pathToFileURL(file).href) : createRequire(file)(file)
  ) as unknown;
}
