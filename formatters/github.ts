import type { LintMessage } from '../src/engine/results.js';
import type { Formatter } from './formatter.js';
import { pathFrom } from './places.js';

const COMMANDS = ['notice', 'warning', 'error'] as const;

/** A step shows the first ten annotations of each level, and drops the rest without a word. */
const SHOWN_PER_LEVEL = 10;

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Formatter = (results, { root }) => {
  const annotations = results.flatMap(({ filePath, messages }) => {
    const counts = [0, 0, 0];
    return messages.map((message) => ({
      severity: message.severity,
      turn: (counts[message.severity] = (counts[message.severity] ?? 0) + 1),
      text: annotate(pathFrom(root, filePath), message),
    }));
  });
  const isCutShort = COMMANDS.some(
    (_, level) => annotations.filter(({ severity }) => severity === level).length > SHOWN_PER_LEVEL,
  );
  if (!isCutShort) return annotations.map(({ text }) => text).join('');

  // The files take turns, so that one file does not fill the places.
  annotations.sort((first, second) => second.severity - first.severity || first.turn - second.turn);
  const total = `::notice title=design-lint::There are ${String(annotations.length)} findings. GitHub annotates ${String(SHOWN_PER_LEVEL)} of each level; this step's log has them all.\n`;
  return total + annotations.map(({ text }) => text).join('');
};

function annotate(
  file: string,
  { severity, ruleId, message, line, column, endLine, endColumn }: LintMessage,
): string {
  // GitHub takes columns only within one line, and counts the last one in.
  const columns =
    line === endLine ? { col: column, endColumn: Math.max(column, endColumn - 1) } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId })
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(',');
  return `::${COMMANDS[severity]} ${properties}::${escape(message, /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
