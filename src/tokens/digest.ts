import type { Classification } from '../meaning/category/classify.js';
import type { Measure } from '../values/measure.js';
import type { TokenReferences } from '../values/references.js';
import type { Resolved } from './resolve/resolver.js';
import type { TokenProblem } from './token.js';

type ById<Value> = readonly (readonly [id: string, value: Value])[];

/** What takes long to work out from a set's definitions, as data that JSON can hold. */
export interface TokenDigest {
  readonly names: ById<TokenReferences>;
  /** Of the default theme. */
  readonly resolved: ById<Resolved>;
  readonly classifications: ById<Classification>;
  /** By CSS text. */
  readonly colors: ById<Measure>;
  readonly faults: readonly TokenProblem[];
  readonly warnings: readonly string[];
  /** Whether every name stands for its token's value, so that none has to be withheld. */
  readonly hasSoundNames: boolean;
}
