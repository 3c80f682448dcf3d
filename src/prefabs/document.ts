import { groupBy } from '../data/group-by.js';
import type { TokenPrefab } from './token-prefab.js';

type Prefab = TokenPrefab<unknown>;

/** A DTIF document with each prefab at its own path, and its keys in the order that DTIF asks for. */
export function createTokenDocument(prefabs: Iterable<Prefab>): Record<string, unknown> {
  return { $version: '1.0.0', ...groupAt([...prefabs], 0) };
}

function groupAt(prefabs: readonly Prefab[], depth: number): Record<string, unknown> {
  const groups = [...groupBy(prefabs, ({ path }) => path[depth] ?? '')].sort(([first], [second]) =>
    first < second ? -1 : 1,
  );
  return Object.fromEntries(
    groups.map(([key, members]) => {
      const token = members.find(({ path }) => path.length === depth + 1);
      if (token && members.length > 1)
        throw new TypeError(
          `More than one prefab is at ${token.path.join('.')} or below it. Give each a path of its own.`,
        );
      return [key, token ? token.toJSON() : groupAt(members, depth + 1)];
    }),
  );
}
