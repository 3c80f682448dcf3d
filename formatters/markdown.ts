import type { Formatter } from './formatter.js';
import { LEVELS, pathFrom } from './places.js';
import { totalsOf } from './summary.js';
import { printable } from './terminal-text.js';

/** A comment on GitHub holds 65,536 characters. */
const MAX_LENGTH = 60_000;

/** For a pull request's comment or a job's summary. */
export const markdown: Formatter = (results, { root }) => {
  const { headline, fixable, problems } = totalsOf(results);
  if (problems === 0) return '## design-lint\n\nNo problems.\n';

  const rows = results
    .flatMap(({ filePath, messages }) =>
      messages.map((message) => ({ file: pathFrom(root, filePath), ...message })),
    )
    .sort((first, second) => second.severity - first.severity);

  let table = '| Place | Severity | Finding | Rule |\n| --- | --- | --- | --- |\n';
  let shown = 0;
  for (const { file, line, column, severity, message, ruleId } of rows) {
    const place = code(`${file}:${String(line)}:${String(column)}`);
    const row = `| ${place} | ${LEVELS[severity]} | ${code(message)} | ${code(ruleId)} |\n`;
    if (table.length + row.length > MAX_LENGTH) break;
    table += row;
    shown += 1;
  }

  const advice = fixable > 0 ? ` ${String(fixable)} fixable with \`--fix\`.` : '';
  const rest = shown < problems ? `\n${String(problems - shown)} more are not shown.\n` : '';
  return `## design-lint\n\n${headline}.${advice}\n\n${table}${rest}`;
};

/** Only in a code span does `#123` not link to an issue, and `@name` not call a person. */
function code(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    0,
  );
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return (
    fence +
    padding +
    printable(text).replace(/\\*\|/g, (bar) => `${bar.slice(0, -1).repeat(2)}\\|`) +
    padding +
    fence
  );
}
