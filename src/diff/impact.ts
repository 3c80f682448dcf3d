import type { Token } from '../tokens/token.js';
import type { TokenChangeImpact, TokenFieldChange } from './changes.js';

/** Decides which changes are breaking. */
export interface TokenImpactStrategy {
  classifyAddition(token: Token): TokenChangeImpact;
  classifyRemoval(token: Token): TokenChangeImpact;
  classifyRename(previous: Token, next: Token): TokenChangeImpact;
  classifyModification(
    previous: Token,
    next: Token,
    changes: readonly TokenFieldChange[],
  ): TokenChangeImpact;
}

export interface FieldImpactStrategyOptions {
  readonly additionImpact?: TokenChangeImpact;
  readonly removalImpact?: TokenChangeImpact;
  readonly renameImpact?: TokenChangeImpact;
  /** A modification is breaking if one of these has changed. */
  readonly breakingFields?: readonly TokenFieldChange[];
}

export function createFieldImpactStrategy({
  additionImpact = 'non-breaking',
  removalImpact = 'breaking',
  renameImpact = 'breaking',
  breakingFields = ['value', 'type'],
}: FieldImpactStrategyOptions = {}): TokenImpactStrategy {
  return {
    classifyAddition: () => additionImpact,
    classifyRemoval: () => removalImpact,
    classifyRename: () => renameImpact,
    classifyModification: (_previous, _next, changes) =>
      changes.some((field) => breakingFields.includes(field)) ? 'breaking' : 'non-breaking',
  };
}
