import { count, printable } from '../../formatters/terminal-text.js';
import { showPath } from '../config/config-error.js';
import { textOrNothing } from '../config/files/text-file.js';
import type { OpenGroup } from '../project/review.js';
import { swatchOf } from '../values/print/swatch.js';

const PLACES_SHOWN = 4;
const THEMES_SHOWN = 2;
const EXCERPT_LENGTH = 60;

/** A few places, from as many files as there are. */
export function describePlaces({ places }: OpenGroup, cwd: string): string {
  const firstOfEachFile = places.filter(({ file }, index) => places[index - 1]?.file !== file);
  const shown = [...new Set([...firstOfEachFile, ...places])].slice(0, PLACES_SHOWN);
  const lines = shown.map(({ file, line, column }) => {
    const code = textOrNothing(file).split(/\r\n?|\n/)[line - 1] ?? '';
    const start = Math.max(0, column - EXCERPT_LENGTH / 2);
    return printable(
      `  ${showPath(file, cwd)}:${String(line)}  ${code.slice(start, start + EXCERPT_LENGTH).trim()}`,
    );
  });
  return lines.join('\n');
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

  const withSwatch = (css: string | null): string =>
    [color && swatchOf(css ?? ''), printable(css ?? 'not set')].filter(Boolean).join(' ');
  const themes = [...tokens.themeValues.of(token)]
    .slice(0, THEMES_SHOWN)
    .map(([theme, css]) => `${printable(theme)}: ${withSwatch(css)}`);
  const files = meaning.of(token).habit?.properties[property];
  const habit = files === undefined ? [] : [`used so in ${count(files, 'file')} or more`];
  return `${printable(token.variable ?? id)}  ${[withSwatch(token.css), ...themes, ...habit].join(', ')}`;
}
