import path from 'node:path';
import picocolors from 'picocolors';
import type { LintMessage } from '../src/engine/results.js';
import type { Formatter, FormatterContext } from './formatter.js';
import { LEVELS } from './places.js';
import { paintBySeverity, totalsLine, withSwatches, type Colors } from './totals.js';
import { printable } from './terminal-text.js';

export const stylish: Formatter = (results, context) => {
  const colors = picocolors.createColors(context.color);
  const withFindings = results.filter(({ messages }) => messages.length > 0);
  if (withFindings.length === 0) return '';

  const sections = withFindings.map(({ filePath, messages }) => {
    const heading = colors.underline(printable(path.relative(context.cwd, filePath)));
    return [heading, ...formatMessages(messages, colors, context)].join('\n');
  });
  return `${[...sections, totalsLine(results, colors)].join('\n\n')}\n`;
};

function formatMessages(
  messages: readonly LintMessage[],
  colors: Colors,
  context: FormatterContext,
): string[] {
  const placeOf = ({ line, column }: LintMessage): string => `${String(line)}:${String(column)}`;
  const widest = (show: (message: LintMessage) => string): number =>
    messages.reduce((width, message) => Math.max(width, show(message).length), 0);
  const placeWidth = widest(placeOf);
  const labelWidth = widest(({ severity }) => LEVELS[severity]);

  return messages.map((message) => {
    const place = colors.dim(placeOf(message).padEnd(placeWidth));
    const label = paintBySeverity(message, colors)(LEVELS[message.severity].padEnd(labelWidth));
    return `  ${place}  ${label}  ${withSwatches(message, context)}  ${colors.dim(message.ruleId)}`;
  });
}
