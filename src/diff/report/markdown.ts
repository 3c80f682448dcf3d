import { code, MAX_COMMENT_LENGTH } from '../../../formatters/markdown-text.js';
import type { TokenDiffResult } from '../changes.js';
import type { ReportOptions } from './options.js';
import { toView, type Note, type Row, type ValueRow } from './view.js';

const TABLE_HEAD = '| Token | Value | Notes |\n| --- | --- | --- |\n';

/** Fits in a comment on a pull request. If rows have to go, the additions go first. */
export function formatDiffAsMarkdown(diff: TokenDiffResult, options: ReportOptions = {}): string {
  const { sources, headline, notes, sections } = toView(diff, options);
  const opening = [
    '## Token changes',
    sources?.map(code).join(' → '),
    `**${headline}**`,
    ...notes.map(printNote),
  ];
  let text = `${opening.filter(Boolean).join('\n\n')}\n`;
  let omitted = 0;

  for (const { title, rows } of sections) {
    let heading = `\n### ${title} (${String(rows.length)})\n\n${TABLE_HEAD}`;
    for (const row of rows) {
      const line = heading + printRow(row);
      if (text.length + line.length > MAX_COMMENT_LENGTH) {
        omitted += 1;
        continue;
      }
      text += line;
      heading = '';
    }
  }
  return omitted > 0 ? `${text}\n${String(omitted)} more are not shown.\n` : text;
}

function printRow({ change, names, values, notes, why }: Row): string {
  const isMild = change.kind !== 'added' && change.impact !== 'breaking';
  const remarks = [isMild && 'not breaking', ...notes.map(printNote), why].filter(Boolean);
  return `| ${names.map(code).join(' → ')} | ${values.map(printValue).join('<br>')} | ${remarks.join('<br>')} |\n`;
}

function printValue({ themes, sides, distance }: ValueRow): string {
  const values = sides.map(({ text }) => code(text)).join(' → ');
  return [themes && `in ${code(themes)}:`, values, distance && `(${distance})`]
    .filter(Boolean)
    .join(' ');
}

function printNote({ label, items, more }: Note): string {
  const texts = [
    ...items.map(({ text }) => code(text)),
    ...(more > 0 ? [`${String(more)} more`] : []),
  ];
  return `${label}: ${texts.join(', ')}`;
}
