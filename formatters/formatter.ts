import type { LintResult } from '../src/engine/results.js';

export type Formatter = (
  results: readonly LintResult[],
  context: FormatterContext,
) => string | Promise<string>;

export interface FormatterContext {
  readonly cwd: string;
  /** The root of the repository, or else the working directory. */
  readonly root: string;
  readonly color: boolean;
  readonly version: string;
  /** The description of a rule. */
  describeRule(ruleId: string): string | undefined;
  /** The same, in the form that ESLint's formatters read. */
  readonly rulesMeta: Readonly<
    Record<string, { readonly docs: { readonly description?: string } }>
  >;
  /** A sample of a colour for a terminal; nothing if the text is no colour. */
  swatchOf(css: string): string | undefined;
  /** The text that the messages of a result are about. */
  sourceOf(result: LintResult): string;
  /** Tells the user something that is no part of the report. */
  notify(message: string): void;
}
