import { groupBy } from '../data/group-by.js';
import { roleOfType } from '../tokens/resolve/value-key.js';
import type { Token } from '../tokens/token.js';
import { deltaE, parseColor } from '../values/color.js';
import { distance, measure } from '../values/measure.js';
import { roundAmount, type RootFontSize } from '../values/quantity.js';
import type { TokenValue, ValueChange } from './changes.js';
import type { Comparison, Difference } from './comparison.js';
import { nameOfVariant } from './token-version.js';

/** One entry for each pair of values, with the themes in which it holds. */
export function toValueChanges(
  differences: readonly Difference[],
  comparison: Comparison,
): ValueChange[] {
  const groups = groupBy(
    differences.filter(({ field }) => field !== undefined),
    ({ before, after }) => `${comparison.keyOf(before)}\0${comparison.keyOf(after)}`,
  );
  return Array.from(groups.values(), (group) => {
    const { before, after } = group[0] ?? {};
    return {
      themes: smallestOf(group.map(({ themes }) => themes)).map(nameOfVariant),
      previous: before ? valueOf(before) : null,
      next: after ? valueOf(after) : null,
      ...(before && after && distanceBetween(before, after, comparison.next.model.remSize)),
    };
  });
}

export function valueOf({ css, value, aliasOf }: Token): TokenValue {
  return { css, value, ...(aliasOf !== undefined && { aliasOf }) };
}

/** Drops each combination that holds an earlier one. */
function smallestOf(combinations: readonly (readonly string[])[]): (readonly string[])[] {
  const kept: (readonly string[])[] = [];
  for (const themes of combinations) {
    if (!kept.some((smaller) => smaller.every((theme) => themes.includes(theme))))
      kept.push(themes);
  }
  return kept;
}

function distanceBetween(
  before: Token,
  after: Token,
  rootFontSize: RootFontSize,
): Pick<ValueChange, 'deltaE' | 'distance'> {
  const [from, to] = [before, after].map(({ css }) =>
    measure(roleOfType(after.type), css ?? '', rootFontSize),
  );
  const gap = from && to && distance(from, to);
  if (!gap || gap.unit === 'parts') return {};

  const [first, second] = [parseColor(before.css ?? ''), parseColor(after.css ?? '')];
  return {
    distance: gap.label,
    ...(first && second && { deltaE: roundAmount(deltaE(first, second), 2) }),
  };
}
