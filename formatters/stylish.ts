import path from 'node:path';
import picocolors from 'picocolors';
import type { LintMessage, LintResult } from '../src/engine/results.js';
import type { Formatter } from './formatter.js';
import { count, printable } from './terminal-text.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const LABELS = ['note', 'warning', 'error'] as const;

export const stylish: Formatter = (results, { cwd, color }) => {
  const colors = picocolors.createColors(color);
  const withFindings = results.filter(({ messages }) => messages.length > 0);
  if (withFindings.length === 0) return '';

  const sections = withFindings.map(({ filePath, messages }) => {
    const heading = colors.underline(printable(path.relative(cwd, filePath)));
    return [heading, ...formatMessages(messages, colors)].join('\n');
  });
  return `${[...sections, summary(results, colors)].join('\n\n')}\n`;
};

function formatMessages(messages: readonly LintMessage[], colors: Colors): string[] {
  const placeOf = ({ line, column }: LintMessage): string => `${String(line)}:${String(column)}`;
  const widest = (show: (message: LintMessage) => string): number =>
    messages.reduce((width, message) => Math.max(width, show(message).length), 0);
  const placeWidth = widest(placeOf);
  const labelWidth = widest(({ severity }) => LABELS[severity]);

  return messages.map((message) => {
    const paint = [colors.blue, colors.yellow, colors.red][message.severity] ?? String;
    const place = colors.dim(placeOf(message).padEnd(placeWidth));
    const label = paint(LABELS[message.severity].padEnd(labelWidth));
    return `  ${place}  ${label}  ${printable(message.message)}  ${colors.dim(message.ruleId)}`;
  });
}

function summary(results: readonly LintResult[], colors: Colors): string {
  const total = (amountIn: (result: LintResult) => number): number =>
    results.reduce((sum, result) => sum + amountIn(result), 0);
  const errors = total(({ errorCount }) => errorCount);
  const warnings = total(({ warningCount }) => warningCount);
  const fixable = total((result) => result.fixableErrorCount + result.fixableWarningCount);

  const paint = errors > 0 ? colors.red : colors.yellow;
  const problems = count(
    total(({ messages }) => messages.length),
    'problem',
  );
  const line = paint(
    colors.bold(`✖ ${problems} (${count(errors, 'error')}, ${count(warnings, 'warning')})`),
  );
  return fixable > 0 ? `${line}\n  ${String(fixable)} fixable with --fix.` : line;
}
