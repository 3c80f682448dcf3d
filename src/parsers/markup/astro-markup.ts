import type { Range } from '../../text/range.js';
import { HOLE } from '../../values/terms.js';
import { Excerpt, type Piece } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';

/** Between tags: a comment, a brace, or the start of a tag, which for a fragment has no name. */
const IN_TEXT = /<!--[^]*?-->|[{}]|<(?<slash>\/)?(?:(?<tag>[a-zA-Z][\w.:-]*)|(?=>))/g;
/** In an expression: a string, a comment, a word, or any other character. */
const IN_CODE =
  /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|<!--[^]*?-->|\/\*(?<block>[^]*?)\*\/|\/\/(?<line>.*)|[\w$]+|\S/g;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** After these, `<` compares and `/` divides. */
const OPERAND = /^(?!(?:return|yield|await|case|else|in|of)$)[\w$]|^[)\]'"`]/;
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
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
 * hole in quotes. Of any other expression only the elements are left.
 */
export function astroAsHtml(stream: NodeStream, start: number): Excerpt {
  const { text } = stream;
  const scanner = new Scanner(text);
  scanner.passMarkup(start, false);
  for (const [content, range] of scanner.comments) stream.addComment(content, range);

  const pieces: Piece[] = [];
  let copied = start;
  for (const standIn of scanner.standIns) {
    const [from, to] = standIn.range;
    pieces.push({ text: text.slice(copied, from), range: [copied, from] }, standIn);
    copied = to;
  }
  return new Excerpt([...pieces, { text: text.slice(copied), range: [copied, text.length] }]);
}

/** Goes through markup and expressions, which nest in each other. Each method gives the offset after what it has passed. */
class Scanner {
  /** What takes the place of all that is no HTML, in the order of the file. */
  readonly standIns: Piece[] = [];
  readonly comments: [content: string, range: Range][] = [];
  private hasOpenBrace = false;

  constructor(private readonly text: string) {}

  /** Passes the rest of the file, or one element of an expression. */
  passMarkup(from: number, isInExpression: boolean): number {
    let [offset, depth] = [from, 0];
    for (let match; (match = nextMatch(IN_TEXT, this.text, offset));) {
      const { 0: mark, index, groups: { slash, tag = '' } = {} } = match;
      offset = index + mark.length;
      // An element that is left open ends with its expression.
      if (mark === '}' && isInExpression) return index;
      if (mark === '{') offset = isInExpression ? this.passCode(index) : this.tryCode(index);
      if (!mark.startsWith('<') || mark.startsWith('<!')) continue;

      if (NAMED_AS_TEXT_ELEMENT.test(tag)) this.replace([offset - 1, offset], '_');
      const { end, isEmpty } = this.passTag(slash ? '' : tag, offset);
      offset = end;
      depth += slash ? -1 : Number(!isEmpty);
      if (isInExpression && depth <= 0) return offset;
    }
    return this.text.length;
  }

  /** After a brace that nothing closes, all braces are taken for text. */
  private tryCode(start: number): number {
    if (this.hasOpenBrace) return start + 1;
    const known = [this.standIns.length, this.comments.length] as const;
    const end = this.passCode(start);
    if (end <= this.text.length) return end;
    [this.standIns.length, this.comments.length] = known;
    this.hasOpenBrace = true;
    return start + 1;
  }

  /** Passes the expression whose brace stands at `start`. Infinity if it does not end. */
  private passCode(start: number): number {
    const { text } = this;
    let [offset, codeStart, depth, isAfterOperand] = [start, start, 0, false];
    for (let match; (match = nextMatch(IN_CODE, text, offset));) {
      const { 0: mark, index, groups: { block, line } = {} } = match;
      const comment = block ?? line ?? /^<!--([^]*)-->$/.exec(mark)?.[1];
      offset = index + mark.length;
      if (comment !== undefined) {
        this.comments.push([comment, [index, offset]]);
        continue;
      }

      if (mark === '`') offset = endOfExpression(text, index);
      else if (mark === '/' && !isAfterOperand)
        offset = index + (nextMatch(REGULAR_EXPRESSION, text, index)?.[0].length ?? 1);
      else if (mark === '<' && !isAfterOperand && /[a-zA-Z>]/.test(text.charAt(offset))) {
        this.replace([codeStart, index], ' ');
        offset = codeStart = this.passMarkup(index, true);
      } else if (mark === '{') depth += 1;
      else if (mark === '}' && --depth === 0) {
        this.replace([codeStart, offset], ' ');
        return offset;
      }
      isAfterOperand = OPERAND.test(mark);
    }
    return Infinity;
  }

  /** Passes a tag from the end of its name, with its content if that has no expressions. */
  private passTag(name: string, from: number): { end: number; isEmpty: boolean } {
    const { text } = this;
    let offset = from;
    for (let match; (match = nextMatch(IN_TAG, text, offset));) {
      const { 0: mark, index } = match;
      offset = index + mark.length;
      if (mark === '{' || mark === '`') {
        offset = endOfExpression(text, index);
        this.maskAttribute(index, offset);
      } else if (mark.endsWith('>')) {
        const isEmpty = mark === '/>' || VOID_ELEMENT.test(name);
        const isRaw =
          !isEmpty &&
          (/^(?:style|script)$/.test(name) || /\sis:raw\b/.test(text.slice(from, index)));
        const end = isRaw ? Math.max(offset, text.indexOf(`</${name}`, offset)) : offset;
        return { end, isEmpty };
      }
    }
    return { end: text.length, isEmpty: true };
  }

  private maskAttribute(from: number, to: number): void {
    const margin = this.text[from] === '{' ? 1 : 0;
    if (!/=\s*$/.test(this.text.slice(Math.max(0, from - 8), from))) {
      this.replace([from, to], ' ');
      return;
    }
    this.replace([from, from + margin], '"');
    this.replace([from + margin, to - margin], HOLE);
    this.replace([to - margin, to], '"');
  }

  private replace(range: Range, text: string): void {
    this.standIns.push({ text, range });
  }
}
