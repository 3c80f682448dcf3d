/** The ways in which code can name one token. A language that is absent cannot. */
export interface TokenReferences {
  /** A custom property: `--name`. */
  readonly css?: string;
  readonly scss?: SassReference;
  /** A Less variable, or a lookup in a map: `@name`, `@name[key]`. */
  readonly less?: string;
  readonly js?: ScriptReference;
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
}

export function hasAnyName({ css, scss, less, js }: TokenReferences): boolean {
  return (css ?? scss ?? less ?? js) !== undefined;
}
