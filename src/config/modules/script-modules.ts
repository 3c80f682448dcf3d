import path from 'node:path';
import { createPathsMatcher, getTsconfig, type TsConfigResult } from 'get-tsconfig';
import { isRecord, memberOf } from '../../data/records.js';
import { readJson } from '../../tokens/read/carriers/json.js';
import { relativePosix } from '../files/file-globs.js';
import { foldersUpFrom, isFile, resolveModule } from './modules.js';
import { textOrNothing } from '../files/text-file.js';
import { WorkspacePackages } from './workspace-packages.js';

type PathsMatcher = (specifier: string) => string[];

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const READABLE = /\.(?:[cm]?[jt]sx?|json)$/;

const HANDED_ON = /\bexport\s*(?:\*|\{([^}]*)\})\s*from\s*['"](\.[^'"]+)/g;

/** Only such a package is worth parsing for the values that a theme takes from it. */
const PACKAGE_OF_VALUES = /colou?rs|palette|tokens|\/.*tailwind|preset/;

/** Follows the imports of scripts as a bundler would, with the `paths` of their tsconfig. */
export class ScriptModules {
  private readonly workspace = new WorkspacePackages();
  private readonly configs = new Map<string, TsConfigResult | undefined>();
  private readonly matchers = new Map<TsConfigResult, PathsMatcher | null>();

  /** The file that a script imports. */
  find(specifier: string, from: string): string | undefined {
    const folder = path.dirname(from);
    if (specifier.startsWith('.')) return fileAt(path.resolve(folder, specifier));

    const own =
      this.aliasesOf(specifier, from).map(fileAt).find(Boolean) ??
      this.workspace.pathsOf(specifier, from).map(fileAt).find(Boolean);
    if (own !== undefined || !PACKAGE_OF_VALUES.test(specifier)) return own;
    const packaged = resolveModule(specifier, folder);
    return packaged !== undefined && READABLE.test(packaged) ? asEsModule(packaged) : undefined;
  }

  /** The paths that a tsconfig gives a specifier, which may lack their ending. */
  aliasesOf(specifier: string, from: string): string[] {
    const config = this.configOf(path.dirname(from));
    if (!config) return [];
    if (!this.matchers.has(config)) this.matchers.set(config, matcherOf(config));
    return (
      this.matchers
        .get(config)?.(specifier)
        .map((alias) => path.normalize(alias)) ?? []
    );
  }

  /** The index file beside a module, if that hands on an export under this name. */
  indexFor(target: string, name: string, isDefault: boolean): string | undefined {
    const index = fileAt(path.join(path.dirname(target), 'index'));
    const handsOn = ([, names, specifier = '']: RegExpExecArray): boolean =>
      (names === undefined
        ? !isDefault
        : names.split(',').some((entry) => entry.trim().split(/\s+/).at(-1) === name)) &&
      this.find(specifier, target) === target;
    return index !== undefined && [...textOrNothing(index).matchAll(HANDED_ON)].some(handsOn)
      ? index
      : undefined;
  }

  /** The ways in which a script can import a file: through aliases, and within its package by a path. */
  specifiersOf(target: string, from: string): string[] {
    const config = this.configOf(path.dirname(from));
    const { paths = {}, baseUrl = '.' } = config?.config.compilerOptions ?? {};
    const bare = target.replace(/(?:[\\/]index)?\.\w+$/, '');

    const aliases = Object.entries(paths).flatMap(([alias, [pattern = ''] = []]) => {
      const base = path.resolve(
        path.dirname(config?.path ?? from),
        baseUrl,
        pattern.replace(/\*$/, ''),
      );
      const specifier = alias.replace('*', relativePosix(base, bare));
      return !specifier.includes('../') && this.find(specifier, from) === target ? specifier : [];
    });
    const relative = relativePosix(path.dirname(from), bare).replace(/^(?!\.\.(?:\/|$))/, './');
    return packageOf(target) === packageOf(from) ? [...aliases, relative] : aliases;
  }

  private configOf(folder: string): TsConfigResult | undefined {
    if (!this.configs.has(folder)) {
      const names = ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json'];
      const files = names.map((name) => path.join(folder, name)).filter(isFile);
      const parent = path.dirname(folder);
      const found = files.map(readConfig).find((config) => {
        const { paths, baseUrl } = config?.config.compilerOptions ?? {};
        return paths ?? baseUrl;
      });
      this.configs.set(
        folder,
        found ?? (files.length > 0 || parent === folder ? undefined : this.configOf(parent)),
      );
    }
    return this.configs.get(folder);
  }
}

/** A config may extend a package that is not installed. Its own `paths` hold all the same. */
function readConfig(file: string): TsConfigResult | undefined {
  try {
    return getTsconfig(path.dirname(file), path.basename(file)) ?? undefined;
  } catch {
    try {
      const compilerOptions = memberOf(readJson(file, textOrNothing(file)).data, 'compilerOptions');
      return {
        path: file,
        config: {
          compilerOptions: { baseUrl: '.', ...(isRecord(compilerOptions) && compilerOptions) },
        },
      };
    } catch {
      return undefined;
    }
  }
}

/** `paths` that TypeScript would refuse lead nowhere. */
function matcherOf(config: TsConfigResult): PathsMatcher | null {
  try {
    return createPathsMatcher(config);
  } catch {
    return null;
  }
}

function packageOf(file: string): string | undefined {
  return [...foldersUpFrom(path.dirname(file))].find((folder) =>
    isFile(path.join(folder, 'package.json')),
  );
}

function fileAt(base: string): string | undefined {
  const stem = base.replace(/\.[cm]?jsx?$/, '');
  return [
    ...(READABLE.test(base) ? [base] : []),
    ...EXTENSIONS.map((extension) => stem + extension),
    ...EXTENSIONS.map((extension) => path.join(base, `index${extension}`)),
  ].find(isFile);
}

/** What a compiler has made for CommonJS hides its exports, and a package mostly has both forms. */
function asEsModule(file: string): string {
  const [root] = [...foldersUpFrom(path.dirname(file))].filter((folder) =>
    /node_modules[\\/](?:@[^\\/]+[\\/])?[^@\\/]+$/.test(folder),
  );
  if (root === undefined) return file;
  const inside = path.relative(root, file);
  const forms = [
    file.replace(/\.c?js$/, '.mjs'),
    path.join(root, 'esm', inside),
    path.join(root, inside.replace(/^node[\\/]/, '')),
  ];
  return forms.find(isFile) ?? file;
}
