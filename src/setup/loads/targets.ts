import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import { foldersUpFrom, readManifest } from '../../config/modules/modules.js';
import { ScriptModules } from '../../config/modules/script-modules.js';
import { findImport } from '../../config/modules/style-modules.js';
import { groupBy } from '../../data/group-by.js';
import { sharedStart } from '../../data/lists.js';
import { isRecord, memberOf } from '../../data/records.js';
import type { Packages } from '../../project/surroundings/packages.js';
import { COMPONENT_EXTENSIONS } from '../../text/component-files.js';
import { packageNameOf, isInstalled } from '../../text/package-paths.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import type { Mention } from './mentions.js';

const MODULE_ENDINGS = ['ts', 'tsx', 'js', 'jsx', 'mjs', 'mts', ...COMPONENT_EXTENSIONS];
const ALIAS = /^(?:~{1,2}\/?|@{1,2}\/|#\/?|\$(?=lib)|\/)/;
const ADDRESS = /^(?:[a-z]+:)?\/\//;

/** Finds the files that a mention means, as far as that can be told without running a bundler. */
export class Targets {
  /** Each file under every path that an import may have for it. */
  private readonly files: ReadonlyMap<string, string>;
  private readonly found = new Map<string, readonly string[]>();
  private readonly stylesheets: ReadonlyMap<string, readonly string[]>;
  private readonly workspace = new Map<string, string>();
  private readonly scripts = new ScriptModules();

  constructor(
    private readonly root: string,
    files: readonly string[],
    private readonly packages: Packages,
  ) {
    const modules = MODULE_ENDINGS.toReversed().flatMap((ending) =>
      files.filter((file) => file.endsWith(`.${ending}`)),
    );
    const indexes = modules.filter((file) => path.parse(file).name === 'index');
    this.files = new Map([
      ...indexes.map((file) => [path.dirname(file), file] as const),
      ...modules.map((file) => [file.replace(/\.\w+$/, ''), file] as const),
      ...files.map((file) => [file, file] as const),
    ]);
    this.stylesheets = groupBy(
      files.filter((file) => STYLESHEET_FILE.test(file)),
      stemOf,
    );
    for (const manifest of files.filter((file) => path.basename(file) === 'package.json')) {
      const { name, folder } = packages.of(path.dirname(manifest)) ?? {};
      if (name && folder && !this.workspace.has(name)) this.workspace.set(name, folder);
    }
  }

  of(mention: Mention, from: string): readonly string[] {
    const key = [path.dirname(from), path.extname(from), mention.kind, mention.source].join('\n');
    const targets = this.found.get(key) ?? this.find(mention, from);
    this.found.set(key, targets);
    return targets;
  }

  private find({ source, kind }: Mention, from: string): readonly string[] {
    if (kind === 'pattern' || ADDRESS.test(source)) return [];
    const bare = source.replace(/(?!^)[?#].*/, '');
    const isStyles = STYLESHEET_FILE.test(bare) || /\?(?:scss|less)$/.test(source);
    const exact = this.basesOf(bare, from)
      .map((base) => this.fileAt(base))
      .find((file) => file !== undefined && (!isStyles || isStylesheetLike(file, bare)));
    if (exact !== undefined) return [exact];
    if (!isStyles && !/(?:css|\/styles?)$/.test(bare)) return [];

    const imported = findImport(bare.replace(/^(?:\.*\/)*node_modules\//, ''), from);
    if (imported !== undefined) return [knownAs(imported)];
    return isStyles && !this.isDependency(bare, from) ? this.endingLike(bare, from, kind) : [];
  }

  /** Whether a path starts with the name of a package that is not the repository's own. */
  isDependency(source: string, from: string): boolean {
    const name = packageNameOf(source);
    const isListed = (folder: string): boolean =>
      this.packages.of(folder)?.dependencies.includes(name) ?? false;
    return !this.workspace.has(name) && [path.dirname(from), this.root].some(isListed);
  }

  /** The paths, still without an ending, that a specifier may stand for. */
  private basesOf(source: string, from: string): string[] {
    const folder = path.dirname(from);
    if (source.startsWith('.')) return [path.resolve(folder, source)];
    if (this.isDependency(source, from)) return [];

    const name = packageNameOf(source);
    const member = this.workspace.get(name);
    const rest = source.replace(ALIAS, '');
    const above = [...foldersUpFrom(folder)].filter((outer) => isInside(this.root, outer));
    return [
      ...this.scripts.aliasesOf(source, from),
      ...(member === undefined
        ? []
        : entriesOf(member, source.replace(/^~/, '').slice(name.length))),
      ...above.flatMap((outer) => [path.join(outer, rest), path.join(outer, 'src', rest)]),
    ];
  }

  private fileAt(base: string): string | undefined {
    return this.files.get(base) ?? this.files.get(base.replace(/\.[cm]?jsx?$/, ''));
  }

  /** A page names what a build or a server makes of a stylesheet, so the nearest of that name is meant. */
  private endingLike(source: string, from: string, kind: Mention['kind']): readonly string[] {
    const isLiteral = (kind === 'import' || kind === 'lazy') && source.startsWith('.');
    const wanted = path.resolve(path.dirname(from), source);
    const named = this.stylesheets.get(stemOf(source)) ?? [];
    if (isLiteral)
      return [named.find((file) => path.dirname(file) === path.dirname(wanted)) ?? wanted];

    const folders = path.posix.dirname(source).split('/').reverse();
    const likeness = (file: string): number =>
      sharedStart(path.dirname(file).split(path.sep).reverse(), folders);
    const nearness = (file: string): number =>
      sharedStart(file.split(path.sep), from.split(path.sep));
    return [likeness, nearness].reduce<readonly string[]>((files, score) => {
      const best = Math.max(...files.map(score));
      return files.filter((file) => score(file) === best);
    }, named);
  }
}

/** The name that a stylesheet keeps when it is compiled or minified. */
export function stemOf(file: string): string {
  return path.basename(file).replace(/^_|(?:\.min)?\.\w+$/g, '');
}

/** An installed file has one name, through whichever link it is reached. */
export function knownAs(file: string): string {
  try {
    return isInstalled(file) ? realpathSync(file) : file;
  } catch {
    return file;
  }
}

/** `theme.css` may be the module `theme.css.ts`, but `@use 'theme'` never means `theme.ts`. */
function isStylesheetLike(file: string, source: string): boolean {
  return STYLESHEET_FILE.test(file) || STYLESHEET_FILE.test(source);
}

function entriesOf(folder: string, subpath: string): string[] {
  const manifest = readManifest(folder);
  const exported = memberOf(manifest, 'exports');
  let target = memberOf(exported, `.${subpath}`) ?? (subpath === '' ? exported : undefined);
  while (isRecord(target)) target = target.style ?? target.import ?? target.default;
  return [target, subpath === '' && memberOf(manifest, 'main'), subpath, `src${subpath}`].flatMap(
    (entry) => (typeof entry === 'string' ? path.join(folder, entry) : []),
  );
}
