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
  /** @internal If it is of a library's theme. */
  readonly library?: LibraryNames;
  /** Those of them in which a literal becomes `var()` all the same, since that follows the theme. */
  readonly unwritten?: readonly ('scss' | 'less' | 'js')[];
}

/** What a library has for one of its tokens, besides variables and members. */
export interface LibraryNames {
  readonly name: string;
  /** The file that stands for the library among the token files. */
  readonly home: string;
  /** By the scale that a prop looks in. */
  readonly keys?: Readonly<Record<string, readonly string[]>>;
  readonly classes?: readonly string[];
  readonly replacesArbitraryClasses?: boolean;
  readonly isSetByScript?: boolean;
  readonly isExactOnly?: boolean;
  readonly isNeverOffered?: boolean;
  /** Why the page may have another value. */
  readonly doubt?: string;
}

/** The first of the members by which a key or a class names a library's token. */
export const LIBRARY_MEMBER = '@library';

export function membersOfLibraryKey(library: string, scale: string, key: string): string[] {
  return [LIBRARY_MEMBER, library, scale, key];
}

export function membersOfLibraryClass(name: string): string[] {
  return [LIBRARY_MEMBER, name];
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
  /** The library whose theme it is. Its `file` may then be the name of a package. */
  readonly library?: string;
  /** What code calls that library's theme. */
  readonly alias?: string;
  /** Whether its members are `var()` texts. */
  readonly holdsVariables?: boolean;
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
  const { css, scss, less, js, tailwind, library } = references;
  return (css ?? scss ?? less ?? js ?? tailwind ?? library?.keys) !== undefined;
}

/** How a project's own utility names a token: by the variable that it hands on. */
export function membersOfVariable(variable: string): string[] {
  return [LIBRARY_MEMBER, 'var', variable];
}
