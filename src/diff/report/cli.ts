import { pathToFileURL } from 'node:url';
import picocolors from 'picocolors';
import { printable } from '../../../formatters/terminal-text.js';
import { swatchOf } from '../../values/print/swatch.js';
import type { TokenDiffResult } from '../changes.js';
import type { CliReportOptions } from './options.js';
import { toView, type Note, type NoteItem, type Row, type ValueRow } from './view.js';

const MARKS = {
  removed: ['-', 'red'],
  renamed: ['>', 'cyan'],
  changed: ['~', 'yellow'],
  added: ['+', 'green'],
} as const;

const INDENT = '      ';
/** Longer values get a line each. */
const MAX_BESIDE = 60;

export function formatDiffAsCli(diff: TokenDiffResult, options: CliReportOptions = {}): string {
  const { color = false, links = false, unicode = true } = options;
  const paint = picocolors.createColors(color);
  const arrow = unicode ? ' → ' : ' -> ';

  const printItem = ({ text, file }: NoteItem): string =>
    links && file
      ? `\x1b]8;;${pathToFileURL(file).href}\x07${printable(text)}\x1b]8;;\x07`
      : printable(text);

  const printNote = ({ label, items, more }: Note): string[] => {
    const texts = [...items.map(printItem), ...(more > 0 ? [`${String(more)} more`] : [])];
    const isList = texts.length > 1 && items[0]?.file !== undefined;
    const start = paint.dim(`${label}:`);
    return isList ? [start, ...texts.map((text) => `  ${text}`)] : [`${start} ${texts.join(', ')}`];
  };

  const printValue = ({ themes, sides, distance }: ValueRow): string => {
    const values = sides.map(({ text }) =>
      [color && unicode && swatchOf(text), printable(text)].filter(Boolean).join(' '),
    );
    const gap = distance && paint.dim(`(${unicode ? distance : distance.replace('Δ', 'delta ')})`);
    return [
      themes && paint.dim(`in ${printable(themes)}:`),
      values.join(isLong(sides) ? `\n${INDENT}${arrow.trimStart()}` : arrow),
      gap,
    ]
      .filter(Boolean)
      .join(' ');
  };

  const printRow = ({ change, names, values, notes, why }: Row): string => {
    const [mark, hue] = MARKS[change.kind];
    const lines = [...values.map(printValue), ...notes.flatMap(printNote), ...(why ? [why] : [])];
    const beside =
      values[0] && !values[0].themes && !isLong(values[0].sides) ? lines.shift() : undefined;
    const isMild = change.kind !== 'added' && change.impact !== 'breaking';
    const head = [
      paint[hue](`${mark} ${names.map(printable).join(arrow)}`),
      beside,
      isMild && paint.dim('(not breaking)'),
    ];
    return [`  ${head.filter(Boolean).join('  ')}`, ...lines].join(`\n${INDENT}`);
  };

  const { sources, headline, notes, sections } = toView(diff, options);
  const blocks = [
    sources && paint.dim(sources.map(printable).join(arrow)),
    ...sections.map(({ title, rows }) => [paint.bold(title), ...rows.map(printRow)].join('\n')),
    [...notes.flatMap(printNote), paint.bold(headline)].join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function isLong(sides: ValueRow['sides']): boolean {
  return sides.reduce((length, { text }) => length + text.length, 0) > MAX_BESIDE;
}

/** Whether the terminal is one that is known to show links. `FORCE_HYPERLINK` has the last word. */
export function supportsCliHyperlinks(
  env: Readonly<Record<string, string | undefined>> = process.env,
  stream: { readonly isTTY?: boolean } = process.stdout,
): boolean {
  if (env.FORCE_HYPERLINK) return env.FORCE_HYPERLINK !== '0';
  if (!stream.isTTY || env.CI) return false;
  return (
    Boolean(env.WT_SESSION ?? env.VTE_VERSION ?? env.KITTY_WINDOW_ID) ||
    /^(?:iTerm\.app|WezTerm|vscode|ghostty)$/.test(env.TERM_PROGRAM ?? '')
  );
}
