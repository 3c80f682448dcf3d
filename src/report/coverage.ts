import { groupBy } from '../data/group-by.js';
import { scoreOf, sumTallies } from '../engine/entropy.js';
import type { FileUsage, Tally } from '../engine/usage.js';

export interface Coverage extends Tally {
  readonly name: string;
  readonly score: number;
}

/** About as many rows as can be taken in at a glance. */
const MAX_FOLDERS = 16;

/** The rows with the most raw values come first. */
export function toCoverage(tallies: Iterable<readonly [string, Tally]>): Coverage[] {
  return Array.from(tallies, ([name, tally]) => ({ name, ...tally, score: scoreOf(tally) })).sort(
    (first, second) => second.raw - first.raw || second.tokens - first.tokens,
  );
}

/** Groups files by their folders, as deep as the number of rows allows. */
export function coverageByFolder(usageByName: ReadonlyMap<string, FileUsage>): Coverage[] {
  const files = Array.from(usageByName, ([name, { tallies }]) => ({
    folders: name.split('/').slice(0, -1),
    ...sumTallies(Object.values(tallies)),
  })).filter(({ tokens, raw }) => tokens + raw > 0);
  const groupAt = (depth: number): Map<string, typeof files> =>
    groupBy(files, ({ folders }) => folders.slice(0, depth).join('/') || '.');
  const deepest = files.reduce((depth, { folders }) => Math.max(depth, folders.length), 0);

  // One or two rows say little, so the next level is taken then, however long it is.
  let depth = 1;
  while (depth < deepest && (groupAt(depth).size < 3 || groupAt(depth + 1).size <= MAX_FOLDERS))
    depth++;
  return toCoverage(Array.from(groupAt(depth), ([name, members]) => [name, sumTallies(members)]));
}
