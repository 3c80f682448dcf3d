import type { Range } from '../../text/range.js';
import type { TokenEdit } from '../read/carriers/edits.js';

const BLANKS_AND_COMMENTS = String.raw`(?:[ \t]|/\*(?:(?!\*/).)*\*/)*`;

/** That of the line which an offset is in, or else of the first. */
export function lineEndAt(text: string, offset: number): string {
  return (/\r\n?|\n/.exec(text.slice(offset)) ?? /\r\n?|\n/.exec(text))?.[0] ?? '\n';
}

/** Nothing unless the offset is the first of its line that is not blank. */
export function indentAt(text: string, offset: number): string | undefined {
  const blanks = blanksBefore(text, offset);
  const start = offset - blanks.length;
  return start === 0 || /[\r\n]/.test(text.charAt(start - 1)) ? blanks : undefined;
}

function blanksBefore(text: string, offset: number): string {
  let start = offset;
  while (/[ \t]/.test(text.charAt(start - 1))) start -= 1;
  return text.slice(start, offset);
}

/**
 * Puts an item after another of a list, and after the comment on its line. `range` is without the
 * separator. A list whose last item has no separator stays so.
 */
export function insertAfter(
  text: string,
  [start, end]: Range,
  separator: ';' | ',' | '',
  item: string,
): TokenEdit {
  const indent = indentAt(text, start);
  const gap = indent === undefined ? blanksBefore(text, start) : lineEndAt(text, end) + indent;
  const restOfLine = new RegExp(
    String.raw`^${BLANKS_AND_COMMENTS}(${separator})?${BLANKS_AND_COMMENTS}(?:(?://|#).*)?(?=[\r\n]|$)`,
  ).exec(text.slice(end));
  if (indent === undefined || !restOfLine)
    return { range: [end, end], text: separator + gap + item };

  const [rest, own] = restOfLine;
  return {
    range: [end, end + rest.length],
    text: own ? rest + gap + item + separator : separator + rest + gap + item,
  };
}

/** The ranges are those of the text as it is given, and do not overlap. */
export function withEdits(text: string, edits: readonly TokenEdit[]): string {
  return edits
    .toSorted((first, second) => second.range[0] - first.range[0])
    .reduce(
      (edited, { range: [start, end], text: inserted }) =>
        edited.slice(0, start) + inserted + edited.slice(end),
      text,
    );
}
