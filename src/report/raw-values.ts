import { groupBy } from '../data/group-by.js';
import { commonest } from '../data/lists.js';
import { groupChoices } from '../engine/choices.js';
import type { FileUsage, RawLiteral } from '../engine/usage.js';
import { familyOf } from '../meaning/habits.js';
import type { Meaning } from '../meaning/meaning.js';
import { nearTokens, rankNear } from '../meaning/nearness.js';
import { NOWHERE } from '../meaning/place.js';
import { rank } from '../meaning/ranking.js';
import type { Category } from '../values/roles.js';

/** One value, however it is spelt, and how often the code writes it out. */
export interface RawValue {
  readonly category: Category;
  /** Its commonest spelling. */
  readonly value: string;
  readonly count: number;
  /** `distance` is null for a token that equals the value, or its opposite. */
  readonly nearest: {
    readonly id: string;
    readonly css: string;
    readonly distance: string | null;
  } | null;
}

/** A value that several tokens have, so that no fix can choose. */
export interface AmbiguousValue extends Omit<RawValue, 'nearest'> {
  /** Their ids, the likeliest first. */
  readonly candidates: readonly string[];
}

export function describeValues(
  usages: readonly FileUsage[],
  meaning: Meaning,
): { raw: RawValue[]; ambiguous: AmbiguousValue[] } {
  const keyOf = ({ category, text }: RawLiteral): string =>
    `${category} ${meaning.tokens.index(category).measure(text)?.key ?? text}`;
  const literals = usages.flatMap((usage) => usage.literals ?? []);
  const raw = [...groupBy(literals, keyOf).values()].flatMap((group) => {
    const [spelt, placed] = [
      commonest(group, ({ text }) => text),
      commonest(group, ({ property }) => familyOf(property)),
    ];
    if (!spelt || !placed) return [];
    const { category, text: value } = spelt;
    return { category, value, count: group.length, nearest: nearestTo(placed, meaning) };
  });

  const undecided = usages.flatMap((usage) => usage.undecided ?? []).filter(({ isOpen }) => isOpen);
  const ambiguous = groupChoices(
    undecided,
    ({ category, valueKey }) => `${category} ${valueKey}`,
  ).map(({ category, value, places, candidates, equal }) => ({
    category,
    value,
    count: places.length,
    candidates: candidates.filter((id) => equal.includes(id)),
  }));
  return { raw, ambiguous };
}

/** The token that would be named for a value in its commonest property, in no component's place. */
function nearestTo(
  { category: role, text, property, surface }: RawLiteral,
  meaning: Meaning,
): RawValue['nearest'] {
  const use = { role, property, surface, place: NOWHERE };
  const matches = meaning.tokens
    .index(role)
    .equalTo(text)
    .filter(({ token }) => !token.private && !token.deprecated);
  const [equal] = [false, true].flatMap((sign) => {
    const candidates = matches.filter(({ negated }) => negated === sign).map(({ token }) => token);
    return rank(candidates, use, meaning).ranked;
  });
  const [near] = equal ? [] : rankNear(nearTokens(text, use, meaning)[0] ?? [], use, meaning);
  const token = equal ?? near?.token;
  return token
    ? { id: token.id, css: token.css ?? '', distance: near?.distance.label ?? null }
    : null;
}
