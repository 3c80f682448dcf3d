import path from 'node:path';
import { isInside } from '../config/files/file-globs.js';
import { textOrNothing } from '../config/files/text-file.js';
import { installedFolderOf } from '../text/package-paths.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { CodeFile } from './code.js';
import type { Codebase } from './codebase.js';
import { hasStyles } from './inventory.js';
import type { Load } from './loads/graph.js';
import { MODULE_FILE } from './loads/mentions.js';
import { findEntry, isLibrary, reachOf, skinOf, type Reach } from './loads/reach.js';
import { knownAs } from './loads/targets.js';
import type { TokenSheet } from './token-sheets.js';

/** Whether the pages get a stylesheet's variables, and the load that shows it. */
export type SheetUse =
  | { readonly state: 'loaded' | 'on-some-pages'; readonly load: Load }
  /** It is for the one of several themes that has this folder. */
  | { readonly state: 'of-one-skin'; readonly folder: string; readonly load?: undefined }
  /** `load` is what the pages load instead. */
  | { readonly state: 'unloaded'; readonly load: Load; readonly isOfItsPackage?: boolean }
  | { readonly state: 'unknown'; readonly load?: Load };

const SAME_SHARE = 0.9;

/** `sheets` are all that make up the default theme, and `code` is what would read them. */
export function useOf(
  sheet: TokenSheet,
  sheets: readonly TokenSheet[],
  code: readonly CodeFile[],
  codebase: Codebase,
): SheetUse {
  const reach = reachOf(sheet.file, codebase);
  const files = new Set(code.map(({ file }) => file));
  const skin = skinOf(sheet.file, codebase);
  if (skin !== undefined && !isReadOutsideSkins(sheet, code, codebase))
    return { state: 'of-one-skin', folder: skin };
  if (reach.extent === 'unknown') return { state: 'unknown', load: reach.load };
  if (reach.extent === 'nowhere') {
    const folder = installedFolderOf(knownAs(sheet.file));
    return folder === undefined
      ? ofOwn(sheet, files, codebase)
      : ofInstalled(sheet, folder, files, codebase);
  }

  const pages = reach.extent === 'partly' ? reach.files : fewerPages(reach, sheets, codebase);
  const isPartial = pages !== undefined && keepsTo(pages, sheet, code);
  return { state: isPartial ? 'on-some-pages' : 'loaded', load: reach.load };
}

/** Variables that the application itself reads are those that every skin has to have. */
function isReadOutsideSkins(
  sheet: TokenSheet,
  code: readonly CodeFile[],
  { skins }: Codebase,
): boolean {
  return code.some(
    ({ file, variables }) =>
      skins.of(file) === undefined && [...variables].some((name) => sheet.variables.has(name)),
  );
}

/** That nothing names a stylesheet counts only where the application shows how it loads its others. */
function ofOwn({ file }: TokenSheet, files: ReadonlySet<string>, codebase: Codebase): SheetUse {
  const home = codebase.packages.of(path.dirname(file))?.folder ?? codebase.root;
  const load = isLibrary(home) ? undefined : findEntry(files, codebase);
  return load ? { state: 'unloaded', load } : { state: 'unknown' };
}

/** A package has its stylesheet in several editions, and its scripts may bring the variables by themselves. */
function ofInstalled(
  { file, variables }: TokenSheet,
  folder: string,
  files: ReadonlySet<string>,
  { graph }: Codebase,
): SheetUse {
  const loaded = [...graph.below(files)].filter((other) => isInside(folder, other));
  const own = valuesIn(file, variables);
  const twin = loaded.find((other) => {
    const values = other.endsWith('.css') ? valuesIn(other, variables) : new Set();
    return [...own].filter((item) => values.has(item)).length >= own.size * SAME_SHARE;
  });
  const [load] = graph.loadsOf(twin ?? loaded[0] ?? '');
  if (!load) return { state: 'unknown' };
  return twin ? { state: 'loaded', load } : { state: 'unloaded', load, isOfItsPackage: true };
}

function valuesIn(file: string, variables: ReadonlySet<string>): Set<string> {
  const declarations = textOrNothing(file).matchAll(/(--[\w-]+)\s*:([^;}]*)/g);
  return new Set(
    Array.from(declarations).flatMap(([, name = '', value = '']) =>
      variables.has(name) ? `${name}:${value.replace(/\s|\b0(?=\.)/g, '').toLowerCase()}` : [],
    ),
  );
}

/** The files of the pages that link a stylesheet, if another part of the theme is on far more pages. */
function fewerPages(
  { entries }: Extract<Reach, { extent: 'everywhere' }>,
  sheets: readonly TokenSheet[],
  codebase: Codebase,
): ReadonlySet<string> | undefined {
  const isPage = (file: string): boolean =>
    !MODULE_FILE.test(file) && /<head\b/i.test(textOrNothing(file));
  const isOnMore = ({ file }: TokenSheet): boolean => {
    const reach = reachOf(file, codebase);
    return (
      reach.extent === 'everywhere' && reach.entries.filter(isPage).length >= entries.length * 2
    );
  };
  return entries.every(isPage) && sheets.some(isOnMore) ? codebase.graph.below(entries) : undefined;
}

/** Whether some pages are a lesser part of the application, and the rest does not count on their variables. */
function keepsTo(
  pages: ReadonlySet<string>,
  sheet: TokenSheet,
  code: readonly CodeFile[],
): boolean {
  const others = code.filter(({ file }) => file !== sheet.file);
  const isInPages = ({ file }: CodeFile): boolean => pages.has(file);
  const styled = others.filter(({ name }) => hasStyles(name));
  const definedElsewhere = new Set(
    others.flatMap(({ text }) =>
      /:root|html|body/.test(text) ? [...findDefinedVariables(text)] : [],
    ),
  );
  const readers = others.filter(({ variables }) =>
    [...variables].some((name) => sheet.variables.has(name) && !definedElsewhere.has(name)),
  );
  return (
    styled.filter(isInPages).length * 2 <= styled.length &&
    readers.filter(isInPages).length * 2 >= readers.length
  );
}
