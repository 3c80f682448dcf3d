import picocolors from 'picocolors';
import {
  groupBy,
  LineIndex,
  type Grade,
  type LintMessage,
  type LintResult,
} from '../src/engine/results.js';
import type { Formatter, FormatterContext } from './formatter.js';
import { pathFrom } from './places.js';
import { count, printable } from './terminal-text.js';
import { totalsOf, type Colors } from './totals.js';

/** With these, the whole fits on a screen of 24 lines. */
const SHOWN = { faults: 3, values: 5 };
const WIDTH = 100;
const VALUE_WIDTH = 28;

const UNCHECKED = new Set(['parse-error', 'file-error']);

interface Found {
  readonly result: LintResult;
  readonly message: LintMessage;
}

/** What each grade means, and the command for it. */
const STEPS: readonly { grade: Grade; meaning: string; flag: string }[] = [
  { grade: 'broken', meaning: 'wrong on the page today', flag: '--grade broken' },
  { grade: 'fixable', meaning: 'the token is certain', flag: '--fix' },
  { grade: 'choice', meaning: 'a token is probably meant', flag: '--review' },
  { grade: 'unnamed', meaning: 'no token is meant for it', flag: '--review' },
];

/** One screen, however large the project. */
export const summary: Formatter = (results, context) => {
  const colors = picocolors.createColors(context.color);
  const all = results.flatMap((result) => result.messages.map((message) => ({ result, message })));
  if (all.length === 0) return `No problems in ${count(results.length, 'file')}.\n`;

  const unchecked = all.filter(({ message }) => UNCHECKED.has(message.ruleId));
  const checked = all.filter((found) => !unchecked.includes(found));
  const byGrade = groupBy(checked, ({ message }) => message.grade ?? 'choice');
  const steps = STEPS.filter(({ grade }) => byGrade.has(grade));
  const files = new Set(all.map(({ result }) => result)).size;
  const tally = steps.map(({ grade, meaning, flag }) => {
    const amount = String(byGrade.get(grade)?.length).padStart(String(all.length).length);
    return `  ${amount} ${grade.padEnd(7)}  ${meaning.padEnd(25)}  ${colors.dim(flag)}`;
  });
  const rest = checked.filter(({ message }) => message.grade !== 'broken');

  const sections = [
    [
      colors.bold(`${totalsOf(results).headline} in ${count(files, 'file')}`),
      ...tally,
      ...uncheckedLine(unchecked, context),
    ],
    faultLines(byGrade.get('broken') ?? [], context, colors),
    valueLines(rest, context, colors),
    [`${colors.bold('Next:')} npx design-lint ${steps[0]?.flag ?? ''}`.trimEnd()],
  ];
  return `${sections.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
};

function uncheckedLine([first, ...others]: readonly Found[], { cwd }: FormatterContext): string[] {
  if (!first) return [];
  const more = others.length > 0 ? ` and ${count(others.length, 'more file')}` : '';
  return [`  Could not be checked: ${printable(pathFrom(cwd, first.result.filePath))}${more}`];
}

/** A fault that stands in many places is named once. */
function faultLines(broken: readonly Found[], { cwd }: FormatterContext, colors: Colors): string[] {
  const faults = largestFirst(broken, ({ message }) => message.message);
  const left = faults.length - SHOWN.faults;
  const lines = faults.slice(0, SHOWN.faults).flatMap(([{ result, message }, ...others]) => {
    const place = `${pathFrom(cwd, result.filePath)}:${String(message.line)}:${String(message.column)}`;
    const more = others.length > 0 ? `, and ${count(others.length, 'more place')}` : '';
    return [
      `  ${colors.underline(printable(place))}${more}`,
      `    ${clip(message.message, WIDTH - 4)}`,
    ];
  });
  const heading = left > 0 ? `Broken (${count(left, 'more fault')} with --grade broken)` : 'Broken';
  return lines.length > 0 ? [colors.red(colors.bold(heading)), ...lines] : [];
}

function valueLines(found: readonly Found[], context: FormatterContext, colors: Colors): string[] {
  const written = withTexts(found, context);
  const rows = largestFirst(
    written,
    ({ message, text }) => `${message.ruleId} ${text.toLowerCase()}`,
  )
    .slice(0, SHOWN.values)
    .map((places) => ({
      amount: String(places.length),
      value: clip(places[0].text, VALUE_WIDTH),
      kind: places[0].message.ruleId.replace(/^.*[/.]/, ''),
      advice: commonestAdvice(places),
    }));
  const widthOf = (column: 'amount' | 'value' | 'kind'): number =>
    Math.max(...rows.map((row) => row[column].length));

  const lines = rows.map(({ amount, value, kind, advice }) => {
    const start = `  ${amount.padStart(widthOf('amount'))} × ${value.padEnd(widthOf('value'))}  `;
    const label = `${kind.padEnd(widthOf('kind'))}  `;
    return start + colors.dim(label) + clip(advice, WIDTH - start.length - label.length);
  });
  return lines.length > 0 ? [colors.bold('In most places'), ...lines] : [];
}

/** Each finding with the text that it is about, if there is any. */
function withTexts(
  found: readonly Found[],
  context: FormatterContext,
): (Found & { text: string })[] {
  return [...groupBy(found, ({ result }) => result)].flatMap(([result, own]) => {
    const source = context.sourceOf(result);
    const lines = new LineIndex(source);
    return own.flatMap((item) => {
      const { endLine: line, endColumn: column } = item.message;
      const text = source.slice(lines.offsetOf(item.message), lines.offsetOf({ line, column }));
      return text === '' ? [] : { ...item, text };
    });
  });
}

function commonestAdvice(places: readonly Found[]): string {
  const [commonest, other] = largestFirst(places, ({ message }) => adviceOf(message));
  if (!commonest) return '';
  const advice = adviceOf(commonest[0].message);
  return other ? `for ${String(commonest.length)}, ${advice}` : advice;
}

function adviceOf({ grade, message, fix, suggestions = [] }: LintMessage): string {
  if (fix) return `--fix writes ${/^Use (.+) instead of /.exec(message)?.[1] ?? fix.text}`;
  if (grade === 'unnamed') return 'add a token for it, or keep it';
  const proposed = /^Use (.+?)(?:: .*|\.)$/.exec(suggestions[0]?.desc ?? '')?.[1];
  return proposed === undefined ? message : `probably ${proposed}`;
}

function largestFirst<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): [Item, ...Item[]][] {
  const groups = [...groupBy(items, keyOf).values()] as [Item, ...Item[]][];
  return groups.sort((first, second) => second.length - first.length);
}

function clip(text: string, width: number): string {
  const line = printable(text.replace(/\s+/g, ' '));
  return line.length > width ? `${line.slice(0, Math.max(0, width - 1))}…` : line;
}
