import path from 'node:path';
import {
  locate,
  MAX_RESULTS,
  overflowNotice,
  printLog,
  withoutLinks,
} from '../../../formatters/sarif-log.js';
import { packageVersion } from '../../config/own-package.js';
import type { SourceLocation } from '../../tokens/token.js';
import {
  CHANGE_KINDS,
  collectTokenChanges,
  tokenOf,
  usagesOf,
  type TokenChange,
  type TokenDiffResult,
} from '../changes.js';
import { describeChange } from '../descriptions.js';
import type { ReportOptions } from './options.js';

const LEVELS = ['error', 'warning', 'note'] as const;

interface Finding {
  readonly change: TokenChange;
  readonly level: (typeof LEVELS)[number];
  readonly place: SourceLocation;
  readonly text: string;
}

/** A result at the token for each change, and one at each place in the code that a breaking one touches. */
export function formatDiffAsSarif(
  diff: TokenDiffResult,
  { cwd = process.cwd() }: ReportOptions = {},
): string {
  const findings = collectTokenChanges(diff)
    .flatMap(findingsOf)
    .sort((first, second) => LEVELS.indexOf(first.level) - LEVELS.indexOf(second.level));

  const rules = CHANGE_KINDS.map((kind) => ({
    id: `diff/${kind}`,
    name: `diff/${kind}`,
    shortDescription: { text: `A token was ${kind}` },
    fullDescription: { text: `A token was ${kind} between the two versions.` },
    help: { text: 'If the change is breaking, check the code that uses the token.' },
  }));
  return printLog({
    version: packageVersion(),
    rules,
    results: findings.slice(0, MAX_RESULTS).map((finding) => toResult(finding, cwd)),
    notices: findings.length > MAX_RESULTS ? [overflowNotice(findings.length)] : [],
  });
}

function findingsOf(change: TokenChange): Finding[] {
  const [text, place] = [describeChange(change), tokenOf(change).source];
  if (change.impact !== 'breaking') return [{ change, level: 'note', place, text }];
  const usages = usagesOf(change).filter(({ fixed }) => !fixed);
  return [
    { change, level: 'error', place, text },
    ...usages.map((usage): Finding => ({
      change,
      level: 'warning',
      place: usage,
      text: `${usage.text} is affected: ${text}`,
    })),
  ];
}

function toResult({ change, level, place, text }: Finding, root: string): object {
  const { file, line: startLine, column: startColumn, endLine, endColumn } = place;
  return {
    ruleId: `diff/${change.kind}`,
    ruleIndex: CHANGE_KINDS.indexOf(change.kind),
    level,
    message: { text: withoutLinks(text) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: locate(path.resolve(root, file), root),
          region: { startLine, startColumn, endLine, endColumn },
        },
      },
    ],
    properties: { token: change.id, impact: change.impact },
  };
}
