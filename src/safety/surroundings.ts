import type { Outline } from '../parsers/styles/outline.js';
import type { RecordedSetup } from './verdicts.js';

/** What renders a file's styles. `other` is a renderer with no variables: a PDF, an image. */
export const PLATFORMS = ['web', 'native', 'email', 'other'] as const;

export type Platform = (typeof PLATFORMS)[number];

/** What the project knows of one file. */
export interface Surroundings {
  /** From the config's folder, with forward slashes. */
  readonly path: string;
  /** The folder of its package, from the config's. */
  readonly package: string;
  readonly platform: Platform;
  /** Whether the config states the platform. Then nothing else is guessed about the file. */
  readonly isStated: boolean;
  /** Why the team does not edit the file. A `dense` one only looks minified. */
  readonly origin?: 'vendored' | 'minified' | 'dense' | 'generated';
  /** Whether only a check of the set-up has guessed that, from the files around it. */
  readonly isOriginRecorded?: boolean;
  /** The file's package, if it is not the config's own. */
  readonly foreignPackage?: ForeignPackage;
  /** Whether a token source imports it, so that they are compiled together. */
  readonly isInTokenStylesheet?: boolean;
  /** A page that links this stylesheet, and none that has the tokens. */
  readonly barePage?: string;
  /** The token sources of another application in the same package. */
  readonly othersSources?: readonly string[];
  readonly setup?: RecordedSetup;
  readonly modules?: ModuleGraph;
  readonly builds?: Compiled;
  /** Only where the tokens have a theme in a script. */
  readonly theming?: Theming;
}

/** What a stack has found a file to be compiled with. Only its own checks know the rest. */
export interface Compiled {
  /** Changes whenever that does. */
  readonly digest: string;
}

/** How a project hands its theme to the libraries that style it. */
export interface Theming {
  /** Those whose provider it renders. */
  readonly providers: readonly string[];
  /** The code that declares the type of each one's theme. */
  readonly types: Readonly<Partial<Record<string, string>>>;
}

export interface ForeignPackage {
  readonly name: string;
  /** The token files and generated stylesheets that it holds, uses, imports or depends on. */
  readonly sources: readonly string[];
  /** Whether it declares a theme of its own. Known only where it has no such source. */
  readonly hasOwnTokens?: boolean;
}

/** A file of Sass or Less, or one `<style>` of a component. */
export interface StyleModule {
  readonly file: string;
  /** The path under which the tokens know the file, which may lead through a link. */
  readonly tokenFile?: string;
  readonly outline: Outline;
  /** What each of its loads leads to, by source. One that could not be followed is absent. */
  readonly targets: ReadonlyMap<string, StyleModule>;
}

export interface ModuleGraph {
  /** The file's own stylesheets. */
  readonly own: readonly StyleModule[];
  /** For each of those, all the others that are compiled along with it. */
  readonly companions: readonly (readonly StyleModule[])[];
}
