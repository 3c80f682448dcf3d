import { roundAmount } from '../values/quantity.js';
import type { Category } from '../values/roles.js';
import type { EntropyScore } from './dsql.js';
import type { FileUsage, Tally } from './usage.js';

export function sumTallies(tallies: Iterable<Tally>): Tally {
  const sum = { tokens: 0, raw: 0 };
  for (const { tokens, raw } of tallies) {
    sum.tokens += tokens;
    sum.raw += raw;
  }
  return sum;
}

/** A percentage with one decimal. It is rounded down, so that only a clean score is 100. */
export function scoreOf({ tokens, raw }: Tally): number {
  return raw === 0 ? 100 : Math.floor(roundAmount((tokens / (tokens + raw)) * 1000)) / 10;
}

export function talliesByCategory(usages: Iterable<FileUsage>): Map<Category, Tally> {
  const sums = new Map<Category, Tally>();
  for (const { tallies } of usages) {
    for (const [category, tally] of Object.entries(tallies) as [Category, Tally][]) {
      sums.set(category, sumTallies([tally, sums.get(category) ?? { tokens: 0, raw: 0 }]));
    }
  }
  return sums;
}

export function entropyOf(usageByFile: ReadonlyMap<string, FileUsage>): EntropyScore {
  const byCategory = talliesByCategory(usageByFile.values());
  const total = sumTallies(byCategory.values());
  const byFile = [...usageByFile]
    .map(([file, { tallies }]) => [file, sumTallies(Object.values(tallies))] as const)
    .filter(([, { tokens, raw }]) => tokens + raw > 0);

  const scores = (entries: Iterable<readonly [string, Tally]>): Record<string, number> =>
    Object.fromEntries(Array.from(entries, ([key, tally]) => [key, scoreOf(tally)]));
  return {
    overall: scoreOf(total),
    byCategory: scores(byCategory),
    byFile: scores(byFile),
    ...total,
  };
}
