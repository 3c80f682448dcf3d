import type { Fix } from '../parsers/edits.js';
import { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';

/** Turns the offsets of a fix into lines and columns, and back. */
export { LineIndex };
export { groupBy } from '../data/group-by.js';

/** 2 is an error, 1 a warning, 0 a note. */
export type MessageSeverity = 0 | 1 | 2;

/** What a finding calls for, the most urgent first: to mend the page, `--fix`, to choose a token, or to add one. */
export const GRADES = ['broken', 'fixable', 'choice', 'unnamed'] as const;

export type Grade = (typeof GRADES)[number];

export interface Suggestion {
  readonly desc: string;
  readonly fix: Fix;
}

/** Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface LintMessage {
  readonly ruleId: string;
  readonly severity: MessageSeverity;
  /** On every message of design-lint's own making. It does not depend on the severity. */
  readonly grade?: Grade;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly fix?: Fix;
  readonly suggestions?: readonly Suggestion[];
}

/** The findings in one file, in the shape that ESLint gives them. */
export interface LintResult {
  readonly filePath: string;
  readonly messages: readonly LintMessage[];
  readonly errorCount: number;
  readonly warningCount: number;
  readonly fixableErrorCount: number;
  readonly fixableWarningCount: number;
  /** The fixed text, if fixing was asked for and changed something. The messages are about it. */
  readonly output?: string;
}

/** The findings that come from the linter itself, not from a rule. */
export const BUILT_IN_FINDINGS: ReadonlyMap<string, string> = new Map([
  ['parse-error', 'The file is not valid in its language'],
  ['file-error', 'The file could not be read or written'],
  ['unused-disable', 'A disable comment disables nothing'],
  ['tokens/invalid', 'A token is invalid, or collides with another'],
]);

export function toResult(
  filePath: string,
  messages: readonly LintMessage[],
  output?: string,
): LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath,
    messages,
    errorCount: errors.length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(output === undefined ? {} : { output }),
  };
}

/** An error about a whole file, placed at its start. That we cannot read a file says nothing of its page. */
export function fileMessage(ruleId: string, message: string): LintMessage {
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { ruleId, severity: 2, grade: 'choice', message, ...start };
}

export function ruleFailure(ruleId: string, error: unknown): LintMessage {
  const reason = error instanceof Error ? error.message : String(error);
  return fileMessage(ruleId, `The rule ${ruleId} failed on this file: ${reason}`);
}

export function byPosition(first: LintMessage, second: LintMessage): number {
  return first.line - second.line || first.column - second.column;
}

/**
 * What a finding is known by from run to run. One whose fix replaces a class such as `bg-[#fff]`
 * spans that class, and is known by its literal, so that it stays the same when the fix comes or goes.
 */
export function identifyingRange(message: LintMessage, source: string, lines: LineIndex): Range {
  const start = lines.offsetOf(message);
  const end = lines.offsetOf({ line: message.endLine, column: message.endColumn });
  const opening = /^-?[\w-]+-\[(?:[\w-]+:)?(?=[^\]]+\]$)/.exec(source.slice(start, end))?.[0];
  return opening === undefined ? [start, end] : [start + opening.length, end - 1];
}
