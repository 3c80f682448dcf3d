import type { Classification } from '../meaning/category/classify.js';
import type { Measure } from '../values/measure.js';
import type { TokenReferences } from '../values/references.js';
import type { Role } from '../values/roles.js';
import type { DefinitionTable } from './resolve/definition-table.js';
import type { Resolved } from './resolve/resolver.js';
import type { TokenProblem } from './token.js';

/** What takes long to work out from a set's definitions. A run asks for the parts that it needs. */
export interface TokenDigest {
  readonly summary: SetSummary;
  /** With this, the definitions need not be at hand either. */
  readonly table?: DefinitionTable;
  of(id: string): TokenFacts | undefined;
  /** The tokens that play a role. */
  membersOf(role: Role): readonly (readonly [id: string, css: string | null])[];
  colors(): readonly (readonly [css: string, value: Measure])[];
}

/** What every run needs to know. */
export interface SetSummary {
  readonly names: readonly (readonly [id: string, names: TokenReferences])[];
  readonly themes: readonly string[];
  readonly faults: readonly TokenProblem[];
  readonly warnings: readonly string[];
  readonly hasDeprecated: boolean;
  readonly hasThemedColors: boolean;
  /** Whether every name stands for its token's value, so that none has to be withheld. */
  readonly hasSoundNames: boolean;
}

/** Of the default theme. */
export interface TokenFacts {
  readonly resolved?: Resolved;
  readonly classification?: Classification;
}
