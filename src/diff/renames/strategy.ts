import { groupBy } from '../../data/group-by.js';
import type { Token } from '../../tokens/token.js';

/** A public token that only one of the versions has. */
export interface RenameCandidate {
  readonly token: Token;
  /** The same text for tokens whose values are equal in every theme. */
  readonly content: string;
}

export interface RenamePair {
  readonly previous: Token;
  readonly next: Token;
}

/** Decides which removed tokens live on as which added ones. */
export interface TokenRenameStrategy {
  detectRenames(
    removed: readonly RenameCandidate[],
    added: readonly RenameCandidate[],
  ): readonly RenamePair[];
}

/** Pairs the tokens that match each other and no third one. It tries every pair. */
export function createTokenRenameStrategy(
  matches: (previous: Token, next: Token) => boolean,
): TokenRenameStrategy {
  return {
    detectRenames(removed, added) {
      const pairs = removed.flatMap(({ token: previous }) =>
        added.flatMap(({ token: next }) => (matches(previous, next) ? { previous, next } : [])),
      );
      const byPrevious = groupBy(pairs, ({ previous }) => previous.id);
      const byNext = groupBy(pairs, ({ next }) => next.id);
      return pairs.filter(
        ({ previous, next }) =>
          byPrevious.get(previous.id)?.length === 1 && byNext.get(next.id)?.length === 1,
      );
    },
  };
}

/** Pairs the candidates that are alone with their key on both sides. */
export function pairByKey(
  removed: readonly RenameCandidate[],
  added: readonly RenameCandidate[],
  keyOf: (candidate: RenameCandidate) => string,
): RenamePair[] {
  const addedByKey = groupBy(added, keyOf);
  return [...groupBy(removed, keyOf)].flatMap(([key, [previous, ...rivals]]) => {
    const [next, ...others] = addedByKey.get(key) ?? [];
    const isClear = previous && next && rivals.length + others.length === 0;
    return isClear ? { previous: previous.token, next: next.token } : [];
  });
}
