import { LineIndex } from '../../../text/line-index.js';
import type { SourceLocation } from '../../token.js';
import type { Definition, TokenDocument } from '../definition.js';

export type Locate = (start: number, end: number) => SourceLocation;

export function locatorFor(file: string, text: string): Locate {
  const lines = new LineIndex(text);
  return (start, end) => {
    const { line: endLine, column: endColumn } = lines.locate(end);
    return { file, ...lines.locate(start), endLine, endColumn };
  };
}

/** Gives the `document` and `keys` of a definition whose name stands at some offsets of a text. */
export function placesIn(
  file: string,
  text: string,
): (start: number, length: number) => Pick<Definition, 'document' | 'keys'> {
  const locate = locatorFor(file, text);
  const document: TokenDocument = {
    file,
    data: undefined,
    locate: ([start, end]) => locate(Number(start ?? 0), Number(end ?? 0)),
  };
  return (start, length) => ({ document, keys: [String(start), String(start + length)] });
}

/**
 * A document for data that a script computed. Its keys are looked for in the script's text, one
 * after the other, which finds those that are written as object literals.
 */
export function scriptDocument(file: string, text: string, data: unknown): TokenDocument {
  const locate = locatorFor(file, text);
  return {
    file,
    data,
    locate(keys) {
      let [start, end] = [0, 0];
      for (const key of keys) {
        const name = key.replace(/[^\w\s]/g, (char) => (char < '\x80' ? `\\${char}` : char));
        const pattern = new RegExp(`(?<![\\w$'"-])(['"]?)${name}\\1(?=\\s*[:=])`, 'g');
        pattern.lastIndex = end;
        const match = pattern.exec(text);
        if (match) [start, end] = [match.index, match.index + match[0].length];
      }
      return locate(start, end);
    },
  };
}
