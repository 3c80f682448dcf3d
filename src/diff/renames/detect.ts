import type { Token } from '../../tokens/token.js';
import type { Comparison } from '../comparison.js';
import type { TokenVersion } from '../token-version.js';
import { createStructuralRenameStrategy } from './equal-content.js';
import { findShifts } from './shifts.js';
import type { RenameCandidate, RenamePair, TokenRenameStrategy } from './strategy.js';

/** With no strategy: replacements first, then equal content, then swaps and shifted scales. */
export function findRenames(
  comparison: Comparison,
  strategy?: TokenRenameStrategy,
): readonly RenamePair[] {
  const { previous, next } = comparison;
  const candidates = (version: TokenVersion, tokens: readonly Token[]): RenameCandidate[] =>
    tokens.map((token) => ({ token, content: comparison.contentOf(version, token) }));
  const counterparts = new Map(
    Array.from(previous.tokens.values(), (token) => [token, comparison.counterpartOf(token)]),
  );
  const continued = new Set(counterparts.values());
  // A token that is invalid on one side is still meant to be there.
  const gone = candidates(
    previous,
    [...previous.tokens.values()].filter(
      (token) => !counterparts.get(token) && !isInvalidIn(next, token.id),
    ),
  );
  const added = candidates(
    next,
    [...next.tokens.values()].filter(
      (token) => !continued.has(token) && !isInvalidIn(previous, token.id),
    ),
  );
  if (strategy) return strategy.detectRenames(gone, added);

  const declared = gone.flatMap(({ token }) => {
    const replacement = replacementOf(token.id, comparison);
    return replacement ? { previous: token, next: replacement } : [];
  });
  const equal = createStructuralRenameStrategy().detectRenames(
    without(gone, declared),
    without(added, declared),
  );

  const edited = [...previous.tokens.values()].filter(({ id }) => isEdited(id, comparison));
  const shifted = findShifts({
    removed: without(gone, [...declared, ...equal]),
    added: without(added, [...declared, ...equal]),
    before: candidates(previous, edited),
    after: candidates(
      next,
      edited.flatMap(({ id }) => next.tokens.get(id) ?? []),
    ),
  });

  // A replacement was named before the shift.
  const shiftedTo = new Map(shifted.map((pair) => [pair.previous.id, pair.next]));
  return [
    ...declared.map((pair) => ({ ...pair, next: shiftedTo.get(pair.next.id) ?? pair.next })),
    ...equal,
    ...shifted,
  ];
}

function without(
  candidates: readonly RenameCandidate[],
  pairs: readonly RenamePair[],
): RenameCandidate[] {
  const taken = new Set(pairs.flatMap(({ previous, next }) => [previous, next]));
  return candidates.filter(({ token }) => !taken.has(token));
}

function isInvalidIn({ model }: TokenVersion, id: string): boolean {
  return model.view([]).resolver.resolve(id)?.ok === false;
}

/** Whether both versions have it, with a change that is not just that of its alias target. */
function isEdited(id: string, comparison: Comparison): boolean {
  return (
    comparison.next.tokens.has(id) &&
    comparison
      .differences(id, id)
      .some(
        ({ field, before, after }) =>
          field === 'value' && (before?.aliasOf === undefined || before.aliasOf !== after?.aliasOf),
      )
  );
}

/** The first token along a chain of replacements that the next version has. */
function replacementOf(start: string, { previous, next }: Comparison): Token | undefined {
  const chain = new Set([start]);
  for (const id of chain) {
    for (const { model } of [next, previous]) {
      const { deprecation, prefix } =
        model.table.all(id).findLast((item) => item.deprecation) ?? {};
      const name =
        (deprecation ? deprecation.replacement : undefined) ??
        model.deprecations.get(id)?.replacement;
      const other =
        name && (next.model.table.find(name, prefix) ?? previous.model.table.find(name, prefix));
      if (!other) continue;
      if (next.tokens.has(other)) return next.tokens.get(other);
      chain.add(other);
    }
  }
  return undefined;
}
