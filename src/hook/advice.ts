import { count, printable } from '../../formatters/terminal-text.js';
import { relativePosix } from '../config/files/file-globs.js';
import { groupBy } from '../data/group-by.js';
import { byPosition, GRADES, type LintMessage } from '../engine/results.js';
import type { CheckedEdits } from './check-edits.js';
import type { Reply } from './events.js';

/** Each line stays in the model's context for the rest of its work. */
const MOST_LINES = 8;
const MOST_PLACES = 4;
const LONGEST_LINE = 500;

/** Nothing if there is nothing to say. */
export function toReply({ results, failures }: CheckedEdits, folder: string): Reply | undefined {
  const reasonsOf = (isOwn: boolean): string[] => [
    ...new Set(
      failures
        .filter((failure) => failure.isOwn === isOwn)
        .map(({ reason }) => asLine(`design-lint could not check this edit. ${reason}`)),
    ),
  ];
  const advice = [...reasonsOf(true), ...listFindings(results, folder)].join('\n');
  const notice = reasonsOf(false).join('\n');
  return advice || notice
    ? { advice: advice || undefined, notice: notice || undefined }
    : undefined;
}

function listFindings(results: CheckedEdits['results'], folder: string): string[] {
  const rank = ({ ruleId, grade = 'choice' }: LintMessage): number =>
    ruleId === 'parse-error' ? -1 : GRADES.indexOf(grade);
  const findings = results
    .flatMap(({ filePath, messages }) =>
      messages
        .toSorted(byPosition)
        .map((item) => ({ ...item, file: relativePosix(folder, filePath) })),
    )
    .sort((first, second) => rank(first) - rank(second));
  if (findings.length === 0) return [];

  const groups = [...groupBy(findings, ({ file, message }) => `${file}\n${message}`).values()];
  const lines = groups.slice(0, MOST_LINES).flatMap((group) => {
    const all = [...new Set(group.map(({ line }) => line))];
    const places = all.slice(0, MOST_PLACES).join(',') + (all.length > MOST_PLACES ? ',…' : '');
    return group
      .slice(0, 1)
      .map(({ file, grade, message }) =>
        asLine(`${file}:${places} ${grade === 'broken' ? 'Broken: ' : ''}${message}`),
      );
  });
  const left = groups.slice(MOST_LINES).flat().length;
  return [
    `design-lint found ${count(findings.length, 'problem')} with design tokens in this edit:`,
    ...lines,
    ...(left > 0 ? [`And ${String(left)} more, which "npx design-lint <file>" lists.`] : []),
  ];
}

function asLine(text: string): string {
  const line = printable(text.replace(/\s+/g, ' '));
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}
