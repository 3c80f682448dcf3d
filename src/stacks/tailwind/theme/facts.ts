import type { CompilerFact, Definition } from '../../../tokens/read/definition.js';
import type { OwnUtility, ThemeEntry } from '../../../values/tailwind.js';

/** What one at-rule or config says about a project's Tailwind. */
export interface TailwindFacts extends CompilerFact {
  /** Nothing if the file does not tell. */
  readonly version?: 3 | 4;
  readonly prefix?: string;
  /** The config that it names, or `true` if it needs the one that Tailwind 3 looks for. */
  readonly config?: string | true;
  /** Whether Tailwind 4 searches only the files that `@source` lists. */
  readonly hasOwnSources?: boolean;
  /** The parts of Tailwind that it brings in. */
  readonly loads?: readonly ('theme' | 'utilities')[];
  /** The declarations of a `@theme`, also those that take others out. */
  readonly variables?: readonly (Place & { readonly name: string; readonly value: string })[];
  /** Those of its theme: `inline`, `reference`, `static`, `default`, and `layer` if it is in one. */
  readonly options?: readonly string[];
  /** The stylesheets through which it is imported, the outermost first. */
  readonly via?: readonly string[];
  readonly configTheme?: ConfigTheme;
  /** What it has turn `dark:` on; an empty text if that is not worked out. */
  readonly darkSwitch?: string;
  /** Its own classes, with the version in which they take variants. */
  readonly utilities?: { readonly version: 3 | 4; readonly list: readonly OwnUtility[] };
}

type Place = Pick<Definition, 'document' | 'keys'>;

/** The theme of a config and its presets. */
export interface ConfigTheme {
  readonly entries: readonly ThemeEntry[];
  /** The scales that it gives in full. */
  readonly replaced: readonly string[];
  /** The paths below which it may have any key: `spacing`, `colors.gray`. */
  readonly unknown: readonly string[];
  /** Whether the scales that it does not replace are known to be Tailwind's own. */
  readonly hasDefaults: boolean;
}
