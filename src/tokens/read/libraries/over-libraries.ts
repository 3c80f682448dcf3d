import { toId } from '../../names/paths.js';
import type { Definition } from '../definition.js';

/**
 * A project that sets a library's variable overrides that token, and makes no second one. The
 * library's other themes still apply, unless the project sets those too.
 */
export function overLibraries(definitions: readonly Definition[]): readonly Definition[] {
  const ofLibraries = definitions.filter(({ references }) => references?.library);
  if (ofLibraries.length === 0) return definitions;

  const paths = new Map(
    ofLibraries.flatMap((item) => variablesOf(item).map((name) => [name, item.path] as const)),
  );
  const own = definitions
    .filter(({ references }) => !references?.library)
    .map((definition) => {
      const path = variablesOf(definition)
        .map((name) => paths.get(name))
        .find(Boolean);
      return path ? { ...definition, path } : definition;
    });

  const keyOf = ({ path, when }: Definition): string => `${toId(path)} ${when?.all.join() ?? ''}`;
  const stated = new Set(own.map(keyOf));
  return [
    ...ofLibraries.filter(({ when }) => !when),
    ...own,
    ...ofLibraries.filter((item) => item.when && !stated.has(keyOf(item))),
  ];
}

function variablesOf({ references }: Definition): string[] {
  const { css, scss } = references ?? {};
  return [css, scss?.keys ? undefined : scss?.variable].flatMap((name) => name ?? []);
}
