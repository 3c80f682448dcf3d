import type { InstalledPackage, ThemeReader } from './theme-reader.js';

/** A library that a config lists among its tokens. */
export interface LibrarySource {
  readonly library: string;
  readonly title: string;
  readonly reader: ThemeReader;
  /** The config that lists it. */
  readonly configFile: string;
  /** The files in which the project sets the theme. */
  readonly files: readonly string[];
  readonly packages: PackageFinder;
}

/** The packages that a project has. */
export interface PackageFinder {
  installed(name: string): (InstalledPackage & { readonly manifest: string }) | undefined;
  majorOf(name: string): number | undefined;
}

/** What was learnt of a library, besides its tokens. */
export interface LibraryFacts {
  readonly name: string;
  readonly title: string;
  /** Nothing if it is not installed. */
  readonly version: string | undefined;
  readonly tokenCount: number;
  readonly unread: readonly string[];
  readonly otherVariables: RegExp | undefined;
}
