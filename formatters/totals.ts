import type picocolors from 'picocolors';
import type { LintMessage, LintResult } from '../src/engine/results.js';
import type { FormatterContext } from './formatter.js';
import { count, printable } from './terminal-text.js';

/** From this many findings on, a list no longer fits on a screen. */
const LONG_REPORT = 40;

export type Colors = ReturnType<typeof picocolors.createColors>;

export function totalsOf(results: readonly LintResult[]): {
  problems: number;
  errors: number;
  fixable: number;
  headline: string;
} {
  const total = (amountIn: (result: LintResult) => number): number =>
    results.reduce((sum, result) => sum + amountIn(result), 0);
  const problems = total(({ messages }) => messages.length);
  const errors = total(({ errorCount }) => errorCount);
  const warnings = total(({ warningCount }) => warningCount);
  const notes = problems - errors - warnings;

  const kinds = [
    count(errors, 'error'),
    count(warnings, 'warning'),
    ...(notes > 0 ? [count(notes, 'note')] : []),
  ];
  const fixable = total((result) => result.fixableErrorCount + result.fixableWarningCount);
  return {
    problems,
    errors,
    fixable,
    headline: `${count(problems, 'problem')} (${kinds.join(', ')})`,
  };
}

/** The last lines of a report on a terminal. */
export function totalsLine(results: readonly LintResult[], colors: Colors): string {
  const { problems, errors, fixable, headline } = totalsOf(results);
  return [
    (errors > 0 ? colors.red : colors.yellow)(colors.bold(`✖ ${headline}`)),
    ...(fixable > 0 ? [`  ${String(fixable)} fixable with --fix.`] : []),
    ...(problems >= LONG_REPORT ? ['  See what matters most with --format summary.'] : []),
  ].join('\n');
}

export function paintBySeverity(
  { severity }: LintMessage,
  colors: Colors,
): (text: string) => string {
  return severity === 2 ? colors.red : severity === 1 ? colors.yellow : colors.blue;
}

/** A message, with a swatch before each colour in it. */
export function withSwatches({ ruleId, message }: LintMessage, context: FormatterContext): string {
  const text = printable(message);
  if (!context.color || !/colou?r|contrast|fallback/i.test(ruleId)) return text;
  return text.replace(
    /(?<![\w.-])(?:#[\da-f]+|[a-z]+\([^()]*\)|[a-z]+)(?![\w-]|\.\w)/gi,
    (word) => {
      const swatch = context.swatchOf(word);
      return swatch ? `${swatch} ${word}` : word;
    },
  );
}
