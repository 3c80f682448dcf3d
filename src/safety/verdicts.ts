import type { RootFontSize } from '../values/quantity.js';

export const SETUP_CHECKS = [
  'root-font-size',
  'spelling',
  'stylesheets-loaded',
  'base-theme',
  'tokens-explain-code',
  'libraries',
  'own-code-linted',
  'foreign-code-ignored',
] as const;

export const ANSWERS = ['holds', 'contradicted', 'no evidence'] as const;

/** What the code says of one part of a config. Paths are from the config's folder. */
export interface Verdict {
  readonly check: (typeof SETUP_CHECKS)[number];
  readonly verdict: (typeof ANSWERS)[number];
  /** The file that has the evidence. */
  readonly file?: string;
  /** The root font size that the code sets. */
  readonly size?: RootFontSize;
  /** The stylesheet whose variables cannot be relied on. */
  readonly stylesheet?: string;
  /** The one folder in which they can. */
  readonly within?: string;
  /** The files that style only `file`, a page that has no tokens. */
  readonly bare?: readonly string[];
  /** The variables that cannot be relied on. For the spelling, one is enough to tell it. Beside `bare`, those that can. */
  readonly variables?: readonly string[];
}

/** The verdicts that the habits of a config have recorded. */
export interface RecordedSetup {
  readonly directory: string;
  readonly verdicts: readonly Verdict[];
}
