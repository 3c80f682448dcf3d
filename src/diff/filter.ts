import { groupBy } from '../data/group-by.js';
import { matchTokens, toTokenId } from '../tokens/names/paths.js';
import type { Token } from '../tokens/token.js';
import type {
  TokenChange,
  TokenChangeImpact,
  TokenChangeKind,
  TokenDiffResult,
  TokenModification,
  TokenRename,
} from './changes.js';
import { summarise, type SummaryOptions } from './summary.js';

/** A change has to match one item of every list that is given. */
export interface TokenDiffFilter {
  readonly types?: readonly string[];
  /** Ids, pointers or token globs. A group takes in all below it. */
  readonly paths?: readonly string[];
  /** As `paths`, in any letter case, and with `/` or `.` between the keys. */
  readonly groups?: readonly string[];
  readonly impacts?: readonly TokenChangeImpact[];
  readonly kinds?: readonly TokenChangeKind[];
}

export function isFiltering(filter: TokenDiffFilter = {}): boolean {
  return [filter.types, filter.paths, filter.groups, filter.impacts, filter.kinds].some(
    (list) => list?.length,
  );
}

export function filterTokenDiff(
  diff: TokenDiffResult,
  filter: TokenDiffFilter,
  options?: SummaryOptions,
): TokenDiffResult {
  const matches = compile(filter);
  const renamed = withLinked(diff.renamed, matches);
  const changed = diff.changed.filter(matches);

  // A token that matches is shown even if the one that moves it is not.
  const shown = new Set([...changed, ...renamed]);
  const promoted = [...diff.changed, ...diff.renamed].flatMap((change) =>
    shown.has(change) ? [] : change.moved.filter(matches),
  );
  const changes = {
    added: diff.added.filter(matches),
    removed: diff.removed.filter(matches),
    changed: Array.from(groupBy([...changed, ...promoted], ({ id }) => id).values(), (same) =>
      same.reduce(merge),
    ),
    renamed,
  };
  return {
    ...changes,
    themes: diff.themes,
    summary: summarise(changes, diff.summary, options?.summaryStrategy),
  };
}

function compile({
  types,
  paths,
  groups,
  impacts,
  kinds,
}: TokenDiffFilter): (change: TokenChange) => boolean {
  const inPaths = matchBelow(paths ?? []);
  const inGroups = matchBelow(
    (groups ?? []).map((group) => toTokenId(group).toLowerCase().replaceAll('/', '.')),
  );
  const lowerTypes = types?.map((type) => type.toLowerCase());
  const matchesToken = ({ id, type }: Token): boolean =>
    allows(lowerTypes, type?.toLowerCase()) &&
    inPaths(id) &&
    inGroups(id.toLowerCase().replaceAll('/', '.'));

  return (change) =>
    allows(impacts, change.impact) &&
    allows(kinds, change.kind) &&
    (('previous' in change && matchesToken(change.previous)) ||
      ('next' in change && matchesToken(change.next)));
}

function allows(list: readonly string[] | undefined, item = ''): boolean {
  return !list?.length || list.includes(item);
}

function matchBelow(names: readonly string[]): (id: string) => boolean {
  const ids = names.map((name) => toTokenId(name).replace(/\.$/, '') || '*');
  return ids.length > 0 ? matchTokens(ids.flatMap((id) => [id, `${id}.*`])) : () => true;
}

/** Half of a swap or of a shift would be wrong to read, and worse to apply. */
function withLinked(
  renames: readonly TokenRename[],
  matches: (change: TokenChange) => boolean,
): TokenRename[] {
  const bySource = groupBy(renames, ({ previousId }) => previousId);
  const byTarget = groupBy(renames, ({ nextId }) => nextId);
  const kept = new Set(renames.filter(matches));
  for (const { previousId, nextId } of kept) {
    for (const linked of [...(bySource.get(nextId) ?? []), ...(byTarget.get(previousId) ?? [])])
      kept.add(linked);
  }
  return renames.filter((rename) => kept.has(rename));
}

function merge(first: TokenModification, second: TokenModification): TokenModification {
  const values = [...first.values, ...second.values].map(
    (value) => [value.themes.join(), value] as const,
  );
  return {
    ...first,
    impact: first.impact === 'breaking' ? first.impact : second.impact,
    changes: [...new Set([...first.changes, ...second.changes])],
    values: [...new Map(values).values()],
    through: [...new Set([...first.through, ...second.through])],
  };
}
