import {
  LineIndex,
  type LintMessage,
  type LintResult,
  type Suggestion,
} from '../src/engine/results.js';
import type { Formatter, FormatterContext } from './formatter.js';
import { fingerprinter, LEVELS } from './places.js';
import {
  KEPT_RESULTS,
  locate,
  MAX_RESULTS,
  overflowNotice,
  printLog,
  truncationNotice,
  withoutLinks,
} from './sarif-log.js';

export const sarif: Formatter = (results, context) => {
  const all = results.flatMap(({ messages }) => messages);
  const kept = new Set(all.toSorted(mostUrgentFirst).slice(0, MAX_RESULTS));
  const ruleIds = [...new Set(Array.from(kept, ({ ruleId }) => ruleId))].sort();

  const notices: string[] = [];
  const entries = results.flatMap((result) => toEntries(result, kept, ruleIds, context));
  if (kept.size < all.length) notices.push(overflowNotice(all.length));
  if (all.length > KEPT_RESULTS) {
    entries.sort((first, second) => LEVELS.indexOf(second.level) - LEVELS.indexOf(first.level));
    notices.push(truncationNotice(all.length));
  }
  for (const notice of notices) context.notify(notice);

  const rules = ruleIds.map((id) => toRule(id, kept, context));
  return printLog({ version: context.version, rules, results: entries, notices });
};

function mostUrgentFirst(first: LintMessage, second: LintMessage): number {
  const isBroken = ({ grade }: LintMessage): number => Number(grade === 'broken');
  return second.severity - first.severity || isBroken(second) - isBroken(first);
}

function toRule(id: string, messages: ReadonlySet<LintMessage>, context: FormatterContext): object {
  const text = context.describeRule(id) ?? id;
  const { severity = 1 } = [...messages].find(({ ruleId }) => ruleId === id) ?? {};
  return {
    id,
    name: id,
    shortDescription: { text },
    fullDescription: { text: `${text}.` },
    help: { text: `${text}. Each result says what to write instead.` },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: ['design-tokens', 'maintainability'] },
  };
}

function toEntries(
  result: LintResult,
  kept: ReadonlySet<LintMessage>,
  ruleIds: readonly string[],
  context: FormatterContext,
): { level: (typeof LEVELS)[number] }[] {
  if (!result.messages.some((message) => kept.has(message))) return [];
  const source = context.sourceOf(result);
  const lines = new LineIndex(source);
  const artifactLocation = locate(result.filePath, context.root);
  const fingerprint = fingerprinter(source, lines);

  return result.messages.flatMap((message) => {
    const identity = fingerprint(message);
    if (!kept.has(message)) return [];

    const {
      ruleId,
      line: startLine,
      column: startColumn,
      endLine,
      endColumn,
      fix,
      suggestions = [],
    } = message;
    const edits = fix ? [{ desc: message.message, fix }] : suggestions;
    return {
      ruleId,
      ruleIndex: ruleIds.indexOf(ruleId),
      level: LEVELS[message.severity],
      message: { text: withoutLinks(message.message) },
      locations: [
        {
          physicalLocation: {
            artifactLocation,
            region: { startLine, startColumn, endLine, endColumn },
          },
        },
      ],
      // upload-sarif works out `primaryLocationLineHash` itself, and warns of any other value.
      partialFingerprints: { 'designLintFinding/v1': identity },
      properties: { grade: message.grade },
      ...(edits.length > 0 && { fixes: edits.map((edit) => toFix(edit, artifactLocation, lines)) }),
    };
  });
}

function toFix({ desc, fix }: Suggestion, artifactLocation: object, lines: LineIndex): object {
  const { line: startLine, column: startColumn } = lines.locate(fix.range[0]);
  const { line: endLine, column: endColumn } = lines.locate(fix.range[1]);
  const replacement = {
    deletedRegion: { startLine, startColumn, endLine, endColumn },
    insertedContent: { text: fix.text },
  };
  return {
    description: { text: withoutLinks(desc) },
    artifactChanges: [{ artifactLocation, replacements: [replacement] }],
  };
}
