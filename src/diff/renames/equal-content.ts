import { wordsOf } from '../../tokens/names/paths.js';
import type { Token } from '../../tokens/token.js';
import { METADATA } from '../metadata.js';
import {
  pairByKey,
  type RenameCandidate,
  type RenamePair,
  type TokenRenameStrategy,
} from './strategy.js';

/** What else has to be equal, besides the value in every theme. */
export interface StructuralRenameStrategyOptions {
  /** The token that it is an alias of. */
  readonly includeRef?: boolean;
  readonly includeExtensions?: boolean;
  readonly includeDeprecated?: boolean;
}

type Clue = (token: Token) => string | undefined;

/** No two tokens are told apart by more words at the end of their names than this. */
const MAX_SUFFIX = 6;

/** What tells apart tokens of equal value, from the strongest evidence to the weakest. */
const CLUES: readonly Clue[] = [
  () => '',
  ({ path }) => wordsOf(path).sort().join(),
  ({ description }) => (description === '' ? undefined : description),
  ...Array.from(
    { length: MAX_SUFFIX },
    (_, index): Clue =>
      ({ path }) =>
        wordsOf(path)
          .slice(index - MAX_SUFFIX)
          .join(),
  ),
  ({ aliasOf }) => aliasOf,
];

/** Pairs tokens of equal value. Where several are equal, only a clue that singles out two pairs them. */
export function createStructuralRenameStrategy({
  includeRef,
  includeExtensions,
  includeDeprecated,
}: StructuralRenameStrategyOptions = {}): TokenRenameStrategy {
  const contentOf = ({ token, content }: RenameCandidate): string =>
    [
      content,
      includeRef && token.aliasOf,
      includeExtensions && METADATA.extensions(token),
      includeDeprecated && METADATA.deprecated(token),
    ].join('\0');

  return {
    detectRenames(removed, added) {
      const paired = new Map<Token, RenamePair>();
      for (const clue of CLUES) {
        const isOpen = ({ token }: RenameCandidate): boolean =>
          !paired.has(token) && clue(token) !== undefined;
        const pairs = pairByKey(
          removed.filter(isOpen),
          added.filter(isOpen),
          (candidate) => `${contentOf(candidate)}\0${clue(candidate.token) ?? ''}`,
        );
        for (const pair of pairs.filter(servesOnePurpose))
          paired.set(pair.previous, pair).set(pair.next, pair);
      }
      return [...new Set(paired.values())];
    },
  };
}

/** A radius is not a spacing under a new name, nor a text colour a background, however equal. */
export function servesOnePurpose({ previous, next }: RenamePair): boolean {
  const isSameCategory =
    previous.category === null ||
    next.category === null ||
    previous.categories.some((category) => next.categories.includes(category));
  return (
    isSameCategory && (!previous.surface || !next.surface || previous.surface === next.surface)
  );
}
