import type { Range } from '../../text/range.js';
import { HOLE } from '../../values/terms.js';
import { Excerpt, type Piece } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';

/** Between tags: comments of HTML and of expressions, an expression that is one string, a tag. */
const IN_TEXT =
  /<!--[^]*?-->|(?<=[{(]\s*|^[ \t]*)\/\*(?<block>[^]*?)\*\/|(?<=^[ \t]*|[{(] ?)\/\/(?<line>.*)|\{\s*(?:'[^'\n]*'|"[^"\n]*"|`[^`]*`)\s*\}|<\/?(?<tag>[a-zA-Z][\w.:-]*)/gm;
const IN_TAG = /"[^"]*"|'[^']*'|[{`]|\/?>/g;
const IN_SCRIPT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\\.|(?<!:)\/\/.*|\/\*[^]*?\*\/|[{}`]/g;
const IN_TEMPLATE = /\\[^]|\$\{|`/g;

/** HTML ignores case, and would take the children of such a component for text. */
const NAMED_AS_TEXT_ELEMENT = /^(?:Title|Style|Script|Text[aA]rea|I[fF]rame)$/;

function nextMatch(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The end of the expression in braces, or of the template, that opens at `start`. */
function endOfExpression(text: string, start: number): number {
  const [marks, closer] = text[start] === '`' ? [IN_TEMPLATE, '`'] : [IN_SCRIPT, '}'];
  let offset = start + 1;
  for (let match; (match = nextMatch(marks, text, offset));) {
    offset = match.index + match[0].length;
    if (match[0] === closer) return offset;
    if (/^(?:\$?\{|`)$/.test(match[0])) offset = endOfExpression(text, offset - 1);
  }
  return text.length;
}

/**
 * The markup of an Astro component as plain HTML, in which the expression of an attribute is a
 * hole in quotes. The tags inside other expressions are read as if they stood by themselves.
 */
export function astroAsHtml(stream: NodeStream, start: number): Excerpt {
  const { text } = stream;
  const pieces: Piece[] = [];
  let copied = start;
  const replace = (range: Range, standIn: string): void => {
    pieces.push({ text: text.slice(copied, range[0]), range: [copied, range[0]] });
    pieces.push({ text: standIn, range });
    copied = range[1];
  };

  const maskExpression = (from: number, to: number): void => {
    const margin = text[from] === '{' ? 1 : 0;
    if (!/=\s*$/.test(text.slice(Math.max(0, from - 8), from))) {
      replace([from, to], ' ');
      return;
    }
    replace([from, from + margin], '"');
    replace([from + margin, to - margin], HOLE);
    replace([to - margin, to], '"');
  };

  /** Gives the offset after the tag, and after its content if that is no markup. */
  const passTag = (name: string, from: number): number => {
    let offset = from;
    for (let match; (match = nextMatch(IN_TAG, text, offset));) {
      const { 0: mark, index } = match;
      offset = index + mark.length;
      if (mark === '{' || mark === '`') {
        offset = endOfExpression(text, index);
        maskExpression(index, offset);
      } else if (mark.endsWith('>')) {
        const isRaw = mark === '>' && (name === 'style' || name === 'script');
        return isRaw ? Math.max(offset, text.indexOf(`</${name}`, offset)) : offset;
      }
    }
    return text.length;
  };

  for (let match, offset = start; (match = nextMatch(IN_TEXT, text, offset));) {
    const { tag, block, line } = match.groups ?? {};
    const range: Range = [match.index, match.index + match[0].length];
    const comment = block ?? line;
    if (comment !== undefined) stream.addComment(comment, range);
    if (!match[0].startsWith('<')) replace(range, ' ');
    if (tag && NAMED_AS_TEXT_ELEMENT.test(tag)) replace([range[1] - 1, range[1]], '_');
    offset = tag && match[0][1] !== '/' ? passTag(tag, range[1]) : range[1];
  }
  return new Excerpt([...pieces, { text: text.slice(copied), range: [copied, text.length] }]);
}
