import { groupBy } from '../data/group-by.js';
import {
  collectTokenChanges,
  movedBy,
  tokenOf,
  type ChangeCounts,
  type TokenChange,
  type TokenChanges,
  type TokenDiffResult,
  type TokenDiffSummary,
  type TokenTotals,
  type VersionBump,
} from './changes.js';

export interface TokenSummaryStrategy {
  /** `summary` is the built-in one, to amend. */
  createSummary(input: TokenChanges & { readonly summary: TokenDiffSummary }): TokenDiffSummary;
}

export interface SummaryOptions {
  readonly summaryStrategy?: TokenSummaryStrategy;
}

export function summarizeTokenDiff(
  diff: TokenDiffResult,
  options?: SummaryOptions,
): TokenDiffSummary {
  return summarise(diff, diff.summary, options?.summaryStrategy);
}

export function recommendVersionBump(diff: TokenDiffResult, options?: SummaryOptions): VersionBump {
  return summarizeTokenDiff(diff, options).recommendedBump;
}

export function summarise(
  { added, removed, changed, renamed }: TokenChanges,
  { totalPrevious, totalNext, unchanged }: TokenTotals,
  strategy: TokenSummaryStrategy | undefined,
): TokenDiffSummary {
  const all = collectTokenChanges({ added, removed, changed, renamed });
  const summary: TokenDiffSummary = {
    recommendedBump: bumpFor(all),
    totalPrevious,
    totalNext,
    unchanged,
    ...countsOf(all),
    moved: new Set(all.flatMap(movedBy).map(({ id }) => id)).size,
    types: hotspots(all, (change) => tokenOf(change).type ?? 'untyped').map(([type, counts]) => ({
      type,
      ...counts,
    })),
    groups: hotspots(all, (change) => tokenOf(change).path[0] ?? '').map(([group, counts]) => ({
      group,
      ...counts,
    })),
  };
  return strategy?.createSummary({ added, removed, changed, renamed, summary }) ?? summary;
}

function bumpFor(changes: readonly TokenChange[]): VersionBump {
  if (changes.some(({ impact }) => impact === 'breaking')) return 'major';
  if (changes.some((change) => change.kind !== 'changed' || change.changes.includes('themes')))
    return 'minor';
  return changes.length > 0 ? 'patch' : 'none';
}

function countsOf(changes: readonly TokenChange[]): ChangeCounts {
  const counts = { added: 0, removed: 0, renamed: 0, changed: 0, breaking: 0, nonBreaking: 0 };
  for (const { kind, impact } of changes) {
    counts[kind] += 1;
    counts[impact === 'breaking' ? 'breaking' : 'nonBreaking'] += 1;
  }
  return counts;
}

function hotspots(
  changes: readonly TokenChange[],
  keyOf: (change: TokenChange) => string,
): [string, ChangeCounts][] {
  return Array.from(groupBy(changes, keyOf), ([key, some]): [string, ChangeCounts] => [
    key,
    countsOf(some),
  ]).sort(
    ([, first], [, second]) =>
      second.breaking - first.breaking || second.nonBreaking - first.nonBreaking,
  );
}
