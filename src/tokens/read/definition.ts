import type { DataRecord } from '../../data/records.js';
import type { Range } from '../../text/range.js';
import type { TokenReferences } from '../../values/references.js';
import type { Category, Surface } from '../../values/roles.js';
import type { SourceLocation } from '../token.js';
import type { LibraryFacts } from './libraries/library-source.js';

/** The data of one token file, or of a part of one. */
export interface TokenDocument {
  readonly file: string;
  readonly data: unknown;
  /** All that it exports, if it is a module that has been run. */
  readonly exports?: unknown;
  /** The key at this path, or the nearest one above it that can be found. */
  locate(keys: readonly string[]): SourceLocation;
  /** Keys that stand twice in one object; the data has only the later. */
  readonly repeatedKeys?: readonly RepeatedKey[];
  /** If it is JSON: the data of its whole file, and the keys that lead from there to this part. */
  readonly origin?: { readonly data: unknown; readonly keys: readonly string[] };
  /** Where the key and the value at a path stand, in a file whose text can be edited. */
  readonly spanOf?: (keys: readonly string[]) => Span | undefined;
}

export interface Span {
  readonly key: Range;
  readonly value: Range;
  /** The text of the whole file. */
  readonly text: string;
}

export interface RepeatedKey {
  readonly name: string;
  readonly earlier: SourceLocation;
  readonly later: SourceLocation;
}

/** When a definition applies: with all of these themes on, and none of those. */
export interface Condition {
  readonly all: readonly string[];
  readonly none: readonly string[];
}

/** Whichever element has the class or the attribute of a theme. It may be any near the top. */
export const THEME_SWITCH = 'theme';

/** What a source says about a token, before anything is resolved. A later one takes precedence. */
export interface Definition {
  readonly path: readonly string[];
  readonly value: unknown;
  readonly type?: string;
  /** How many levels above it the group stands that gives it its type. */
  readonly typeLevel?: number;
  readonly when?: Condition;

  readonly document: TokenDocument;
  /** The path of its key in the document. */
  readonly keys: readonly string[];
  /** The path of its value there, if that is written as the definition has it. */
  readonly valueKeys?: readonly string[];
  /** What its source puts before every path, and so before the targets of its aliases. */
  readonly prefix?: readonly string[];
  readonly layer?: string;
  /** What the config says about its layer and its source. */
  readonly context?: DataRecord;

  /** The category that the dialect states; `null` when it states that there is none. */
  readonly category?: Category | null;
  readonly surface?: Surface;
  /** The names that the source itself gives it. */
  readonly references?: TokenReferences;
  /** Its path as the tool that builds its dialect splits it into the words of a name. */
  readonly nameWords?: readonly string[];
  /** Whether its value is stylesheet text, which refers to others as `var(--name)` or `$name`. */
  readonly isStylesheetText?: boolean;
  /** Where its custom property is declared, unless on the root: `body`, `.app`, `THEME_SWITCH`. */
  readonly element?: string;
  /** The classes and attributes that turn its theme on. */
  readonly hooks?: readonly string[];
  /** All that turns its theme on, as `switchOf` gives it. */
  readonly switch?: string;
  /** Converts the resolved value from the conventions of its dialect. */
  readonly convert?: (value: unknown, context: Conversion) => unknown;
  /** The alpha that stands beside its colour. It counts only if nothing converts the value. */
  readonly alpha?: number;
  /** If it is a bare length whose unit is up to its build: the likely one, by the sizes in its set. */
  readonly missingUnit?: 'px' | 'by-size';
  /** Whether the unit that `convert` gives it is a guess. */
  readonly hasGuessedUnit?: boolean;
  /** Why it is invalid whatever its value is. */
  readonly fault?: string;

  /** Only there to be referred to: it is no token of the set. */
  readonly hidden?: boolean;
  /** Whether it repeats a member of a composite token, which a build writes with that. */
  readonly isMember?: boolean;
  /** A warning for the tokens that refer to it. */
  readonly caveat?: string;
  /** Whether its source means it to replace an earlier definition. */
  readonly overrides?: boolean;
  /** Whether it is a copy that a group has through `$extends`, or a default of a library. */
  readonly isInherited?: boolean;
  /** Whether it stands in Tailwind's `@theme`. */
  readonly isInTheme?: boolean;
  /** Whether it is of Tailwind's own theme: there for classes and aliases, and in no list of the tokens. */
  readonly isBuiltIn?: boolean;
  /** Whether it holds only if nothing has set its variable before, as with Sass's `!default`. */
  readonly isDefault?: boolean;
  readonly anonymous?: boolean;
  readonly responsive?: boolean;
  readonly private?: boolean;
  readonly deprecation?: Deprecation | false;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly extensions?: DataRecord;
}

