import { climbLadder } from '../../rules/value-rule/ladder.js';
import { groupBy } from '../data/group-by.js';
import type { RawLiteral } from '../engine/usage.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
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
  literals: readonly RawLiteral[],
  tokens: TokenSet,
): { raw: RawValue[]; ambiguous: AmbiguousValue[] } {
  const raw: RawValue[] = [];
  const ambiguous: AmbiguousValue[] = [];
  const keyOf = ({ category, text }: RawLiteral): string =>
    `${category} ${tokens.index(category).measure(text)?.key ?? text}`;

  for (const group of groupBy(literals, keyOf).values()) {
    const [[typical] = []] = [...groupBy(group, ({ text }) => text).values()].sort(
      (first, second) => second.length - first.length,
    );
    if (!typical) continue;
    const { category, text: value, surface } = typical;
    const equal = usableEquals(value, category, tokens);
    const { winner, ranked } = climbLadder(equal, surface, tokens);
    const [near] = equal.length > 0 ? [] : tokens.index(category).nearest(value);
    const token = winner ?? ranked[0] ?? near?.token;
    const nearest = token
      ? { id: token.id, css: token.css ?? '', distance: near?.distance.label ?? null }
      : null;
    raw.push({ category, value, count: group.length, nearest });

    const undecided =
      equal.length > 1
        ? group.filter((literal) => !climbLadder(equal, literal.surface, tokens).winner)
        : [];
    if (undecided.length > 0)
      ambiguous.push({
        category,
        value,
        count: undecided.length,
        candidates: ranked.map(({ id }) => id),
      });
  }
  return { raw, ambiguous: mergeDecisions(ambiguous) };
}

/** A value and its negative are settled by the same choice. */
function mergeDecisions(values: readonly AmbiguousValue[]): AmbiguousValue[] {
  const groups = groupBy(values, ({ category, candidates }) =>
    [category, ...candidates.toSorted()].join(),
  );
  return Array.from(groups.values(), (group) =>
    group.reduce((sum, next) => ({
      ...(sum.value.startsWith('-') ? next : sum),
      count: sum.count + next.count,
    })),
  );
}

function usableEquals(value: string, category: Category, tokens: TokenSet): Token[] {
  const matches = tokens
    .index(category)
    .equalTo(value)
    .filter(({ token }) => !token.private && !token.deprecated);
  const exact = matches.filter(({ negated }) => !negated);
  return (exact.length > 0 ? exact : matches).map(({ token }) => token);
}
