import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  LineIndex,
  type LintMessage,
  type LintResult,
  type Suggestion,
} from '../src/engine/results.js';
import type { Formatter, FormatterContext } from './formatter.js';
import { fingerprinter, LEVELS } from './places.js';

/** GitHub code scanning rejects a run with more. */
const MAX_RESULTS = 25_000;

export const sarif: Formatter = (results, context) => {
  const all = results.flatMap(({ messages }) => messages);
  const kept = new Set(
    all.toSorted((first, second) => second.severity - first.severity).slice(0, MAX_RESULTS),
  );
  const ruleIds = [...new Set(Array.from(kept, ({ ruleId }) => ruleId))].sort();

  const notices: string[] = [];
  const entries = results.flatMap((result) => toEntries(result, kept, ruleIds, context));
  if (kept.size < all.length) {
    entries.sort((first, second) => LEVELS.indexOf(second.level) - LEVELS.indexOf(first.level));
    notices.push(
      `The SARIF report holds ${String(kept.size)} of ${String(all.length)} findings, errors first, because code scanning accepts no more.`,
    );
  }
  for (const notice of notices) context.notify(notice);

  const run = {
    tool: {
      driver: {
        name: 'design-lint',
        version: context.version,
        rules: ruleIds.map((id) => toRule(id, kept, context)),
      },
    },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notices.map((text) => ({
          level: 'warning',
          message: { text },
        })),
      },
    ],
    columnKind: 'utf16CodeUnits',
    results: entries,
  };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return `${JSON.stringify(log)}\n`;
};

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
    const primaryLocationLineHash = fingerprint(message);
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
      partialFingerprints: { primaryLocationLineHash },
      ...(edits.length > 0 && { fixes: edits.map((edit) => toFix(edit, artifactLocation, lines)) }),
    };
  });
}

function locate(file: string, root: string): object {
  const segments = path.relative(root, file).split(path.sep);
  if (segments[0] === '..' || path.isAbsolute(segments.join(path.sep)))
    return { uri: pathToFileURL(file).href };
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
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

/** SARIF reads `[text](target)` in a message as a link. */
function withoutLinks(text: string): string {
  return text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
}
