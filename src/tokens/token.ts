import type { DataRecord } from '../data/records.js';
import type { Ground } from '../meaning/category/classify.js';
import type { TokenReferences } from '../values/references.js';
import type { Category, Surface } from '../values/roles.js';

/** Where a token's key stands. Lines and columns count from 1; the end is exclusive. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A design token as it resolves in one theme, whichever dialect it was read from. */
export interface Token {
  /** The dotted path: `color.brand`. */
  readonly id: string;
  readonly path: readonly string[];
  /** The path as a JSON pointer: `#/color/brand`. */
  readonly pointer: string;
  /** As declared, else that of its alias target, else inferred from the value. */
  readonly type: string | null;
  readonly category: Category | null;
  /** Every category whose rule may use it: a border colour is a colour too. */
  readonly categories: readonly Category[];
  /** @internal */
  readonly categoryGround?: Ground;
  /** What the name of a colour says that it paints. */
  readonly surface?: Surface;
  /** The value in the source's own form, with its references resolved. */
  readonly value: unknown;
  /** The value as it is written. */
  readonly raw: unknown;
  /** The value as CSS text, if CSS can express it. */
  readonly css: string | null;
  /** The id of the token that this one is an alias of. */
  readonly aliasOf?: string;
  /** The ids of all the tokens that its value refers to directly. */
  readonly dependencies: readonly string[];
  /** Its custom property: `--name`. */
  readonly variable: string | null;
  /** How a fix may write it. */
  readonly references: TokenReferences;
  /** Whether it is only an allowed value, from a category map, which code has no way to name. */
  readonly anonymous: boolean;
  /** @internal Whether it is of Tailwind's own theme. */
  readonly isBuiltIn?: boolean;
  /** Whether a media query or the like changes its value inside one theme. */
  readonly responsive: boolean;
  /** @internal Whether its source leaves its unit to a build, and no stylesheet tells it. */
  readonly hasGuessedUnit?: boolean;
  readonly private: boolean;
  readonly deprecated: boolean;
  readonly deprecationMessage?: string;
  /** The id of the token that takes the place of a deprecated one. */
  readonly replacement?: string;
  /** The same token, by its pointer. */
  readonly supersededBy?: { readonly pointer: string };
  readonly description?: string;
  readonly tags: readonly string[];
  readonly extensions: DataRecord;
  readonly layer: string;
  /** What the config says about its layer and its source. */
  readonly context: DataRecord;
  readonly source: SourceLocation;
}

/** Something wrong with one token. After an error the token is left out of the set. */
export interface TokenProblem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly source: SourceLocation;
  /** @internal Whether the token has no value, so that whatever reads it is wrong on the page. */
  readonly isUnresolved?: boolean;
}

/** A token source that cannot be read at all. */
export class TokenSourceError extends Error {
  override readonly name = 'TokenSourceError';
}
