import { wordsOf, type Surface, type Token, type TokenSet } from '../../src/engine/rule-api.js';

export interface Choice {
  /** The token to write, if the choice is certain. */
  readonly winner?: Token;
  /** All the candidates, the likeliest first. */
  readonly ranked: readonly Token[];
}

/** Chooses between tokens of equal value. `surface` is what a colour paints where it stands. */
export function climbLadder(
  candidates: readonly Token[],
  surface: Surface | undefined,
  tokens: TokenSet,
): Choice {
  const ranked = candidates.toSorted(
    (first, second) => rank(first, surface, tokens) - rank(second, surface, tokens),
  );
  return { winner: findWinner(candidates, surface, tokens), ranked };
}

function findWinner(
  candidates: readonly Token[],
  surface: Surface | undefined,
  tokens: TokenSet,
): Token | undefined {
  for (const isPreferred of tokens.preferences) {
    const preferred = sole(candidates.filter(({ id }) => isPreferred(id)));
    if (preferred) return preferred;
  }

  const fitting = candidates.filter(
    (token) => token.surface === undefined || token.surface === surface,
  );
  return (
    sole(fitting.filter((token) => token.surface !== undefined)) ??
    fitting.find((origin) =>
      fitting.every(
        (token) =>
          token === origin ||
          (isAliasOf(token, origin, tokens) && tokens.agreeInEveryTheme(token, origin)),
      ),
    )
  );
}

function sole(list: readonly Token[]): Token | undefined {
  return list.length === 1 ? list[0] : undefined;
}

export function isAliasOf(token: Token, origin: Token, tokens: TokenSet): boolean {
  const target = token.aliasOf === undefined ? undefined : tokens.get(token.aliasOf);
  return target !== undefined && (target.id === origin.id || isAliasOf(target, origin, tokens));
}

/** The surface counts most, then a preference, then how general the name is. */
function rank(token: Token, surface: Surface | undefined, tokens: TokenSet): number {
  const fit = token.surface === undefined ? 1 : token.surface === surface ? 0 : 2;
  const isPreferred = tokens.preferences.some((matches) => matches(token.id));
  return fit * 1000 + (isPreferred ? 0 : 100) + wordsOf(token.path).length;
}
