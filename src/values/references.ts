import type { Channels } from './channels.js';
import type { ThemeKey } from './tailwind.js';

/** The ways in which code can name one token. A language that is absent cannot. */
export interface TokenReferences {
  /** A custom property: `--name`. */
  readonly css?: string;
  readonly scss?: SassReference;
  /** A Less variable, or a lookup in a map: `@name`, `@name[key]`. */
  readonly less?: string;
  readonly js?: ScriptReference;
  /** @internal If the custom property holds only the channels of its colour. */
  readonly channels?: Channels;
  /** @internal */
  readonly tailwind?: ThemeKey;
  /** @internal If Tailwind 4 declares the custom property: not at all, or only where it sees a use. */
  readonly emitted?: 'never' | 'on-use';
  /** Those of them in which a literal becomes `var()` all the same, since that follows the theme. */
  readonly unwritten?: readonly ('scss' | 'less' | 'js')[];
}

export interface SassReference {
  /** `$name`. */
  readonly variable: string;
  /** The keys that lead to the token when the variable is a map. */
  readonly keys?: readonly string[];
  /** The file that declares the variable, when that is known. */
  readonly file?: string;
  readonly namespace?: string;
}

/** An object of tokens that scripts import. */
export interface TokenObject {
  /** A package name, or the absolute path of a module. */
  readonly from: string;
  /** The name of the imported object. */
  readonly object: string;
  readonly isDefault: boolean;
}

export interface ScriptReference extends TokenObject {
  readonly members: readonly string[];
  /** @internal For a token that was read from a script. Its `members` are then its whole path. */
  readonly script?: ScriptMember;
}

/** A theme, an object or a constant that a module has. */
export interface ScriptSource {
  readonly file: string;
  /** The names under which it is exported. */
  readonly exports: readonly string[];
  /** What stands before its members in the tokens' paths. A theme has nothing there. */
  readonly path: readonly string[];
  /** The library that looks colours up in its `palette`, as in `'primary.main'`. */
  readonly paletteOf?: string;
}

export interface ScriptMember {
  readonly source: ScriptSource;
  /** How many keys of the path come before one that chooses the theme, as in `colors.light.text`. */
  readonly themeKeyAt?: number;
  /** The unit that it stands for, if it is a number. */
  readonly unit?: string;
  /** Whether its value is only a default. */
  readonly isOverridable?: boolean;
  /** If the theme has a function for it, as in `theme.spacing(2)`. That is the first of its members. */
  readonly call?: { readonly argument: number; readonly takesNegative: boolean };
}

export function hasAnyName(references: TokenReferences): boolean {
  const { css, scss, less, js, tailwind } = references;
  return (css ?? scss ?? less ?? js ?? tailwind) !== undefined;
}
