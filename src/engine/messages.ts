// From what a rule reports to what a user is told.
import { type Fix, mergeFixes } from '../parsers/edits.js';
import type { Withdrawal } from '../safety/review.js';
import type { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import type { Grade, LintMessage } from './results.js';
import type { Finding } from './rule.js';

export function toMessage(
  finding: Finding,
  { ruleId, severity }: Pick<LintMessage, 'ruleId' | 'severity'>,
  text: string,
  lines: LineIndex,
): LintMessage {
  const [start, end] = rangeOf(finding, lines);
  const { line: endLine, column: endColumn } = lines.locate(end);
  return {
    ruleId,
    severity,
    grade: gradeOf(finding),
    message: finding.message,
    ...lines.locate(start),
    endLine,
    endColumn,
    ...editsOf(finding, text),
  };
}

export function withoutFix(
  { fix, ...message }: LintMessage,
  { reason, isDoubt }: Withdrawal,
): LintMessage {
  const offered = isDoubt && fix ? [{ desc: `Use ${fix.text}.`, fix }] : [];
  const suggestions = [...offered, ...(message.suggestions ?? [])];
  // "Use x instead of y" would be bad advice now.
  const finding = message.message.replace(/^Use (.+) instead of (.+)\.$/, '$2 equals $1.');
  return {
    ...message,
    grade: message.grade === 'fixable' ? 'choice' : message.grade,
    message: `${finding} ${reason}`,
    ...(suggestions.length > 0 && { suggestions }),
  };
}

function rangeOf({ range, node, line = 1, column = 1 }: Finding, lines: LineIndex): Range {
  const given = range ?? node?.range;
  if (given) return given;
  const offset = lines.offsetOf({ line, column });
  return [offset, offset];
}

export function gradeOf({ grade, fix, choice }: Pick<Finding, 'grade' | 'fix' | 'choice'>): Grade {
  return grade ?? (fix ? 'fixable' : choice?.candidates.length === 0 ? 'unnamed' : 'choice');
}

/** The fix and the suggestions of a finding, each as one edit. */
export function editsOf(
  { fix, suggestions = [] }: Pick<Finding, 'fix' | 'suggestions'>,
  text: string,
): Pick<LintMessage, 'fix' | 'suggestions'> {
  const toOne = (fixes: Fix | readonly Fix[]): Fix => mergeFixes([fixes].flat(), text);
  return {
    ...(fix && { fix: toOne(fix) }),
    ...(suggestions.length > 0 && {
      suggestions: suggestions.map((item) => ({ desc: item.desc, fix: toOne(item.fix) })),
    }),
  };
}
