import type { Compiled } from '../safety/surroundings.js';
import type { CompilerHost } from '../tokens/read/compiler.js';
import type { SourceContents } from '../tokens/read/read-sources.js';

/** Finds what each file of one config is compiled with. */
export type FindBuilds = (
  project: ProjectSheets,
) => (file: string, text: string) => Promise<Compiled | undefined>;

/** All that a stack may ask of a project's files, to find that out. */
export interface ProjectSheets {
  readonly contents: SourceContents;
  listFiles(): Promise<readonly string[]>;
  /** Empty for a file that cannot be read. */
  textOf(file: string): string;
  /** The stylesheet that an import loads. `filesNamed` serves an alias that only one file fits. */
  findImport(
    source: string,
    from: string,
    filesNamed: (name: string) => readonly string[],
  ): string | undefined;
  createHost(): CompilerHost;
  isInSamePackage(first: string, second: string): boolean;
  /** Whether a file looks vendored, minified or generated. */
  isForeign(file: string, text: string): boolean;
  /** A path as messages show it. */
  show(file: string): string;
  hashOf(...parts: readonly string[]): string;
}
