import type { Category, Surface } from '../../../values/roles.js';

/** Reads one library's theme, as a project has set it up. */
export interface ThemeReader {
  /** Whether a file of the project sets the theme. `init` lists those that do under `theme`. */
  readonly isSetIn?: (file: ThemeFile) => boolean;
  readonly read: (project: ThemeProject) => LibraryTheme | Promise<LibraryTheme>;
}

export interface ThemeFile {
  /** An absolute path. */
  readonly file: string;
  readonly text: string;
}

/** All that a reader may ask of a project. None of the project's own code is run. */
export interface ThemeProject {
  /** The files that the config lists under `theme`. */
  readonly files: readonly ThemeFile[];
  installed(name: string): InstalledPackage | undefined;
  /** The major version of a package that is installed, or else that the manifest asks for. */
  majorOf(name: string): number | undefined;
  /** A script, or the scripts of a component. A choice by `isDark` or the like follows the scheme. */
  script(file: ThemeFile, scheme?: 'light' | 'dark'): Promise<ThemeScript>;
  /** The custom properties of a stylesheet in their order, and its top-level Sass and Less variables. */
  variables(file: ThemeFile): Promise<SheetVariable[]>;
  /** The place of some text in a file. */
  placeIn(file: ThemeFile, start: number, length: number): ThemePlace;
  /** The script or stylesheet that an import in a file leads to. */
  imported(specifier: string, from: ThemeFile): Promise<ThemeFile | undefined>;
}

export interface InstalledPackage {
  readonly version: string;
  readonly major: number;
  /** The first of these paths that the package has. */
  file(...paths: readonly string[]): Promise<ThemeFile | undefined>;
  /**
   * Runs the package's own code, unless the cache has the result for this input and version.
   * `load` takes a path inside the package, from `./`, or a package that it can import.
   * The input and the result have to be JSON.
   */
  run<Result>(
    input: unknown,
    compute: (load: (specifier: string) => Promise<unknown>) => Promise<Result>,
  ): Promise<Result>;
}

/** What a script holds, as far as reading it tells. */
export interface ThemeScript {
  readonly exports: Setting;
  /** A name that is declared or imported at the top. */
  constant(name: string): Setting;
  /** The calls and `new` expressions, anywhere, of the functions and methods with such a name. */
  calls(name: RegExp): readonly ThemeCall[];
  /** The props of each element, in JSX or in a Vue template, whose tag has such a name. */
  elements(name: RegExp): readonly Setting[];
}

export interface ThemeCall {
  /** As its package exports it, or else the last word of the callee. */
  readonly name: string;
  /** The module that it is imported from. */
  readonly source?: string;
  readonly args: readonly Setting[];
  /** Its arguments as they are written. */
  readonly code: readonly string[];
  /** The constants that take its result, or the items of that. */
  readonly assignedTo: readonly string[];
}

/** A value in a script: a text, a number, an object or a list. */
export interface Setting {
  /** `unknown` is what may be there and cannot be worked out. */
  readonly state: 'known' | 'absent' | 'unknown';
  /** Nothing for an object or a list. */
  readonly value: string | number | boolean | undefined;
  /** False if it is unknown, or if something at run time may replace it or add to it. */
  readonly isCertain: boolean;
  readonly place: ThemePlace | undefined;
  /** If it is an export of a package, or with `args` the result of one: `colors.blue`, `rem(4)`. */
  readonly origin:
    | {
        readonly source: string;
        /** The export and the members that are read from it. */
        readonly path: readonly string[];
        readonly args?: readonly Setting[];
      }
    | undefined;
  /** What is spread into an object and could not be worked out, in order. */
  readonly spreads: readonly Setting[];
  get(...keys: readonly string[]): Setting;
  /** The members of an object, or the items of a list. */
  entries(): (readonly [key: string, setting: Setting])[];
  /** What is known of it, as JSON. */
  toData(): unknown;
}

/** Where something is written. A reader only hands it on. */
export interface ThemePlace {
  readonly file: string;
}

export interface SheetVariable {
  /** `--name`, `$name` or `@name`. */
  readonly name: string;
  readonly value: string;
  /** The selectors and at-rules around it, from the outermost inwards. */
  readonly within: readonly string[];
  readonly place: ThemePlace;
}

export interface LibraryTheme {
  readonly tokens: readonly LibraryToken[];
  /** The other custom properties that the library defines, in its components or at run time. */
  readonly otherVariables?: RegExp;
  /** The classes and attributes that turn another theme on: `.dark`, `[data-mode=dark]`. */
  readonly themeSelectors?: readonly string[];
  /** Whether a script sets its variables, so that the page has none until that has run. */
  readonly isSetByScript?: boolean;
  /** Whether a token's class can take the place of an arbitrary one, as `bg-brand` of `bg-[#f00]`. */
  readonly replacesArbitraryClasses?: boolean;
  /** A sentence for each part of the theme that is not read, saying what is lost. */
  readonly unread?: readonly string[];
}

export interface LibraryToken {
  /** By default, the name of its variable, or else the path of its member. */
  readonly path?: readonly string[];
  /** CSS text. It may refer to other tokens with `var()`. */
  readonly value: string;
  /** Its values in other themes, by their names: `{ dark: '#000' }`. */
  readonly themes?: Readonly<Record<string, string | undefined>>;
  /** `null` for the library's own plumbing, which is never offered. Without it, its name decides. */
  readonly category?: Category | null;
  /** What it paints, if it is a colour whose name does not say so. */
  readonly surface?: Surface;
  /** Whether it is named only where a literal equals it, and makes no scale. */
  readonly isExactOnly?: boolean;
  /** Whether reads of it count as uses, and no literal is ever held against it. */
  readonly isNeverOffered?: boolean;
  /** Its custom property, only if this version defines that on every page. */
  readonly variable?: string;
  /** The element that has the variable, unless that is the root: `body`, `.app`. */
  readonly element?: string;
  /** Its Sass variable. */
  readonly sass?: string;
  readonly member?: LibraryMember;
  /** What a prop calls it, by the scale that the prop looks in. A fix writes the first. */
  readonly keys?: Readonly<Record<string, readonly string[]>>;
  /** The classes that apply it. */
  readonly classes?: readonly string[];
  /** Why the page may have another value, as a sentence. It is then suggested, and no fix. */
  readonly doubt?: string;
  /** Where the project sets it, or else the package. */
  readonly place?: ThemePlace;
}

/** How a script reads a token: `token.colorPrimary`. */
export interface LibraryMember {
  readonly of: TokenHolder;
  readonly path: readonly string[];
  /** What it stands for, if the member is a number: `px`, or nothing for a factor. */
  readonly unit?: string;
}

/** An object of tokens. All of its members share one holder. */
export interface TokenHolder {
  /** What it is exported as, or else the name that code gives the theme that it is handed. */
  readonly name: string;
  /** The package, or the absolute path of the module, that exports it. */
  readonly from?: string;
  /** Whether its members are `var()` texts, with which nothing can compute. */
  readonly holdsVariables?: boolean;
}
