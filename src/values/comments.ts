import { blank } from '../text/blank.js';
import type { Range } from '../text/range.js';

export interface StyleComment {
  /** Without its delimiters. */
  readonly text: string;
  readonly range: Range;
}

// Strings, unquoted URLs and escapes are matched only so that no comment is found inside them.
const NOT_COMMENTS = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|url\(\s*[^'"\s)$@][^)\n]*\)|\\.`;
const BLOCK = String.raw`\/\*[^]*?(?:\*\/|$)`;
const LINE = String.raw`:(?<=\w:)\/\/|\/\/[^\r\n]*`;

const BLOCK_ONLY = new RegExp(`${NOT_COMMENTS}|${BLOCK}`, 'gi');
const BLOCK_AND_LINE = new RegExp(`${NOT_COMMENTS}|${BLOCK}|${LINE}`, 'gi');

/**
 * Takes the comments out of a stylesheet. The PostCSS syntaxes rewrite the ones inside values,
 * which shifts offsets, and postcss-less loses its place after a quote in one.
 */
export function extractComments(
  css: string,
  hasLineComments: boolean,
): { code: string; comments: StyleComment[] } {
  const comments: StyleComment[] = [];
  if (!css.includes('/*') && !css.includes('//')) return { code: css, comments };

  const pattern = hasLineComments ? BLOCK_AND_LINE : BLOCK_ONLY;
  const code = css.replace(pattern, (match: string, start: number) => {
    // A bare URL is no comment, but postcss-scss would take it for one.
    if (match === '://') return ':/ ';
    const isBlock = match.startsWith('/*');
    // An unclosed comment stays, for the parser to report.
    if (isBlock ? !match.endsWith('*/') : !match.startsWith('//')) return match;
    const text = match.slice(2, isBlock ? -2 : undefined);
    comments.push({ text, range: [start, start + match.length] });
    return blank(match);
  });
  return { code, comments };
}
