import { groupBy } from '../data/group-by.js';
import type { Token } from '../tokens/token.js';
import {
  collectTokenChanges,
  movedBy,
  type Alteration,
  type TokenChanges,
  type TokenDiffResult,
  type TokenFieldChange,
  type TokenModification,
  type TokenRename,
  type TokenTotals,
} from './changes.js';
import { Comparison, type Difference } from './comparison.js';
import { createFieldImpactStrategy, type TokenImpactStrategy } from './impact.js';
import { changedMetadata } from './metadata.js';
import { Origins } from './origins.js';
import { findRenames } from './renames/detect.js';
import type { RenamePair, TokenRenameStrategy } from './renames/strategy.js';
import { summarise, type TokenSummaryStrategy } from './summary.js';
import type { TokenVersion } from './token-version.js';
import { toValueChanges } from './value-changes.js';

export interface DiffEngineOptions {
  readonly impactStrategy?: TokenImpactStrategy;
  readonly renameStrategy?: TokenRenameStrategy;
  readonly summaryStrategy?: TokenSummaryStrategy;
}

/** A difference of a token, and the token that it is listed under. */
interface Traced {
  readonly pair: RenamePair;
  readonly difference: Difference;
  readonly origin: string;
}

export function diffTokenSets(
  previous: TokenVersion,
  next: TokenVersion,
  {
    impactStrategy = createFieldImpactStrategy(),
    renameStrategy,
    summaryStrategy,
  }: DiffEngineOptions = {},
): TokenDiffResult {
  const comparison = new Comparison(previous, next);
  const changes = new ChangeList(
    comparison,
    findRenames(comparison, renameStrategy),
    impactStrategy,
  ).build();
  return {
    ...changes,
    themes: { added: comparison.addedThemes, removed: comparison.removedThemes },
    summary: summarise(changes, totalsOf(changes, comparison), summaryStrategy),
  };
}

export function detectTokenRenames(
  previous: TokenVersion,
  next: TokenVersion,
  renameStrategy?: TokenRenameStrategy,
): readonly TokenRename[] {
  return diffTokenSets(previous, next, { renameStrategy }).renamed;
}

class ChangeList {
  /** The tokens that live on, by their earlier id. */
  private readonly pairs = new Map<string, RenamePair>();
  private readonly renamedIds: ReadonlySet<string>;
  private readonly origins: Origins;

  constructor(
    private readonly comparison: Comparison,
    renames: readonly RenamePair[],
    private readonly impact: TokenImpactStrategy,
  ) {
    const renamedTo = new Map(renames.map(({ previous, next }) => [previous.id, next]));
    for (const [id, previous] of comparison.previous.tokens) {
      const next = renamedTo.get(id) ?? comparison.counterpartOf(previous);
      if (next) this.pairs.set(id, { previous, next });
    }
    this.renamedIds = new Set(renamedTo.keys());
    const successors = new Map(Array.from(this.pairs, ([id, { next }]) => [id, next.id]));
    this.origins = new Origins(comparison, successors, this.renamedIds);
  }

  build(): TokenChanges {
    const { comparison, impact, pairs } = this;
    const byOrigin = groupBy(
      [...pairs.values()].flatMap((pair) => this.trace(pair)),
      ({ origin }) => origin,
    );
    const altered = Array.from(pairs, ([id, pair]) => this.toChange(pair, byOrigin.get(id) ?? []));
    const continued = new Set(Array.from(pairs.values(), ({ next }) => next.id));

    return {
      added: [...comparison.next.tokens.values()]
        .filter(({ id }) => !continued.has(id))
        .map((next) => ({
          kind: 'added',
          id: next.id,
          impact: impact.classifyAddition(next),
          next,
        })),
      removed: [...comparison.previous.tokens.values()]
        .filter(({ id }) => !pairs.has(id))
        .map((previous) => ({
          kind: 'removed',
          id: previous.id,
          impact: impact.classifyRemoval(previous),
          previous,
        })),
      changed: altered.filter((change) => change?.kind === 'changed'),
      renamed: altered.filter((change) => change?.kind === 'renamed'),
    };
  }

  private trace(pair: RenamePair): Traced[] {
    const { previous, next } = pair;
    return this.comparison
      .differences(previous.id, next.id)
      .flatMap((difference) =>
        this.origins.of(previous.id, difference).map((origin) => ({ pair, difference, origin })),
      );
  }

  private toChange(
    pair: RenamePair,
    traced: readonly Traced[],
  ): TokenModification | TokenRename | undefined {
    const { previous, next } = pair;
    const metadata = changedMetadata(previous, next);
    const isRenamed = this.renamedIds.has(previous.id);
    if (!isRenamed && traced.length + metadata.length === 0) return undefined;

    const byToken = groupBy(traced, (item) => item.pair.previous.id);
    const own = differencesOf(byToken.get(previous.id) ?? []);
    byToken.delete(previous.id);
    const moved = [...byToken.values()].flatMap((items) =>
      items[0] ? this.modification(items[0].pair, differencesOf(items), []) : [],
    );

    if (!isRenamed) return { ...this.modification(pair, own, metadata), moved };
    return {
      kind: 'renamed',
      previousId: previous.id,
      nextId: next.id,
      ...this.alteration(pair, own, metadata),
      impact: this.impact.classifyRename(previous, next),
      moved,
    };
  }

  private modification(
    pair: RenamePair,
    differences: readonly Difference[],
    metadata: readonly TokenFieldChange[],
  ): TokenModification {
    const alteration = this.alteration(pair, differences, metadata);
    const sources = differences.flatMap((difference) => this.origins.inheritedFrom(difference));
    return {
      kind: 'changed',
      ...alteration,
      impact: this.impact.classifyModification(pair.previous, pair.next, alteration.changes),
      through: [...new Set(sources.map(([id]) => id))],
      moved: [],
    };
  }

  private alteration(
    { previous, next }: RenamePair,
    differences: readonly Difference[],
    metadata: readonly TokenFieldChange[],
  ): Omit<Alteration, 'impact' | 'moved'> {
    const fields = differences.flatMap((difference): (TokenFieldChange | false | undefined)[] => [
      difference.field,
      difference.changesType && 'type',
      difference.field === 'value' && !this.origins.keepsAlias(difference) && 'ref',
    ]);
    const changes = [...new Set(fields.filter((field) => typeof field === 'string')), ...metadata];
    return {
      id: next.id,
      previous,
      next,
      changes,
      values: toValueChanges(differences, this.comparison),
    };
  }
}

function differencesOf(traced: readonly Traced[]): Difference[] {
  return traced.map(({ difference }) => difference);
}

function totalsOf(changes: TokenChanges, { previous, next }: Comparison): TokenTotals {
  const touched = new Set<Token>(
    collectTokenChanges(changes)
      .flatMap((change) => [change, ...movedBy(change)])
      .flatMap((change) => (change.kind === 'added' ? [] : change.previous)),
  );
  return {
    totalPrevious: previous.tokens.size,
    totalNext: next.tokens.size,
    unchanged: previous.tokens.size - touched.size,
  };
}
