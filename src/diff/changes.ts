import type { SourceLocation, Token } from '../tokens/token.js';

export const CHANGE_KINDS = ['removed', 'renamed', 'changed', 'added'] as const;
export const IMPACTS = ['breaking', 'non-breaking'] as const;

export type TokenChangeKind = (typeof CHANGE_KINDS)[number];
export type TokenChangeImpact = (typeof IMPACTS)[number];
export type VersionBump = 'none' | 'patch' | 'minor' | 'major';

/**
 * `themes`: it has a value in a theme that is new, or that it was missing from.
 * `ref`: along with its value, the token that it is an alias of has changed.
 */
export type TokenFieldChange =
  'value' | 'type' | 'ref' | 'themes' | 'description' | 'tags' | 'extensions' | 'deprecated';

export type TokenValue = Pick<Token, 'css' | 'value' | 'aliasOf'>;

export interface ValueChange {
  /** Where it holds. A theme that only follows one of these is not named. */
  readonly themes: readonly string[];
  /** Null where the token does not exist. */
  readonly previous: TokenValue | null;
  readonly next: TokenValue | null;
  /** For colours, by CIEDE2000. */
  readonly deltaE?: number;
  /** For people: `ΔE 2.3`, `4px away`. */
  readonly distance?: string;
}

/** A place in the code that names a token. */
export interface TokenUsage extends SourceLocation {
  readonly text: string;
  /** What it has to become, if that is certain. */
  readonly replacement?: string;
  readonly fixed?: boolean;
  /** Why a person has to look at it. */
  readonly caveat?: string;
}

interface Change {
  /** The token's id; for a rename, its new one. */
  readonly id: string;
  readonly impact: TokenChangeImpact;
  /** Only where the code was searched. */
  readonly usages?: readonly TokenUsage[];
}

export interface TokenAddition extends Change {
  readonly kind: 'added';
  readonly next: Token;
}

export interface TokenRemoval extends Change {
  readonly kind: 'removed';
  readonly previous: Token;
}

/** A token that both versions have, under one name or two. */
export interface Alteration extends Change {
  readonly previous: Token;
  readonly next: Token;
  readonly changes: readonly TokenFieldChange[];
  readonly values: readonly ValueChange[];
  /** The tokens whose values change only because they refer to this one. */
  readonly moved: readonly TokenModification[];
}

export interface TokenModification extends Alteration {
  readonly kind: 'changed';
  /** The tokens, private ones too, that it refers to and takes its change from. */
  readonly through: readonly string[];
}

export interface TokenRename extends Alteration {
  readonly kind: 'renamed';
  readonly previousId: string;
  readonly nextId: string;
}

export type TokenChange = TokenAddition | TokenRemoval | TokenModification | TokenRename;

export interface TokenChanges {
  readonly added: readonly TokenAddition[];
  readonly removed: readonly TokenRemoval[];
  readonly changed: readonly TokenModification[];
  readonly renamed: readonly TokenRename[];
}

export interface ChangeCounts extends Readonly<Record<TokenChangeKind, number>> {
  readonly breaking: number;
  readonly nonBreaking: number;
}

/** These count public tokens, whatever a filter hides. */
export interface TokenTotals {
  readonly totalPrevious: number;
  readonly totalNext: number;
  readonly unchanged: number;
}

export interface TokenDiffSummary extends ChangeCounts, TokenTotals {
  readonly moved: number;
  readonly recommendedBump: VersionBump;
  /** Those with the most breaking changes come first. */
  readonly types: readonly (ChangeCounts & { readonly type: string })[];
  readonly groups: readonly (ChangeCounts & { readonly group: string })[];
}

export interface TokenDiffResult extends TokenChanges {
  readonly themes: { readonly added: readonly string[]; readonly removed: readonly string[] };
  readonly summary: TokenDiffSummary;
}

/** All the changes in one list: removals, renames, modifications, additions. */
export function collectTokenChanges(diff: TokenChanges): TokenChange[] {
  return CHANGE_KINDS.flatMap((kind): readonly TokenChange[] => diff[kind]);
}

/** The token as it is now, or as it last was. */
export function tokenOf(change: TokenChange): Token {
  return change.kind === 'removed' ? change.previous : change.next;
}

export function movedBy(change: TokenChange): readonly TokenModification[] {
  return 'moved' in change ? change.moved : [];
}

/** The places of the token itself, and then those of the tokens that it moves. */
export function usagesOf(change: TokenChange): TokenUsage[] {
  return [change, ...movedBy(change)].flatMap(({ usages = [] }) => usages);
}
