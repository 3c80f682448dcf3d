import type { Range } from './range.js';

const OPENING = /^\s*---[ \t]*(?=[\r\n])/;
const CLOSING = /^---[ \t]*(?:\r\n?|\n|$)/m;

export interface MarkdownParts {
  /** What stands between its two lines of dashes. */
  readonly frontMatter?: Range;
  /** Whether there is only the first of them. */
  readonly isOpen: boolean;
  readonly body: string;
}

export function splitFrontMatter(text: string): MarkdownParts {
  const start = OPENING.exec(text)?.[0].length;
  const closing = start === undefined ? null : CLOSING.exec(text.slice(start));
  if (start === undefined || !closing) return { isOpen: start !== undefined, body: text };
  const end = start + closing.index;
  return { frontMatter: [start, end], isOpen: false, body: text.slice(end + closing[0].length) };
}
