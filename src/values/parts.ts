import type { Range } from '../text/range.js';
import type { Substitution } from './positions.js';
import type { Role, Surface } from './roles.js';
import type { Scheme, Twin } from './schemes.js';

/** A literal design value inside a declaration. */
export interface ValuePart {
  readonly role: Role;
  /** The literal as CSS: a number in a style object has its unit here. */
  readonly text: string;
  readonly range: Range;
  readonly surface?: Surface;
  readonly substitution: Substitution;
  /** @internal Why the substitution is limited, unless a compiler's computing is the cause. */
  readonly obstacle?: 'prefixed-function' | 'invalid-negative' | 'joined';
  /** The whole value that this is a piece of, such as the shadow around a colour. */
  readonly whole?: ValuePart;
  /** @internal Whether it is a whole that counts only if it equals a token: a `clamp()`, a ring. */
  readonly isOptional?: boolean;
  /** @internal The variables that it is added to or taken from in `calc()`. */
  readonly adjusts?: readonly string[];
  /** @internal Whether it is added to a share of the viewport, as in `1rem + 2vw`. */
  readonly isFluidTerm?: boolean;
  /** For a shadow, an animation or a transition: the text of each entry of its list. */
  readonly layers?: readonly string[];
  /** Whether it is meant for one theme only, as in `light-dark()` or below `.dark`. */
  readonly isForOneTheme?: boolean;
  /** @internal Which that is, if it is the light or the dark one. */
  readonly scheme?: Scheme;
  /** @internal */
  readonly twin?: Twin;
  /** Whether Sass has to be kept from computing with a variable here: in `calc()`, or at a slash. */
  readonly needsInterpolation?: boolean;
  /** The custom properties in whose `var()` fallback this stands. */
  readonly fallbackOf: readonly string[];
}

/** A use of a custom property, or of a Sass or Less variable. */
export interface ValueReference {
  /** With its sigil: `--name`, `$name` or `@name`. */
  readonly name: string;
  readonly range: Range;
  /** The roles that the value can have here; empty when that is unknown. */
  readonly accepts: readonly Role[];
  /** @internal Whether it is an argument of a function other than `calc()` and its kin. */
  readonly isArgument?: boolean;
  /** @internal The colour function that has it as all of its channels, with the range of that call. */
  readonly wrapper?: {
    readonly notation: string;
    readonly range: Range;
    readonly hasAlpha: boolean;
  };
  /** For `var()`: the range of the whole call, and its fallback if it has one. */
  readonly call?: Range;
  readonly fallback?: { readonly text: string; readonly range: Range };
}

export interface ValueAnalysis {
  readonly parts: ValuePart[];
  readonly references: ValueReference[];
}
