import type { NearToken } from '../tokens/value-index.js';
import { soleQuantity, type Measure } from '../values/measure.js';
import type { Meaning } from './meaning.js';
import { isNamedIn } from './place.js';
import { rank } from './ranking.js';
import type { Use } from './token-meaning.js';

/** Past these, a token is another value altogether, and nobody has meant it. */
const LIMITS = { deltaE: 10, factor: 2, parts: 1.5 };

/** The near tokens that could be meant in a place: a list for each value, the closest first. */
export function nearTokens(
  value: string,
  use: Use,
  meaning: Meaning,
  theme = meaning.themes.primary,
): NearToken[][] {
  const index = meaning.tokens.indexIn(theme, use.role);
  const own = index.measure(value);
  const groups = new Map<string, NearToken[]>();

  const fitting = index.nearest(value).filter((near) => {
    if (near.distance.unit === 'ΔE' && near.distance.score > LIMITS.deltaE) return false;
    if (near.token.references.library?.isExactOnly) return false;
    const other = index.measure(index.cssOf(near.token) ?? '');
    return (
      own &&
      other &&
      isNear(own, other, near) &&
      meaning.serves(near.token, use) &&
      !meaning.isMiscast(near.token, use)
    );
  });
  // Beside the steps of a scale, a token that is named for something else is not meant.
  const plain = fitting.filter(({ token }) => {
    const { subjects } = meaning.of(token);
    return token.type === 'color' || subjects.length === 0 || isNamedIn(subjects, use.place);
  });

  for (const near of plain.length > 0 ? plain : fitting) {
    const key = `${String(near.negated)} ${index.measure(index.cssOf(near.token) ?? '')?.key ?? ''}`;
    groups.set(key, [...(groups.get(key) ?? []), near]);
  }
  return [...groups.values()];
}

/** Near tokens of one value, in the order in which they may be meant. */
export function rankNear(group: readonly NearToken[], use: Use, meaning: Meaning): NearToken[] {
  if (group.length === 1) return [...group];
  const { ranked } = rank(
    group.map(({ token }) => token),
    use,
    meaning,
  );
  return ranked.flatMap((token) => group.filter((near) => near.token === token));
}

function isNear(
  own: Measure,
  other: Measure,
  { distance: { unit, score }, negated }: NearToken,
): boolean {
  if (unit === 'ΔE') return true;
  const [from, to] = [soleQuantity(own), soleQuantity(other)];
  if (!from || !to) {
    // Two lists of fonts are alike if they start alike.
    const isWords = own.components.every((component) => typeof component === 'string');
    return isWords ? own.components[0] === other.components[0] : score <= LIMITS.parts;
  }
  const ratio = (negated ? -from.amount : from.amount) / to.amount;
  return ratio >= 1 / LIMITS.factor && ratio <= LIMITS.factor;
}
