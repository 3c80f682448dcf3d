import path from 'node:path';
import { relativePosix } from '../../config/files/file-globs.js';
import { isFile, readManifest } from '../../config/modules/modules.js';
import { once } from '../../data/memoised.js';
import { memberOf } from '../../data/records.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import type { Codebase } from '../codebase.js';
import type { LoadCondition } from './conditions.js';
import type { Load } from './graph.js';
import { MODULE_FILE } from './mentions.js';
import { isOutermostFrame, isRoute } from './routes.js';
import { knownAs } from './targets.js';

/** How widely a stylesheet is loaded, and the load that shows it. */
export type Reach =
  | { readonly extent: 'everywhere'; readonly load: Load; readonly entries: readonly string[] }
  /** Only by some routes or pages, which have these files. */
  | { readonly extent: 'partly'; readonly load: Load; readonly files: ReadonlySet<string> }
  /** By a stylesheet that nothing is seen to load, or maybe by a program that has its path. */
  | { readonly extent: 'unknown'; readonly load: Load }
  | { readonly extent: 'nowhere' };

const ENTRY = /^(?:main|index|_?app|\+?layout|_*root|entry[\w.-]*|nuxt\.config)\.\w+$/i;

/** A template that fills in another one is one page of it. */
const FILLS_IN = /\{[{%]-?\s*extends\b|@extends\b|\bcontent_for\b|@section\b/;

/** Follows the loads of a stylesheet up to where pages start. */
export function reachOf(sheet: string, { graph, routes }: Codebase): Reach {
  const [load = graph.patternsFor(sheet)[0]] = graph.loadsOf(sheet);
  if (!load) return { extent: 'nowhere' };

  const [entries, parts]: [string[], string[]] = [[], []];
  let isUnknown = false;
  const above = new Set([knownAs(sheet)]);
  for (const file of above) {
    const loads = graph.loadsOf(file);
    for (const { file: loader } of loads.filter(isEager)) above.add(loader);

    const name = relativePosix(graph.root, file);
    if (loads.some(isEager)) continue;
    if (loads.some(({ kind }) => kind === 'lazy')) parts.push(file);
    else if (STYLESHEET_FILE.test(file)) isUnknown = true;
    else if (isRoute(name)) (isOutermostFrame(name, routes) ? entries : parts).push(file);
    else (FILLS_IN.test(graph.textOf(file)) ? parts : entries).push(file);
  }

  if (entries.length > 0) return { extent: 'everywhere', load, entries };
  if (isUnknown || parts.length === 0) return { extent: 'unknown', load };
  // Those may be most of an application, and few callers ask for them.
  const files = once(() => graph.below(parts));
  return {
    extent: 'partly',
    load,
    get files() {
      return files();
    },
  };
}

/** The folder of the one theme that a stylesheet is for. A page that falls back on it does not make it everyone's. */
export function skinOf(sheet: string, codebase: Codebase): string | undefined {
  const folder = codebase.skins.of(sheet);
  const reach = folder === undefined ? undefined : reachOf(sheet, codebase);
  const isBundled =
    reach?.extent === 'everywhere' && reach.entries.some((entry) => MODULE_FILE.test(entry));
  return isBundled ? undefined : folder;
}

/** The condition that every way to a stylesheet has; nothing if some way has none. */
export function conditionOn(sheet: string, { graph }: Codebase): LoadCondition | undefined {
  const isLoadedWith = (allows: (load: Load) => boolean): boolean => {
    const above = new Set([sheet]);
    for (const file of above) {
      const loads = STYLESHEET_FILE.test(file) ? graph.loadsOf(file) : [];
      if (loads.length === 0) return true;
      for (const load of loads.filter(allows)) above.add(load.file);
    }
    return false;
  };
  if (isLoadedWith(({ condition }) => condition === undefined)) return undefined;
  return isLoadedWith(({ condition }) => condition !== 'print') ? 'some' : 'print';
}

/**
 * A load by which an application's pages get a stylesheet of some files. There is none to go by if
 * they also load one that is not there, since that may hold anything.
 */
export function findEntry(files: ReadonlySet<string>, codebase: Codebase): Load | undefined {
  const { graph } = codebase;
  const loads = [...files].flatMap((file) => graph.loadsIn(file));
  const isMissing = (target: string): boolean => STYLESHEET_FILE.test(target) && !isFile(target);
  if (loads.some(({ targets }) => targets.some(isMissing))) return undefined;

  for (const sheet of graph.below(files)) {
    const reach = STYLESHEET_FILE.test(sheet) ? reachOf(sheet, codebase) : undefined;
    const entry =
      reach?.extent === 'everywhere' && reach.entries.find((file) => startsPages(file, codebase));
    const load = entry && graph.loadsOf(sheet).find(({ file }) => file === entry);
    if (load) return load;
  }
  return undefined;
}

/** Whether a file is where an application's pages start, and not merely one that nothing imports. */
export function startsPages(file: string, { root, packages, graph }: Codebase): boolean {
  const { folder = root } = packages.of(path.dirname(file)) ?? {};
  if (!MODULE_FILE.test(file))
    return /<head\b/i.test(graph.textOf(file)) || file.endsWith('angular.json');
  return ENTRY.test(path.basename(file)) && !isLibrary(folder);
}

/** Whether a package is there to be imported, so that its users load its stylesheets. */
export function isLibrary(folder: string): boolean {
  const manifest = readManifest(folder);
  return ['exports', 'module', 'types', 'files', 'peerDependencies'].some(
    (key) => memberOf(manifest, key) !== undefined,
  );
}

/** An `import()` of a stylesheet itself mostly stands in the start-up code. */
function isEager({ kind, source }: Load): boolean {
  return kind === 'lazy' ? STYLESHEET_FILE.test(source) : kind !== 'name';
}
