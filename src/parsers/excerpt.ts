import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { lastAtOrBefore } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import { HOLE } from '../values/terms.js';

/** Text, and the place in the file that it stands for. */
export interface Piece {
  readonly text: string;
  readonly range: Range;
  /** The expression that supplies this piece at run time. */
  readonly hole?: TSESTree.Node;
}

/**
 * Style text as a browser would get it, with escapes decoded and a mark for each interpolation,
 * that can still say where each of its characters stands in the file.
 */
export class Excerpt {
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(readonly pieces: readonly Piece[]) {
    let text = '';
    for (const piece of pieces) {
      this.starts.push(text.length);
      text += piece.text;
    }
    this.text = text;
  }

  static of(source: string, [start, end]: Range): Excerpt {
    return new Excerpt([{ text: source.slice(start, end), range: [start, end] }]);
  }

  /** A stretch of the file in which each match of `escape` stands for what `decode` makes of it. */
  static decoded(
    source: string,
    range: Range,
    escape: RegExp,
    decode: (text: string) => string,
  ): Excerpt {
    const [start, end] = range;
    const pieces: Piece[] = [];
    let copied = start;
    for (const match of source.slice(start, end).matchAll(escape)) {
      const at = start + match.index;
      pieces.push({ text: source.slice(copied, at), range: [copied, at] });
      copied = at + match[0].length;
      pieces.push({ text: decode(match[0]), range: [at, copied] });
    }
    return new Excerpt([...pieces, { text: source.slice(copied, end), range: [copied, end] }]);
  }

  static hole(range: Range, hole?: TSESTree.Node): Excerpt {
    return new Excerpt([{ text: HOLE, range, hole }]);
  }

  static join(excerpts: readonly Excerpt[]): Excerpt {
    return new Excerpt(excerpts.flatMap(({ pieces }) => pieces));
  }

  /** The range in the file of a range of the text. */
  toFile(range: Range): Range {
    const { 0: start, 1: end } = range;
    if (this.pieces.length === 1) return this.cut(0, start, end).range;
    const first = this.cut(this.indexAt(start), start, end);
    const last = this.cut(this.indexAt(Math.max(start, end - 1)), start, end);
    return [first.range[0], last.range[1]];
  }

  get range(): Range {
    return this.toFile([0, this.text.length]);
  }

  slice(start: number, end = this.text.length): Excerpt {
    if (this.pieces.length === 1) return new Excerpt([this.cut(0, start, end)]);
    const first = this.indexAt(start);
    const last = this.indexAt(Math.max(start, end - 1));
    const pieces: Piece[] = [];
    for (let index = first; index <= last; index++) pieces.push(this.cut(index, start, end));
    return new Excerpt(pieces);
  }

  /** The expressions that it interpolates, each with its offset in the text. */
  holes(): { offset: number; expression: TSESTree.Node }[] {
    return this.pieces.flatMap(({ hole }, index) =>
      hole ? [{ offset: this.starts[index] ?? 0, expression: hole }] : [],
    );
  }

  /** The excerpt with another in place of the hole at `offset`. */
  fill(offset: number, content: Excerpt): Excerpt {
    const index = this.indexAt(offset);
    return new Excerpt(this.pieces.toSpliced(index, 1, ...content.pieces));
  }

  private indexAt(offset: number): number {
    return lastAtOrBefore(this.starts.length, (index) => this.starts[index] ?? 0, offset);
  }

  /** What a piece has within `start` and `end`. One that is not copied one to one is not divided. */
  private cut(index: number, start: number, end: number): Piece {
    const piece = this.pieces[index] ?? { text: '', range: [0, 0] };
    const { text, range } = piece;
    const offset = this.starts[index] ?? 0;
    const from = Math.max(0, start - offset);
    const to = Math.min(text.length, end - offset);
    if (from === 0 && to === text.length) return piece;

    const isOneToOne = text.length === range[1] - range[0];
    return {
      text: text.slice(from, to),
      range: isOneToOne ? [range[0] + from, range[0] + to] : range,
    };
  }
}
