import type { LintMessage } from '../engine/results.js';
import type { Range } from '../text/range.js';

/** The text of a file, without a byte-order mark. The path is absolute, and need not exist. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

export interface Position extends Source {
  readonly offset: number;
}

/** The texts that an editor holds, by path. */
export type Unsaved = ReadonlyMap<string, string>;

export interface Finding extends LintMessage {
  readonly range: Range;
  /** The page of its rule. */
  readonly url?: string;
}

export interface Request {
  readonly method: string;
  /** With a `file`, the request is about the config of that file. */
  readonly params: { readonly file?: string };
}

export type Outcome<Result> =
  | { readonly status: 'done'; readonly result: Result }
  | { readonly status: 'no-config' }
  | { readonly status: 'failed'; readonly message: string };

export type Answer<Result> = Outcome<Result> & {
  /** What is doubtful about a config that was just loaded. */
  readonly warnings?: readonly string[];
  /** What the user has to know of such a config. */
  readonly notices?: readonly string[];
  /** All that the worker has loaded from, whenever that has grown. */
  readonly inputs?: readonly string[];
};

/** A stale worker answers nothing: Node cannot load a module's imports anew, so another takes over. */
export type Reply = Answer<unknown> | { readonly status: 'stale' };

/** What a worker says while it loads a config: each place that it is about to read, and then that it is done. */
export type Progress =
  | {
      readonly status: 'reading';
      readonly configFile: string;
      readonly input: [place: string, stamp: string];
    }
  | { readonly status: 'loaded' };

/** The configs that never finished loading, each with the stamps of what it had read by then. */
export type Abandoned = Map<string, Map<string, string>>;
