import type { Formatter } from './formatter.js';
import { code, MAX_COMMENT_LENGTH } from './markdown-text.js';
import { LEVELS, pathFrom } from './places.js';
import { totalsOf } from './totals.js';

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
    if (table.length + row.length > MAX_COMMENT_LENGTH) break;
    table += row;
    shown += 1;
  }

  const advice = fixable > 0 ? ` ${String(fixable)} fixable with \`--fix\`.` : '';
  const rest = shown < problems ? `\n${String(problems - shown)} more are not shown.\n` : '';
  return `## design-lint\n\n${headline}.${advice}\n\n${table}${rest}`;
};
