/** A place in a text. Both count from 1, the column in UTF-16 units. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

/** `file:line:column`, as editors and terminals link it. */
export function showPlace(file: string, { line, column }: LineColumn): string {
  return `${file}:${String(line)}:${String(column)}`;
}

/** Converts between offsets and lines and columns. */
export class LineIndex {
  private starts: number[] | undefined;

  constructor(private readonly text: string) {}

  locate(offset: number): LineColumn {
    const starts = this.lineStarts();
    const line = lastAtOrBefore(starts.length, (index) => starts[index] ?? 0, offset);
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  }

  offsetOf({ line, column }: LineColumn): number {
    const start = this.lineStarts()[line - 1] ?? this.text.length;
    return Math.min(start + column - 1, this.text.length);
  }

  private lineStarts(): number[] {
    if (this.starts) return this.starts;
    this.starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.text)) this.starts.push(lineEnd.lastIndex);
    return this.starts;
  }
}

/** The index of the last of `count` ascending offsets that is not past `offset`. */
export function lastAtOrBefore(
  count: number,
  offsetAt: (index: number) => number,
  offset: number,
): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsetAt(middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The line on which a piece of text first stands. */
export function lineOf(text: string, piece: string | RegExp): number {
  const offset = typeof piece === 'string' ? text.indexOf(piece) : text.search(piece);
  return new LineIndex(text).locate(Math.max(0, offset)).line;
}
