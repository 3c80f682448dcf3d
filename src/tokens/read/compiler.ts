import type { TailwindSetup } from '../../values/tailwind.js';
import type { TokenHost } from './carriers/open.js';
import type { ParsedStylesheet } from './carriers/stylesheet.js';
import type { CompilerFact, Definition, Reading } from './definition.js';

/** Reads the theme of a library that compiles stylesheets, from their at-rules and its config. */
export interface StyleCompiler {
  /** That of its stack. */
  readonly name: string;
  /** Whether an import leads into the library, whose own theme is known without it. */
  isOwnModule(source: string): boolean;
  factsIn(sheet: ParsedStylesheet): CompilerFact[];
  /** A stylesheet's own facts among those that it imports. */
  inOrder(
    file: string,
    own: readonly CompilerFact[],
    imports: readonly ImportedFacts[],
  ): CompilerFact[];
  readConfig(file: string, host: TokenHost): Promise<Reading>;
  /** Nothing if these facts do not show the library to be in use. */
  setUp(facts: readonly CompilerFact[], host: TokenHost): Compilation | undefined;
}

/** A host that knows the compilers. */
export interface CompilerHost extends TokenHost {
  /** By the path of a config, the code of a stylesheet, or the name of its stack. */
  findCompiler?(
    by: 'config' | 'stylesheet' | 'name',
    text: string,
  ): Promise<StyleCompiler | undefined>;
}

/** The facts of a stylesheet that another imports. */
export interface ImportedFacts<Fact = CompilerFact> {
  readonly facts: readonly Fact[];
  /** The text of the `@import`, and the offset of its end. */
  readonly params: string;
  readonly end: number;
}

/** A compiler as one set of sources uses it. */
export interface Compilation {
  /** The configs that the stylesheets need, besides the files that are read already. */
  configsBesides(files: readonly string[]): string[];
  readConfig(file: string): Promise<Reading>;
  /** Lays the project's names over the library's own. */
  compose(names: Names, facts: readonly CompilerFact[]): Names & { tailwind: TailwindSetup };
}

export interface Names {
  readonly definitions: readonly Definition[];
  readonly placeholders: readonly Definition[];
}
