import { LineIndex } from '../../../text/line-index.js';
import type { SourceLocation } from '../../token.js';
import type { TokenDocument } from '../definition.js';

export type Locate = (start: number, end: number) => SourceLocation;

export function locatorFor(file: string, text: string): Locate {
  const lines = new LineIndex(text);
  return (start, end) => {
    const { line: endLine, column: endColumn } = lines.locate(end);
    return { file, ...lines.locate(start), endLine, endColumn };
  };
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
