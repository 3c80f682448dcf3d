import type { RootFontSize } from '../values/quantity.js';
import type { Role } from '../values/roles.js';
import type { TokenEntry } from './entries.js';
import type { Token } from './token.js';
import type { ValueIndex } from './value-index.js';

export const DEFAULT_THEME = 'default';

/** All the tokens of a project, in every theme. */
export interface TokenSet {
  /** `default` first. Several are combined as `dark+compact`. */
  readonly themes: readonly string[];
  /** The pixels in a `rem`; the browser's 16 if the config says that it varies. */
  readonly rootFontSize: number;
  /** @internal What lengths are compared by. */
  readonly remSize: RootFontSize;
  /** The config's `prefer` globs, as tests on token ids. */
  readonly preferences: readonly ((id: string) => boolean)[];
  readonly deprecations: ReadonlyMap<string, { readonly replacement?: string }>;
  /** @internal */
  hasDeprecated(): boolean;
  /** @internal */
  hasThemedColors(): boolean;
  all(theme?: string): readonly Token[];
  /** By id or pointer. */
  get(name: string, theme?: string): Token | undefined;
  /** By `--name`, `$name` or `@name`; a token that only a theme has is found too. */
  byVariable(name: string): Token | undefined;
  /** By the members that lead to it in the team's object of tokens. */
  byMembers(members: readonly string[]): Token | undefined;
  /** The names of all tokens' custom properties, and of all others in the generated stylesheet. */
  variables(): ReadonlySet<string>;
  /** @internal The files that give a library's tokens their values. */
  libraryFiles(): ReadonlySet<string>;
  /** @internal Whether a source declares it with no value too, for a theme to set. */
  isThemingHook(token: Token): boolean;
  /** The tokens of the default theme that can play a role, by value. */
  index(role: Role): ValueIndex;
  /** @internal The same tokens, by their values in a theme. */
  indexIn(theme: string, role: Role): ValueIndex;
  /** @internal A token's CSS in each theme in which it is not as in the default one. */
  changesOf(token: Token): ReadonlyMap<string, string | null>;
  /** @internal What turns on a token's value in a theme, if that is known and is one thing. */
  switchOf(token: Token, theme: string): string | undefined;
  /** Text that is the same for two tokens exactly when their values are equal. */
  keyOf(token: Token): string;
  agreeInEveryTheme(first: Token, second: Token): boolean;
  variesByTheme(token: Token): boolean;
  /** The themes that give a token a value, directly or through a token that it refers to. */
  themesOf(token: Token): ReadonlySet<string>;
  /** Every place where a source defines a token, in order of precedence. */
  entries(): readonly TokenEntry[];
}
