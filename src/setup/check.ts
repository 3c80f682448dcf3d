import type { ResolvedConfig } from '../config/resolved-config.js';
import type { Scope } from '../project/scope.js';
import type { Verdict } from '../safety/verdicts.js';
import type { CodeFile } from './code.js';
import type { Codebase } from './codebase.js';

/** One config, and the code that it is held against. */
export interface Subject {
  readonly config: ResolvedConfig;
  readonly scope: Scope;
  readonly codebase: Codebase;
  /** The files that it lints. */
  readonly linted: readonly string[];
  /** Those of them that the team writes for its product, named from the config's folder. */
  readonly code: readonly CodeFile[];
  /** A path as a message or a verdict has it. */
  readonly show: (file: string) => string;
}

/** A verdict with its reason, and what to do about it if there is a doubt. */
export interface Answer extends Omit<Verdict, 'check'> {
  readonly line?: number;
  readonly message: string;
  readonly remedy?: string;
}

/** Holds one part of a config against the code. It gives at least one answer. */
export interface SetupCheck {
  readonly name: Verdict['check'];
  readonly run: (subject: Subject) => readonly Answer[] | Promise<readonly Answer[]>;
}
