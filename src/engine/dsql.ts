import type { Token } from '../tokens/token.js';
import type { Category } from '../values/roles.js';
import type { ComponentDefinition } from './rule.js';

/** Questions about a design system. */
export interface Dsql {
  /** All tokens, or those of one type or category. */
  tokens(type?: string): TokenQuery;
  rules(category?: string): RuleQuery;
  components(): ComponentQuery;
  /** The score of the files that have been linted so far, and the recorded ones before it. */
  entropy(): EntropyState;
}

export interface TokenQuery {
  /** Up to 10 usable tokens for a value of a property, the closest first. */
  closest(rawValue: string, property: string): Promise<RankedToken[]>;
  /** The tokens that a property can take, other than private and deprecated ones. */
  forProperty(cssProperty: string): Promise<Token[]>;
  byPointer(pointer: string): Promise<Token | null>;
  deprecated(): Promise<DeprecatedToken[]>;
  /** The pointer of a deprecated token's replacement. */
  withReplacement(pointer: string): Promise<string | null>;
}

export interface RankedToken {
  readonly token: Token;
  /** 1 for an equal value, and towards 0 for a far one. */
  readonly confidence: number;
  readonly distanceMetric: 'colour-delta-e' | 'numeric-proximity' | 'exact';
}

export interface DeprecatedToken {
  readonly token: Token;
  readonly entry: {
    readonly pointer: string;
    readonly replacement?: string;
    readonly since?: string;
    readonly reason?: string;
  };
}

export interface RuleQuery {
  all(): Promise<RuleDefinition[]>;
  enabled(): Promise<RuleDefinition[]>;
  byId(ruleId: string): Promise<RuleDefinition | null>;
  categories(): Promise<string[]>;
  /** Those that are enabled and can fix. */
  fixable(): Promise<RuleDefinition[]>;
}

export interface RuleDefinition {
  readonly id: string;
  readonly description: string;
  readonly category: string;
  /** Whether it runs on files that no override matches. */
  readonly enabled: boolean;
  readonly fixable: boolean;
}

export interface ComponentQuery {
  all(): Promise<ComponentDefinition[]>;
  byName(name: string): Promise<ComponentDefinition | null>;
  byPackage(packageName: string): Promise<ComponentDefinition[]>;
  deprecated(): Promise<ComponentDefinition[]>;
  /** For each deprecated component whose replacement is listed too, that replacement. */
  replacements(): Promise<Map<string, ComponentDefinition>>;
}

/** Each score is the percentage of token-eligible values that use a token. */
export interface EntropyScore {
  readonly overall: number;
  readonly byCategory: Readonly<Partial<Record<Category, number>>>;
  /** By path from the working directory. Recorded scores leave it empty. */
  readonly byFile: Readonly<Record<string, number>>;
  /** The counts behind `overall`. */
  readonly tokens: number;
  readonly raw: number;
  /** When it was recorded, in ISO 8601. */
  readonly recordedAt?: string;
}

export interface EntropyState {
  readonly current: EntropyScore;
  /** The last recorded score. */
  readonly baseline?: EntropyScore;
  /** Up to 100 recorded scores, the newest last. */
  readonly history: readonly EntropyScore[];
}
