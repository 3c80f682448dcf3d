import type { TokenSet } from '../token-set.js';

/** These ids, and those of all the tokens that they refer to in any theme. */
export function findReachable(ids: Iterable<string>, tokens: TokenSet): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) {
    for (const theme of tokens.themes) {
      for (const other of tokens.get(id, theme)?.dependencies ?? []) reached.add(other);
    }
  }
  return reached;
}
