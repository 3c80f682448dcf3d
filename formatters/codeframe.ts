import path from 'node:path';
import picocolors from 'picocolors';
import type { LintMessage } from '../src/engine/results.js';
import type { Formatter } from './formatter.js';
import { LEVELS } from './places.js';
import { paintBySeverity, totalsLine, withSwatches, type Colors } from './totals.js';
import { printable } from './terminal-text.js';

/** How much of a long line is shown on either side of a finding. */
const MARGIN = 60;

/** Each finding with its line of source. */
export const codeframe: Formatter = (results, context) => {
  const colors = picocolors.createColors(context.color);
  const frames = results
    .filter(({ messages }) => messages.length > 0)
    .flatMap((result) => {
      const file = printable(path.relative(context.cwd, result.filePath));
      const lines = context.sourceOf(result).split(/\r\n?|\n/);
      return result.messages.map((message) => {
        const label = paintBySeverity(message, colors)(LEVELS[message.severity]);
        const place = `${file}:${String(message.line)}:${String(message.column)}`;
        const heading = `${colors.underline(place)}  ${label}  ${withSwatches(message, context)}  ${colors.dim(message.ruleId)}`;
        return `${heading}\n${frame(lines[message.line - 1] ?? '', message, colors)}`;
      });
    });
  return frames.length === 0 ? '' : `${[...frames, totalsLine(results, colors)].join('\n\n')}\n`;
};

function frame(line: string, message: LintMessage, colors: Colors): string {
  const start = message.column - 1;
  const end = Math.min(
    message.endLine === message.line ? message.endColumn - 1 : line.length,
    start + 2 * MARGIN,
  );
  const show = (from: number, to: number): string =>
    printable(line.slice(Math.max(0, from), to).replaceAll('\t', '  '));

  const before = (start > MARGIN ? '…' : '') + show(start - MARGIN, start);
  const marked = show(start, end);
  const after = show(end, end + MARGIN) + (line.length > end + MARGIN ? '…' : '');
  const number = String(message.line);
  const carets = paintBySeverity(message, colors)('^'.repeat(Math.max(1, marked.length)));
  return [
    `  ${colors.dim(`${number} |`)} ${before}${marked}${after}`,
    `  ${colors.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(before.length)}${carets}`,
  ].join('\n');
}
