import type { TokenSet } from '../tokens/token-set.js';
import type { SourceLocation } from '../tokens/token.js';
import type { Finding, RuleMeta, RuleModule } from './rule.js';

/** A rule about the tokens themselves. It is set under `rules` or under `audit.policies`. */
export interface TokenRule<Options = unknown> {
  readonly name: string;
  readonly meta: RuleMeta<Options>;
  /** Whether it needs `usedIds`. It then runs only when the whole project is linted. */
  readonly needsUsage?: boolean;
  audit(context: AuditContext<Options>): void | Promise<void>;
}

export interface AuditContext<Options = unknown> {
  readonly options: Options;
  readonly tokens: TokenSet;
  /** The ids of the tokens that the code names; empty unless the rule `needsUsage`. */
  readonly usedIds: ReadonlySet<string>;
  /** Looks up an id, a pointer, or a pointer after a file's path or `file:` URL. */
  findToken(name: string): Promise<FoundToken | undefined>;
  report(finding: TokenFinding): void;
}

/** A token's id, with the set that has it: the project's, or that of a file outside it. */
export interface FoundToken {
  readonly tokens: TokenSet;
  readonly id: string;
}

/** A fix is applied only if every token resolves to the same value afterwards. */
export interface TokenFinding extends Pick<Finding, 'message' | 'fix' | 'suggestions'> {
  /** A token, an entry, or anything else with a place. With none, the finding is in the config. */
  readonly at?: { readonly source: SourceLocation };
}

export type AnyRule = RuleModule | TokenRule;

export function isTokenRule(rule: AnyRule): rule is TokenRule {
  return 'audit' in rule;
}
