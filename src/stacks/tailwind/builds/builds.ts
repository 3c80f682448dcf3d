import type { Compiled, Surroundings } from '../../../safety/surroundings.js';
import type { Range } from '../../../text/range.js';
import type { TailwindSetup } from '../../../values/tailwind.js';
import type { OwnClass } from './own-classes.js';

/** A stylesheet that Tailwind compiles by itself, with all that it imports. */
export interface Build {
  /** As messages show it. Nothing for the stylesheet that is being linted. */
  readonly entry?: string;
  readonly theme: TailwindSetup;
  /** Whether it imports something that was not found. */
  readonly isOpen: boolean;
}

/** What a file's classes are compiled with, which may be more or less than the token sources. */
export interface Builds extends Compiled {
  /** Those that have the tokens, and make the classes of markup and scripts. */
  readonly forMarkup: readonly Build[];
  /** Those that compile each of the file's own stylesheets. */
  readonly forSheets: readonly { readonly range: Range; readonly builds: readonly Build[] }[];
  /** By the file that has them, as messages show it. */
  readonly ownClasses: ReadonlyMap<string, readonly OwnClass[]>;
}

/** Those that `buildFinder` has given for a file. */
export function buildsOf({ builds }: Surroundings): Builds | undefined {
  return builds as Builds | undefined;
}
