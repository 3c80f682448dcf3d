import path from 'node:path';
import { isInside } from '../config/files/file-globs.js';
import { canParse } from '../parsers/parse-source.js';
import { VENDORED_PATH } from '../project/surroundings/platform.js';
import { componentOr } from '../text/component-files.js';
import type { ForeignSign } from './foreign-code.js';
import { standingOf, type ProjectFile, type Standing } from './inventory.js';
import type { Load, LoadGraph } from './loads/graph.js';
import { homeOfRoute, isRoute } from './loads/routes.js';

/** A compiler never writes these. */
const ONLY_SOURCE = componentOr('(?<!\\.d\\.)tsx?', 'jsx');

/** Nuxt and its kin find these by their path, as they do pages. */
const AUTO_IMPORTED = /^(.*?\/|)(?:components|layouts)\/.*\.vue$/;

/**
 * Corrects what the names of folders suggest by what the code shows. A route, and what the
 * application imports, is source wherever it lies; a copy or a build is none.
 */
export function findStandings(
  files: readonly ProjectFile[],
  graph: LoadGraph,
  foreign: ReadonlyMap<string, ForeignSign>,
): Map<string, Standing> {
  const byPath = new Map(files.map((entry) => [entry.file, entry]));
  const isOpen = (entry: ProjectFile): boolean => !entry.isIgnored && !foreign.has(entry.file);
  const isFoundByPath = ({ name }: ProjectFile): boolean => {
    const component = VENDORED_PATH.test(name) ? undefined : AUTO_IMPORTED.exec(name)?.[1];
    const home = isRoute(name) ? homeOfRoute(name) : component;
    return home !== undefined && standingOf(home) === 'source';
  };
  const source = new Set(
    files.filter((entry) => isOpen(entry) && (entry.standing === 'source' || isFoundByPath(entry))),
  );

  const importsOf = ({ file }: ProjectFile): ProjectFile[] =>
    graph
      .loadsIn(file)
      .filter(isImport)
      .flatMap(({ targets }) => targets.flatMap((target) => byPath.get(target) ?? []));
  // An application imports its copies and its builds too. Those import nothing of it in turn.
  const isWritten = (entry: ProjectFile, importer: ProjectFile): boolean => {
    const isVendored = VENDORED_PATH.test(entry.name);
    if (entry.standing !== 'built' && !isVendored) return true;
    return (
      (importer.standing !== 'source' && isInside(path.dirname(importer.file), entry.file)) ||
      (!isVendored && ONLY_SOURCE.test(entry.name)) ||
      importsOf(entry).some(({ standing }) => standing === 'source')
    );
  };
  for (const importer of source) {
    for (const entry of importsOf(importer))
      if (isOpen(entry) && !source.has(entry) && isWritten(entry, importer)) source.add(entry);
  }

  return new Map(
    files.flatMap((entry): [string, Standing][] => {
      const sign = foreign.get(entry.file);
      if (sign && entry.standing === 'source')
        return [[entry.file, sign.isBuilt ? 'built' : 'foreign']];
      return source.has(entry) && entry.standing !== 'source' ? [[entry.file, 'source']] : [];
    }),
  );
}

/** An import, or a page's link. A tool's settings also name what is no part of the application. */
export function isImport({ kind, file }: Load): boolean {
  if (kind === 'path') return canParse(file) && !/\.config\.\w+$/.test(file);
  return kind === 'import' || kind === 'lazy';
}
