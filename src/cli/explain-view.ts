import { count, printable } from '../../formatters/terminal-text.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import type { Candidate } from '../engine/explain/candidates.js';
import type { LineExplanation, LiteralExplanation } from '../engine/explain/line.js';
import type { LintMessage } from '../engine/results.js';
import type { Evidence } from '../meaning/weights.js';
import type { Surroundings } from '../safety/surroundings.js';

export interface Subject {
  readonly file: string;
  readonly line: number | undefined;
  readonly code: string;
  readonly config: ResolvedConfig;
  readonly rules: readonly string[];
  readonly isInPatterns: boolean;
  readonly show: (file: string) => string;
  readonly isAccepted: (message: LintMessage) => boolean;
}

const MAX_CANDIDATES = 5;
const MAX_FILES = 3;
const MAX_CODE = 160;
const WIDTH = 80;

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...indent(lines)] : [];

const toText = (lines: readonly string[]): string => `${lines.map(printable).join('\n')}\n`;

const brief = (text: string): string => {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > MAX_CODE ? `${line.slice(0, MAX_CODE)}…` : line;
};

export function describeSkipped(file: string, config: string | undefined, reason = ''): string {
  return toText([`${file} is not linted. ${reason}`, ...(config ? [`Config: ${config}`] : [])]);
}

export function describeLine(subject: Subject, explanation: LineExplanation): string {
  const { file, line, code, isAccepted } = subject;
  const { read, literals, findings, dropped, surroundings } = explanation;
  const reported = [
    ...findings.flatMap((message) =>
      describeFinding(message, isAccepted(message) ? 'The baseline accepts it.' : undefined),
    ),
    ...dropped.flatMap(({ message, reason }) => describeFinding(message, reason)),
  ];
  const setUp = section('Set-up', describeSetUp(subject, surroundings));
  if (line === undefined)
    return toText([
      `${file} is linted. Add a line to see what is read there: ${file}:12`,
      ...setUp,
      ...section('Findings', reported),
    ]);

  const isUnread = findings.some(({ ruleId }) => ruleId === 'parse-error');
  const nothing = isUnread
    ? 'Nothing, since the file does not parse.'
    : 'No style. A string or a constant counts only where it reaches a style, and a wrapper of your own has to be listed under "wrappers".';
  return toText([
    `${file}:${String(line)}`,
    `  ${brief(code)}`,
    ...setUp,
    ...section('Read', read.length > 0 ? read.map(brief) : [nothing]),
    ...literals.flatMap(describeLiteral),
    ...section('Findings', reported.length > 0 ? reported : ['None.']),
  ]);
}

function describeSetUp(subject: Subject, surroundings: Surroundings): string[] {
  const { config, rules, isInPatterns, show } = subject;
  const { tokens, meaning } = config;
  const { platform, isStated, origin, foreignPackage } = surroundings;
  const files = [...tokens.files].map(show);
  const more = files.length > MAX_FILES ? [`${String(files.length - MAX_FILES)} more`] : [];
  const reach = foreignPackage?.sources.length ? 'reach' : 'are not known to reach';
  return [
    `Config: ${show(config.file)}, with ${count(rules.length, 'rule')} on for this file`,
    `Tokens: ${String(tokens.all().length)} from ${[...files.slice(0, MAX_FILES), ...more].join(', ') || 'the config'}`,
    `Themes: ${tokens.themes.map((name) => (name === meaning.themes.primary ? `${name} (primary)` : name)).join(', ')}`,
    `Root font size: ${tokens.remSize === 'varies' ? 'varies' : `${String(tokens.rootFontSize)}px`}`,
    `Platform: ${platform}${isStated ? ', as the config says' : ''}`,
    ...(origin ? [`Origin: it looks ${origin === 'dense' ? 'minified' : origin}`] : []),
    ...(foreignPackage ? [`Package: ${foreignPackage.name}, which the tokens ${reach}`] : []),
    ...(isInPatterns
      ? []
      : ['"patterns" does not match it, so it is linted only when it is named.']),
  ];
}

function describeLiteral(literal: LiteralExplanation): string[] {
  const { text, column, noun, ruleId, theme, passes, candidates } = literal;
  const shown = candidates.slice(0, MAX_CANDIDATES);
  const left = candidates.length - shown.length;
  return section(`${brief(text)} (column ${String(column)}): ${noun}`, [
    ...(ruleId ? [`Judged by ${ruleId}, in the theme ${theme ?? ''}.`] : []),
    ...(passes ? [`Not reported: ${passes}`] : []),
    ...(passes || shown.length > 0
      ? []
      : ['No token has its value, or is near it and has its job.']),
    ...shown.flatMap((candidate, index) => describeCandidate(candidate, index + 1)),
    ...(left > 0 ? [`And ${count(left, 'more token')}.`] : []),
  ]);
}

function describeCandidate(candidate: Candidate, rank: number): string[] {
  const { token, css, isEqual, written, standing, evidence, verdicts } = candidate;
  const total = evidence.reduce((sum, { points }) => sum + points, 0);
  const met = verdicts.flatMap(({ check, reason }) => (reason === undefined ? check : []));
  const listed = (holds: (points: number) => boolean): string[] =>
    evidence.filter(({ points }) => holds(points)).map(showEvidence);
  return [
    `${String(rank)}. ${written ?? token.id}: ${brief(css)}, ${isEqual ? 'equal' : 'not equal'}, score ${total.toFixed(1)}`,
    ...indent([
      ...(standing ? [standing] : []),
      ...wrapped(
        'For:',
        listed((points) => points > 0),
      ),
      ...wrapped(
        'Against:',
        listed((points) => points < 0),
      ),
      ...verdicts.flatMap(({ check, reason }) => (reason ? `Fails ${check}: ${reason}` : [])),
      ...wrapped('Passes:', rank === 1 ? met : met.length > 0 ? [count(met.length, 'check')] : []),
    ]),
  ].map((line, index) => (index === 0 ? line : ` ${line}`));
}

function showEvidence({ says, points }: Evidence): string {
  return `${says} (${points > 0 ? '+' : ''}${points.toFixed(1)})`;
}

function describeFinding(message: LintMessage, whyHidden: string | undefined): string[] {
  const { line, column, ruleId, grade, fix } = message;
  return [
    `${String(line)}:${String(column)} ${ruleId}${grade ? ` (${grade})` : ''}: ${message.message}`,
    ...indent(whyHidden ? [`Not reported: ${whyHidden}`] : fix ? [`--fix writes ${fix.text}`] : []),
  ];
}

/** A list after its label, broken between its items. */
function wrapped(label: string, items: readonly string[]): string[] {
  const lines: string[] = [];
  let line = label;
  for (const [index, item] of items.entries()) {
    const text = index < items.length - 1 ? `${item},` : item;
    if (line !== label && line.length + text.length >= WIDTH) {
      lines.push(line);
      line = ' '.repeat(label.length);
    }
    line += ` ${text}`;
  }
  return items.length > 0 ? [...lines, line] : [];
}
