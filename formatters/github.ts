import type { Formatter } from './formatter.js';
import { pathFrom } from './places.js';

const COMMANDS = ['notice', 'warning', 'error'] as const;

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Formatter = (results, { root }) =>
  results
    .flatMap(({ filePath, messages }) =>
      messages.map(({ severity, ruleId, message, line, column, endLine, endColumn }) => {
        // GitHub takes columns only within one line, and counts the last one in.
        const columns =
          line === endLine ? { col: column, endColumn: Math.max(column, endColumn - 1) } : {};
        const properties = Object.entries({
          file: pathFrom(root, filePath),
          line,
          endLine,
          ...columns,
          title: ruleId,
        });
        const list = properties
          .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
          .join(',');
        return `::${COMMANDS[severity]} ${list}::${escape(message, /[%\r\n]/g)}\n`;
      }),
    )
    .join('');

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
