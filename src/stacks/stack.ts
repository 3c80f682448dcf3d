import type { StackSyntax } from '../parsers/stack-syntax.js';
import type { Check } from '../safety/attempt.js';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import type { StyleCompiler } from '../tokens/read/compiler.js';
import type { ThemeFile, ThemeReader } from '../tokens/read/libraries/theme-reader.js';
import type { ScriptLibrary } from '../tokens/read/scripts/libraries.js';
import type { CompilerSigns } from './compiler-signs.js';
import type { FindBuilds } from './project-sheets.js';

/** All that is known of one library. */
export interface Stack {
  readonly theme?: ThemeReader;
  readonly syntax?: StackSyntax;
  /** @internal What is read as well where a config names the library. */
  readonly syntaxWithTheme?: StackSyntax;
  /** @internal */
  readonly scripts?: ScriptLibrary;
  /** @internal Reads the theme out of the token sources, if the library compiles them. */
  readonly compiler?: StyleCompiler;
  /** @internal */
  readonly builds?: FindBuilds;
  /** @internal The conditions for fixes, where the tokens are written for its compiler. */
  readonly checks?: readonly Check[];
  /** @internal */
  readonly setup?: CompilerSetup;
}

/** @internal What `init` has to know of a compiler. */
export interface CompilerSetup {
  isMadeBy(file: ThemeFile): boolean;
  /** The config that a stylesheet leads to by itself. */
  configOf(file: ThemeFile, host: TokenHost): string | undefined;
}

/** What tells a library. Nothing else of it is loaded until a project is found to have it. */
export interface StackEntry {
  /** As a config names it: `{ "library": "mantine" }`. */
  readonly name: string;
  /** As messages name it. */
  readonly title: string;
  /** The dependencies that tell it. */
  readonly packages: RegExp;
  /** The modules and packages that turn its syntax on. Without them, a config has to name it. */
  readonly imports?: RegExp;
  /** @internal The files that turn its compiler on. */
  readonly signs?: CompilerSigns;
  /** @internal Whether it has no theme that a config lists as a library. */
  readonly isThemeless?: boolean;
  /** @internal What its custom properties start with. */
  readonly prefix?: string;
  /** Nothing for a library that is only known by name. */
  readonly load?: () => Promise<{ readonly stack: Stack }>;
}
