import type { ThemePlace } from '../../tokens/read/libraries/theme-reader.js';

/** The themes that a project has turned on, in either version. */
export interface Themes {
  /** The variables of each, by its name. */
  readonly byName: ReadonlyMap<string, ReadonlyMap<string, ThemeValue>>;
  /** The one for a page that names none. */
  readonly base: string | undefined;
  /** The one for a browser that prefers dark. */
  readonly dark: string | undefined;
  /** What classes call each colour, by its variable. */
  readonly colors: ReadonlyMap<string, string>;
  /** The element that has the variables. */
  readonly root: string;
  /** Whether all that sets the themes is worked out. */
  readonly isCertain: boolean;
}

export interface ThemeValue {
  readonly value: string;
  readonly place?: ThemePlace;
}
