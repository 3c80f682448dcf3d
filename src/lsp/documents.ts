import { fileURLToPath, pathToFileURL } from 'node:url';
import { diffLines } from 'diff';
import type { Location, Range as LspRange, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Fix } from '../parsers/edits.js';
import type { Source } from '../service/messages.js';
import { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import type { SourceLocation } from '../tokens/token.js';

/** Nothing for a document that is no file, such as an untitled one or one of git's. */
export function fileOf(uri: string): string | undefined {
  try {
    // VS Code writes a drive's letter in lower case, and Node in upper.
    return fileURLToPath(uri).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

/** One version of a document. A `TextDocument` changes under the hands of whoever waits for an answer. */
export class Snapshot implements Source {
  readonly text: string;
  private readonly lines: LineIndex;
  /** The engine knows no byte-order mark, and a client that sends one counts it. */
  private readonly markLength: number;

  constructor(
    readonly uri: string,
    readonly file: string,
    whole: string,
    readonly version: number | null,
  ) {
    this.markLength = whole.startsWith('\uFEFF') ? 1 : 0;
    this.text = whole.slice(this.markLength);
    this.lines = new LineIndex(whole);
  }

  static of(document: TextDocument | undefined): Snapshot | undefined {
    const file = document && fileOf(document.uri);
    return document && file !== undefined
      ? new Snapshot(document.uri, file, document.getText(), document.version)
      : undefined;
  }

  static ofClosed({ file, text }: Source): Snapshot {
    return new Snapshot(pathToFileURL(file).href, file, text, null);
  }

  get source(): Source {
    return { file: this.file, text: this.text };
  }

  offsetOf({ line, character }: LspRange['start']): number {
    const start = this.lines.offsetOf({ line: line + 1, column: 1 }) - this.markLength;
    // Some clients give the largest integer for the end of a line.
    const length = this.text.slice(Math.max(0, start)).search(/[\r\n]|$/);
    return Math.max(0, Math.min(start + character, Math.max(0, start) + length));
  }

  rangeOf([from, to]: Range): LspRange {
    const positionOf = (offset: number): LspRange['start'] => {
      const { line, column } = this.lines.locate(offset + this.markLength);
      return { line: line - 1, character: column - 1 };
    };
    return { start: positionOf(from), end: positionOf(to) };
  }

  /** A fix that adds an import spans much that it leaves as it is. */
  editOf(fix: Fix): TextEdit {
    const isLong = /[\r\n]/.test(this.text.slice(...fix.range));
    return isLong ? this.narrowed(fix) : { range: this.rangeOf(fix.range), newText: fix.text };
  }

  /** Only what differs is replaced, so that the cursor and the marks around it stay. */
  editsTo(fixed: string): TextEdit[] {
    const fixes: Fix[] = [];
    let offset = 0;
    for (const { value, added, removed } of diffLines(this.text, fixed)) {
      const end = added ? offset : offset + value.length;
      if (added || removed) {
        const joined = fixes.at(-1)?.range[1] === offset ? fixes.pop() : undefined;
        fixes.push({
          range: [joined?.range[0] ?? offset, end],
          text: (joined?.text ?? '') + (added ? value : ''),
        });
      }
      offset = end;
    }
    return fixes.map((fix) => this.narrowed(fix));
  }

  private narrowed({ range: [start, end], text }: Fix): TextEdit {
    const [same, sameAtEnd] = sharedEnds(this.text.slice(start, end), text);
    return {
      range: this.rangeOf([start + same, end - sameAtEnd]),
      newText: text.slice(same, text.length - sameAtEnd),
    };
  }
}

/** The lengths of the start and of the end that two texts share. Neither splits a word, an emoji or a CRLF. */
function sharedEnds(first: string, second: string): [number, number] {
  const [own = [], other = []] = [first, second].map(
    (text) => text.match(/\r\n|[\w-]+|./gsu) ?? [],
  );
  const most = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && own[start] === other[start]) start += 1;
  while (end < most - start && own.at(-1 - end) === other.at(-1 - end)) end += 1;
  return [own.slice(0, start).join('').length, own.slice(own.length - end).join('').length];
}

export function toRange({
  line,
  column,
  endLine,
  endColumn,
}: Omit<SourceLocation, 'file'>): LspRange {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

export function toLocation(place: SourceLocation): Location {
  return { uri: pathToFileURL(place.file).href, range: toRange(place) };
}