export interface Conversion {
  /** Puts the values of aliases in their places. */
  readonly resolve: (raw: unknown) => unknown;
  /** The value at the end of the chain of aliases, before any conversion. */
  readonly written: unknown;
}

export interface Deprecation {
  readonly message?: string;
  /** An id, an alias or a pointer. */
  readonly replacement?: string;
}

/** A group that inherits the tokens of another. */
export interface GroupExtension extends Pick<Definition, 'document' | 'keys' | 'path'> {
  readonly target: readonly string[];
}

/** All that a dialect reads from a document. */
export interface Reading {
  readonly definitions: Definition[];
  /** Names that are declared with no value, for a theme to set. They are known, and no tokens. */
  readonly placeholders?: readonly Definition[];
  readonly extensions?: readonly GroupExtension[];
  /** Themes that no condition names, because they change nothing or are on by default. */
  readonly themes?: readonly string[];
  /** Those of them that are on unless another is chosen. */
  readonly defaultThemes?: readonly string[];
  /** Lists of themes of which only one is on at a time. */
  readonly themeChoices?: readonly (readonly string[])[];
  readonly warnings?: readonly string[];
  /** Whether it has values for other files to take, and so needs no tokens of its own. */
  readonly isLibrary?: boolean;
  /** The stack whose compiler its files are written for, and what they tell that. */
  readonly compiler?: string;
  readonly facts?: readonly CompilerFact[];
  readonly libraries?: readonly LibraryFacts[];
}

/** What one at-rule or config tells a compiler of styles. Only that compiler's stack knows the rest. */
export interface CompilerFact extends Pick<Definition, 'document' | 'keys'> {
  /** Whether the compiler is in use only if something else says so. */
  readonly isAside?: boolean;
}

export function partOf(
  document: TokenDocument,
  keys: readonly string[],
  data: unknown,
): TokenDocument {
  const { file, origin } = document;
  return {
    file,
    data,
    origin: origin && { ...origin, keys: [...origin.keys, ...keys] },
    locate: (inner) => document.locate([...keys, ...inner]),
    spanOf: (inner) => document.spanOf?.([...keys, ...inner]),
  };
}

export function locationOf(definition: Pick<Definition, 'document' | 'keys'>): SourceLocation {
  return definition.document.locate(definition.keys);
}

export function inTheme(name: string): Condition {
  return { all: [name], none: [] };
}

/** The definition, applying only when a further condition holds too. */
export function restrict(definition: Definition, condition: Condition | undefined): Definition {
  if (!condition) return definition;
  const { all = [], none = [] } = definition.when ?? {};
  return {
    ...definition,
    when: { all: [...all, ...condition.all], none: [...none, ...condition.none] },
  };
}

/** The condition of one of several exclusive themes. The default is on unless another is. */
export function oneOf(name: string, siblings: readonly string[], defaultName: string): Condition {
  if (name !== defaultName) return inTheme(name);
  return { all: [], none: siblings.filter((sibling) => sibling !== name) };
}

export function mergeReadings(
  readings: readonly Reading[],
): Required<Omit<Reading, 'isLibrary' | 'compiler'>> & Pick<Reading, 'compiler'> {
  return {
    definitions: readings.flatMap((reading) => reading.definitions),
    placeholders: readings.flatMap((reading) => reading.placeholders ?? []),
    extensions: readings.flatMap((reading) => reading.extensions ?? []),
    themes: readings.flatMap((reading) => reading.themes ?? []),
    defaultThemes: readings.flatMap((reading) => reading.defaultThemes ?? []),
    themeChoices: readings.flatMap((reading) => reading.themeChoices ?? []),
    warnings: readings.flatMap((reading) => reading.warnings ?? []),
    libraries: readings.flatMap((reading) => reading.libraries ?? []),
    compiler: readings.find((reading) => reading.compiler)?.compiler,
    facts: readings.flatMap((reading) => reading.facts ?? []),
  };
}

/** What a reader may ask of the world around its document. */
export interface ReaderContext {
  open(file: string): Promise<TokenDocument>;
  read(document: TokenDocument): Promise<Reading>;
  /** Stops loading with a message about one key of a document. */
  fail(document: TokenDocument, message: string): never;
}
