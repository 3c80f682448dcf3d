import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { relativePosix, isInside } from '../config/files/file-globs.js';
import { findPackageFolder, readManifest } from '../config/modules/modules.js';
import { findImport } from '../config/modules/style-modules.js';
import { textOrNothing } from '../config/files/text-file.js';
import {
  stylesheetsIn,
  styleImportsIn,
  installedPackageOf,
} from '../project/files/package-stylesheets.js';
import { dependenciesOf } from '../project/surroundings/packages.js';
import type { CodeFile } from '../setup/code.js';
import { listFiles } from '../setup/inventory.js';
import { isNamedDark } from '../text/dark-name.js';
import { toId } from '../tokens/names/paths.js';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import { readSources } from '../tokens/read/read-sources.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import { describe, findCandidates, type Candidate, variablesOf } from './candidates.js';
import type { Usage } from './usage.js';

const TOKEN_PACKAGE = /(?:^|[/-])(?:tokens|open-props|design-system)(?:$|[/-])|[/-]primitives$/;

const ROOT_BLOCK = /(?::root|:host|\b(?:html|body)|theme|light|dark|root\b)[^{}]{0,200}\{([^{}]*)/g;

/** A package that defines fewer of the variables that the code reads has only a few settings. */
const FEWEST_READ = 2;

export interface Installed {
  readonly candidates: readonly Candidate[];
  /** The dependencies that are named as token packages are, and are not installed. */
  readonly missing: readonly string[];
}

/** Finds the tokens of dependencies: by the variables that the code reads and nothing in it defines, or by name. */
export async function findInstalled(
  root: string,
  usage: Usage,
  host: TokenHost,
): Promise<Installed> {
  const packages = new Set(usage.code.flatMap((file) => file.package ?? []));
  const homes = [{ folder: root, dependencies: dependenciesOf(readManifest(root)) }, ...packages];
  const dependencies = new Map(
    homes.flatMap(({ folder, dependencies: names }) =>
      names.map((name) => [name, findPackageFolder(name, folder)] as const),
    ),
  );
  const isOwn = (name: string): boolean => [...packages].some((item) => item.name === name);
  const foreign = [...dependencies].filter(([name]) => !isOwn(name) && name !== 'tailwindcss');

  const search = new Search(root, undefinedVariables(usage), host);
  await search.takeFrom(importedStylesheets(usage.code));
  const named = foreign.filter(([name]) => TOKEN_PACKAGE.test(name));
  for (const [, folder] of named) if (folder !== undefined) await search.takePackage(folder);
  if (search.wantsMore)
    await search.guessAmong(
      foreign.flatMap(([, folder]) => (folder === undefined ? [] : stylesheetsIn(folder))),
    );

  return {
    candidates: search.found,
    missing: named.flatMap(([name, folder]) => (folder === undefined ? name : [])),
  };
}

class Search {
  readonly found: Candidate[] = [];
  private readonly open: Set<string>;

  constructor(
    private readonly root: string,
    wanted: Iterable<string>,
    private readonly host: TokenHost,
  ) {
    this.open = new Set(wanted);
  }

  get wantsMore(): boolean {
    return [...this.open].filter((name) => name.startsWith('--')).length >= FEWEST_READ;
  }

  /** Takes the stylesheets that define most of what is still wanted, and their other themes. */
  async takeFrom(files: readonly string[]): Promise<void> {
    const sheets: Candidate[] = [];
    for (const file of this.open.size > 0 ? new Set(files) : []) {
      const contents = await readSources([{ documents: [file], layer: '' }], this.host).catch(
        () => undefined,
      );
      const hasProperties = contents?.definitions.some(({ references }) => references?.css);
      const entry = {
        file,
        name: relativePosix(this.root, file),
        standing: 'source',
        isIgnored: false,
      } as const;
      if (contents)
        sheets.push({
          ...describe(contents, hasProperties ? 'properties' : 'variables'),
          ...entry,
          dialect: undefined,
        });
    }

    const supplied = (sheet: Candidate): number =>
      [...variablesOf(sheet)].filter((name) => this.open.has(name)).length;
    for (;;) {
      const [best] = sheets.toSorted(
        (a, b) =>
          supplied(b) - supplied(a) ||
          Number(isNamedDark(a.name)) - Number(isNamedDark(b.name)) ||
          statSync(a.file).size - statSync(b.file).size,
      );
      if (!best || supplied(best) < FEWEST_READ) return;
      const isItsTheme = (sheet: Candidate): boolean =>
        sheet !== best &&
        isNamedDark(path.basename(sheet.name)) &&
        sheet.definitions.some(({ path: keys }) => best.ids.has(toId(keys)));
      this.take([best, ...sheets.filter(isItsTheme)]);
    }
  }

  /** Of stylesheets that nothing is known to load, only the likeliest are worth parsing. */
  async guessAmong(files: readonly string[]): Promise<void> {
    const sheets = files.map((file) => {
      const text = textOrNothing(file);
      const blocks = text.includes('--')
        ? Array.from(text.matchAll(ROOT_BLOCK), ([, block = '']) => block)
        : [];
      const names = [...findDefinedVariables(blocks.join(';'))].filter((name) =>
        this.open.has(name),
      );
      return { file, size: text.length, names };
    });
    const wanted = new Set(this.open);
    const likeliest = sheets
      .sort(
        (a, b) =>
          b.names.length - a.names.length ||
          Number(isNamedDark(a.file)) - Number(isNamedDark(b.file)) ||
          a.size - b.size,
      )
      .filter(({ file, names }) => {
        const isDark = isNamedDark(path.basename(file)) && names.length >= FEWEST_READ;
        return names.filter((name) => wanted.delete(name)).length >= FEWEST_READ || isDark;
      });
    await this.takeFrom(likeliest.map(({ file }) => file));
  }

  /** A package's stylesheets are what a page loads, so they go before its data. */
  async takePackage(folder: string): Promise<void> {
    if (this.found.some(({ file }) => isInside(folder, file))) return;
    const files = (await listFiles(realpathSync(folder)))
      .filter(({ standing }) => standing !== 'aside')
      .map((entry) => ({ ...entry, name: `${relativePosix(this.root, folder)}/${entry.name}` }));
    const host = { ...this.host, findStylesheet: undefined };
    const among = async (entries: typeof files): Promise<Candidate[]> =>
      (await findCandidates(entries, host)).filter(({ isAmongStyles }) => !isAmongStyles);
    const sheets = await among(files.filter(({ name }) => name.endsWith('.css')));
    this.take(sheets.length > 0 ? sheets : await among(files));
  }

  private take(candidates: readonly Candidate[]): void {
    for (const candidate of candidates) {
      if (!this.found.includes(candidate)) this.found.push({ ...candidate, isInstalled: true });
      for (const name of variablesOf(candidate)) this.open.delete(name);
    }
  }
}

function undefinedVariables(usage: Usage): string[] {
  const defined = new Set(usage.code.flatMap((file) => [...file.defined]));
  return usage.variables().filter((name) => !defined.has(name));
}

function importedStylesheets(code: readonly CodeFile[]): string[] {
  const files = new Map<string, string | undefined>();
  for (const { file, text, package: own } of code) {
    for (const source of styleImportsIn(text).filter(
      (name) => !/^(?:\.|tailwindcss(?:$|\/))/.test(name),
    )) {
      const key = `${own?.folder ?? ''}\n${source}`;
      if (!files.has(key)) files.set(key, findImport(source, file));
    }
  }
  return [...files.values()].flatMap((file) =>
    file !== undefined && installedPackageOf(file) ? file : [],
  );
}
