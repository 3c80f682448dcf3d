import type { Token } from '../../tokens/token.js';
import type { Alteration, TokenDiffResult, TokenUsage } from '../changes.js';

/** The diff with its places in the code, which are given by each token's previous id. */
export function withUsages(
  diff: TokenDiffResult,
  usages: ReadonlyMap<string, readonly TokenUsage[]>,
): TokenDiffResult {
  const placed = <Change extends { readonly previous: Token }>(change: Change): Change => ({
    ...change,
    usages: usages.get(change.previous.id) ?? [],
  });
  const placedWithMoved = <Change extends Alteration>(change: Change): Change => ({
    ...placed(change),
    moved: change.moved.map(placed),
  });
  return {
    ...diff,
    removed: diff.removed.map(placed),
    renamed: diff.renamed.map(placedWithMoved),
    changed: diff.changed.map(placedWithMoved),
  };
}
