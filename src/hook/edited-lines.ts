import { diffArrays } from 'diff';
import type { FileEdit, Replacement } from './edits.js';

/** A shorter piece of a line could stand anywhere. */
const SHORTEST_PIECE = 6;
/** Texts that differ in more lines than this are not worth aligning. */
const MOST_CHANGES = 2000;

/** The lines of a file's present text that an edit has written, from 1. */
export function findEditedLines({ before, replacements }: FileEdit, text: string): Set<number> {
  const lines = linesOf(text);
  if (before !== undefined || !replacements)
    return new Set(addedLines(linesOf(before ?? ''), lines).map((index) => index + 1));

  const edited = new Set<number>();
  let cursor = 0;
  for (const replacement of replacements) {
    const after = linesOf(replacement.after);
    const added = addedLines(linesOf(replacement.before), after);
    const starts = chooseStarts(findStarts(after, lines), replacement, lines, cursor);
    const indexes =
      starts.length > 0
        ? starts.flatMap((start) => added.map((index) => start + index))
        : findScattered(
            added.map((index) => after[index] ?? ''),
            lines,
          );
    for (const index of indexes) edited.add(index + 1);
    cursor = starts[0] === undefined ? cursor : starts[0] + after.length;
  }
  return edited;
}

/** Without what a formatter changes, since one may have run between the edit and this hook. */
function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.toLowerCase().replace(/[\s'"`;,]/g, ''));
}

function addedLines(before: string[], after: string[]): number[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_CHANGES });
  if (!changes) {
    const known = new Set(before);
    return after.flatMap((line, index) => (known.has(line) ? [] : index));
  }
  const marks = changes.flatMap(({ value, added, removed }) =>
    removed ? [] : value.map(() => added),
  );
  return marks.flatMap((isAdded, index) => (isAdded ? index : []));
}

/** A replacement may begin and end within a line. */
function findStarts(wanted: readonly string[], lines: readonly string[]): number[] {
  if (wanted.join('') === '') return [];
  const last = wanted.length - 1;
  const standsAt = (start: number): boolean =>
    wanted.every((piece, index) => {
      const line = lines[start + index] ?? '';
      if (last === 0) return line.includes(piece);
      if (index === 0) return line.endsWith(piece);
      return index === last ? line.startsWith(piece) : line === piece;
    });
  return [...lines.keys()].filter(standsAt);
}

/** Where the event does not tell like places apart, all of them count. */
function chooseStarts(
  starts: number[],
  { line, below }: Replacement,
  lines: readonly string[],
  cursor: number,
): number[] {
  if (line !== undefined) {
    const distance = (start: number): number => Math.abs(start + 1 - line);
    return starts.toSorted((first, second) => distance(first) - distance(second)).slice(0, 1);
  }
  if (!below) return starts;
  const lowest = below
    .flatMap(linesOf)
    .reduce((from, heading) => Math.max(from, lines.indexOf(heading, from)), cursor);
  return starts.filter((start) => start >= lowest).slice(0, 1);
}

/** For a text that a formatter or a later edit has broken up. */
function findScattered(pieces: readonly string[], lines: readonly string[]): number[] {
  const isPart = (part: string, whole: string): boolean =>
    part.length >= SHORTEST_PIECE && whole.includes(part);
  return lines.flatMap((line, index) =>
    pieces.some((piece) => isPart(piece, line) || isPart(line, piece)) ? index : [],
  );
}
