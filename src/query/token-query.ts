import { groupBy } from '../data/group-by.js';
import type { DeprecatedToken, RankedToken, TokenQuery } from '../engine/dsql.js';
import type { Meaning } from '../meaning/meaning.js';
import { NOWHERE } from '../meaning/place.js';
import { rank } from '../meaning/ranking.js';
import type { Use } from '../meaning/token-meaning.js';
import { inferType } from '../tokens/resolve/infer-type.js';
import { roleOfType } from '../tokens/resolve/value-key.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import { ValueIndex } from '../tokens/value-index.js';
import { analyseValue } from '../values/analyse-value.js';
import { soleQuantity } from '../values/measure.js';
import { rolesOf } from '../values/properties.js';
import { roundAmount } from '../values/quantity.js';
import { generalRole } from '../values/roles.js';

const MAX_RANKED = 10;

/** The ΔE from black to white. */
const FULL_DELTA_E = 100;

/** No rule covers these, but they take a length all the same. */
const SIZE_PROPERTY = /^(?:(?:min|max)-)?(?:width|height|(?:block|inline)-size)$|^flex-basis$/;

export function createTokenQuery(
  loadMeaning: () => Promise<Meaning>,
  type: string | undefined,
): TokenQuery {
  const load = async (): Promise<TokenSet> => (await loadMeaning()).tokens;
  const isInScope = (token: Token): boolean =>
    type === undefined ||
    token.type === type ||
    (token.categories as readonly string[]).includes(type);
  const isUsable = (token: Token): boolean =>
    isInScope(token) && !token.deprecated && !token.private;
  const find = (tokens: TokenSet, pointer: string): Token | undefined =>
    [tokens.get(pointer)].find((token) => token && isInScope(token));

  return {
    async closest(rawValue, given) {
      const [meaning, value, property] = [
        await loadMeaning(),
        rawValue.trim(),
        given.toLowerCase(),
      ];
      const found = byDistance(indexFor(meaning.tokens, value, property), value);
      // Tokens that are equally close come in the order in which a fix would choose.
      return [
        ...groupBy(
          found.filter(({ token }) => isUsable(token)),
          ({ confidence }) => String(confidence),
        ).values(),
      ]
        .slice(0, MAX_RANKED)
        .flatMap((tied) =>
          inOrderOfChoice(
            tied.map(({ token }) => token),
            property,
            meaning,
          ).flatMap((token) => tied.filter((entry) => entry.token === token)),
        )
        .slice(0, MAX_RANKED);
    },
    async forProperty(given) {
      const [meaning, property] = [await loadMeaning(), given.toLowerCase()];
      const usable = tokensFor(meaning.tokens, property).filter(isUsable);
      const order = (token: Token): number => Number(!meaning.serves(token, useIn(property)));
      return usable.sort((first, second) => order(first) - order(second));
    },
    byPointer: async (pointer) => find(await load(), pointer) ?? null,
    async deprecated() {
      const tokens = await load();
      return tokens
        .all()
        .filter(isInScope)
        .flatMap((token) => deprecationOf(token, tokens) ?? []);
    },
    async withReplacement(pointer) {
      const tokens = await load();
      const token = find(tokens, pointer);
      return (token && deprecationOf(token, tokens)?.entry.replacement) ?? null;
    },
  };
}

export function useIn(property: string, place = NOWHERE): Use {
  const { color, length, surface } = rolesOf(property);
  return { role: length ?? color ?? 'spacing', property, surface, place };
}

function inOrderOfChoice(tokens: readonly Token[], property: string, meaning: Meaning): Token[] {
  const { ranked, misplaced } = rank(tokens, useIn(property), meaning);
  return [...ranked, ...misplaced];
}

export function tokensFor(tokens: TokenSet, property: string): Token[] {
  if (SIZE_PROPERTY.test(property)) {
    return tokens
      .all()
      .filter(
        ({ type, category }) => type === 'dimension' && (category ?? 'spacing') === 'spacing',
      );
  }
  const { whole, color, length, number, time, easing, blur } = rolesOf(property);
  // A shadow or a font list is used whole, not put together from other tokens.
  const roles =
    whole === 'shadows'
      ? [whole]
      : [whole, color, color && generalRole(color), length, number, time, easing, blur];
  return [...new Set(roles.flatMap((role) => (role ? tokens.index(role).tokens : [])))];
}

/** The index that the rules would use, or else one of all the tokens that could have this value. */
function indexFor(tokens: TokenSet, value: string, property: string): ValueIndex {
  const [part] = analyseValue(property, value, 'css').parts;
  if (part?.text === value) return tokens.index(generalRole(part.role));

  const type = inferType([], value);
  const applicable = tokensFor(tokens, property);
  const candidates =
    applicable.length > 0 ? applicable : tokens.all().filter((token) => token.type === type);
  return ValueIndex.of(roleOfType(applicable[0]?.type ?? type), candidates, tokens.remSize);
}

function byDistance(index: ValueIndex, value: string): RankedToken[] {
  const exact = index
    .equalTo(value)
    .filter(({ negated }) => !negated)
    .map(({ token }) => token);
  const measured = index.measure(value);
  const size = Math.abs((measured && soleQuantity(measured))?.amount ?? 0) || 1;

  const near = index
    .nearest(value)
    .flatMap(({ token, negated, distance: { score, unit } }): RankedToken[] => {
      if (negated || unit === 'parts' || exact.includes(token)) return [];
      const isColor = unit === 'ΔE';
      const confidence = roundAmount(
        isColor ? Math.max(0, 1 - score / FULL_DELTA_E) : size / (size + score),
        4,
      );
      return [
        { token, confidence, distanceMetric: isColor ? 'colour-delta-e' : 'numeric-proximity' },
      ];
    });
  return [
    ...exact.map((token): RankedToken => ({ token, confidence: 1, distanceMetric: 'exact' })),
    ...near,
  ];
}

function deprecationOf(token: Token, tokens: TokenSet): DeprecatedToken | undefined {
  const listed = tokens.deprecations.get(token.id);
  if (!token.deprecated && !listed) return undefined;
  const replacement = listed?.replacement ?? token.replacement;
  const reason = token.deprecationMessage;
  return {
    token,
    entry: {
      pointer: token.pointer,
      replacement: replacement && tokens.get(replacement)?.pointer,
      since: /\bsince (v?\d+(?:[.-]\d+)*)/i.exec(reason ?? '')?.[1],
      reason,
    },
  };
}
