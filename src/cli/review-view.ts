import { count, printable } from '../../formatters/terminal-text.js';
import { showPath } from '../config/config-error.js';
import { textOrNothing } from '../config/files/text-file.js';
import { groupBy } from '../data/group-by.js';
import type { OpenGroup } from '../project/review/groups.js';
import { examplesOf } from '../project/review/plan.js';
import type { Outcome } from '../project/review/review.js';
import { isSrgbNotation, parseColor } from '../values/color.js';
import { printRgb } from '../values/print/color.js';
import { swatchOf } from '../values/print/swatch.js';

const PLACES_SHOWN = 4;
const THEMES_SHOWN = 2;
const EXCERPT_LENGTH = 60;

/** `zinc-800 as background on hover`. */
export function describeQuestion(group: OpenGroup, color: boolean): string {
  const { value, css, dark, darkCss, property, state, scheme } = group;
  const words = [
    withSwatch(value, css, color),
    dark !== undefined && `and dark ${withSwatch(dark, darkCss, color)}`,
    `as ${printable(property)}`,
    state !== undefined && `(${state})`,
    scheme !== undefined && `in the ${scheme} theme`,
  ];
  return words.filter(Boolean).join(' ');
}

function withSwatch(text: string, css: string | null | undefined, color: boolean): string {
  return [color && swatchOf(css ?? ''), printable(text)].filter(Boolean).join(' ');
}

export function describePlaces(group: Pick<OpenGroup, 'places'>, cwd: string): string {
  const lines = examplesOf(group, PLACES_SHOWN).map(({ file, line, column }) => {
    const code = textOrNothing(file).split(/\r\n?|\n/)[line - 1] ?? '';
    return printable(`  ${showPath(file, cwd)}:${String(line)}  ${excerptOf(code, column - 1)}`);
  });
  return lines.join('\n');
}

/** The whole words around an offset. */
function excerptOf(line: string, offset: number): string {
  const start = Math.max(0, offset - EXCERPT_LENGTH / 2);
  const end = start + EXCERPT_LENGTH;
  const [before, after] = [line.slice(start, offset), line.slice(offset, end)];
  return [
    line.slice(0, start).trim() ? before.replace(/^\S*\s+/, '… ') : before.trimStart(),
    line.slice(end).trim() ? after.replace(/\s+\S*$/, ' …') : after.trimEnd(),
  ].join('');
}

/** A token's name, its value in the themes that change it, and how far the code uses it so. */
export function describeCandidate(
  id: string,
  { config, property }: OpenGroup,
  color: boolean,
): string {
  const { tokens, meaning } = config;
  const token = tokens.get(id);
  if (!token) return printable(id);

  const show = (css: string | null): string => withSwatch(shortValue(css), css, color);
  const themes = [...tokens.themeValues.of(token)]
    .slice(0, THEMES_SHOWN)
    .map(([theme, css]) => `${printable(theme)}: ${show(css)}`);
  const files = meaning.of(token).habit?.properties[property];
  const habit = files === undefined ? [] : [`used so in ${count(files, 'file')} or more`];
  return `${printable(token.variable ?? id)}  ${[show(token.css), ...themes, ...habit].join(', ')}`;
}

/** Hex is shorter than OKLCH, and easier to compare. */
function shortValue(css: string | null): string {
  const color = css === null || isSrgbNotation(css) ? undefined : parseColor(css);
  return color ? printRgb(color) : (css ?? 'not set');
}

/** What was rewritten, and each reason for which a place was not, with up to `limit` of those places. */
export function describeOutcome(
  { rewritten, withheld }: Outcome,
  cwd: string,
  limit = Infinity,
): string {
  const reasons = [...groupBy(withheld, ({ message }) => message)].flatMap(([message, places]) => [
    `  ${printable(message)}`,
    ...places
      .slice(0, limit)
      .map(({ file, line }) => printable(`    ${showPath(file, cwd)}:${String(line)}`)),
    ...(places.length > limit ? [`    and ${String(places.length - limit)} more`] : []),
  ]);
  const rest = withheld.length > 0 ? ` Withheld in ${count(withheld.length, 'place')}:` : '';
  return [`Rewrote ${count(rewritten, 'place')}.${rest}`, ...reasons].join('\n');
}
