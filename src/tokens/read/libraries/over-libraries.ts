import path from 'node:path';
import { isInstalled } from '../../../text/package-paths.js';
import { toId } from '../../names/paths.js';
import type { Definition } from '../definition.js';

/**
 * A project that sets a library's variable overrides that token, and makes no second one. The
 * library's other themes still apply, unless the project sets those too.
 */
export function overLibraries(definitions: readonly Definition[]): readonly Definition[] {
  const ofLibraries = definitions.filter(({ references }) => references?.library);
  if (ofLibraries.length === 0) return definitions;

  const byVariable = new Map(
    ofLibraries
      .filter(({ when }) => !when)
      .flatMap((item) => variablesOf(item).map((name) => [name, item] as const)),
  );
  const own = withoutLibraryFiles(definitions).map((definition) => {
    const overridden = variablesOf(definition)
      .map((name) => byVariable.get(name))
      .find((item) => item && isSameVariable(definition, item));
    return overridden ? { ...definition, path: overridden.path, overrides: true } : definition;
  });

  const keyOf = (item: Definition): string => `${toId(item.path)} ${item.when?.all.join() ?? ''}`;
  const stated = new Set(own.map(keyOf));
  return [
    ...ofLibraries.filter(({ when }) => !when),
    ...own,
    ...ofLibraries.filter((item) => item.when && !stated.has(keyOf(item))),
  ];
}

/** A Sass variable of the same name in another file may never reach the library. */
function isSameVariable(own: Definition, ofLibrary: Definition): boolean {
  return (
    own.references?.css !== undefined ||
    own.document.file === ofLibrary.document.file ||
    own.value === ofLibrary.value
  );
}

/**
 * The project's definitions. What its stylesheets import from a library's package are defaults,
 * which the library's reader knows better: they stay only for others to refer to.
 */
function withoutLibraryFiles(definitions: readonly Definition[]): Definition[] {
  const folders = [
    ...new Set(definitions.flatMap(({ references }) => references?.library?.home ?? [])),
  ]
    .filter((home) => path.basename(home) === 'package.json' && isInstalled(home))
    .map((home) => path.dirname(home) + path.sep);
  const isImported = ({ references, document }: Definition): boolean =>
    !references?.library && folders.some((folder) => document.file.startsWith(folder));
  const stated = new Set(definitions.filter((item) => !isImported(item)).flatMap(variablesOf));

  return definitions.flatMap((item) => {
    if (item.references?.library) return [];
    if (!isImported(item)) return item;
    return variablesOf(item).some((name) => stated.has(name)) ? [] : { ...item, hidden: true };
  });
}

function variablesOf({ references }: Definition): string[] {
  const { css, scss } = references ?? {};
  return [css, scss?.keys ? undefined : scss?.variable].flatMap((name) => name ?? []);
}
