import {
  collectTokenChanges,
  movedBy,
  usagesOf,
  type TokenChange,
  type TokenChanges,
} from '../changes.js';

const DEFAULT_COUNT = 5;

/** The breaking changes that touch the most places, and then those that reach the most tokens. */
export function topRisksOf(diff: TokenChanges, limit = DEFAULT_COUNT): TokenChange[] {
  return collectTokenChanges(diff)
    .filter(({ impact }) => impact === 'breaking')
    .map((change) => ({ change, places: usagesOf(change).length, reach: movedBy(change).length }))
    .sort((first, second) => second.places - first.places || second.reach - first.reach)
    .slice(0, limit)
    .map(({ change }) => change);
}
