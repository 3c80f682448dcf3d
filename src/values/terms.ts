import valueParser, { type Node } from 'postcss-value-parser';

/** The language of a value, which decides what in it is worked out before a browser sees it. */
export type ValueSyntax = 'css' | 'scss' | 'less' | 'stylus';

/** Stands in a value for text that a script supplies at run time. */
export const HOLE = '\uFFFC';

/** The name of the call that `#{…}` and `@{…}` are read as. */
export const INTERPOLATION = '\uFFFB';

/** One piece of a value, with offsets into it. */
export interface Term {
  readonly kind: 'word' | 'string' | 'call' | 'separator' | 'operator';
  readonly text: string;
  /** A call's name or a word, in lower case; a string's content. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly args: readonly Term[];
}

const NO_TERMS: readonly Term[] = [];
const OPERATOR = /^(?:[-+*%<>]|[=!<>]=)$/;
const INNER_OPERATOR = /([*;]|(?<=[^eE])\+)/;
const ONE_WORD = /^[\w#$@.%-]+$/;
const DYNAMIC = /[$@~`\uFFFB\uFFFC]/;

export function readTerms(value: string): Term[] {
  if (ONE_WORD.test(value)) return [toLeaf(value, 0)];
  return toTerms(valueParser(interpolationsAsCalls(value)).nodes, value);
}

/** Rewrites `#{…}` as a call of the same length, so that the parser keeps it in one piece. */
function interpolationsAsCalls(value: string): string {
  if (!value.includes('{')) return value;
  return value.replace(/[#@]?\{|\}/g, (mark) => {
    if (mark === '}') return ')';
    return mark === '{' ? '(' : `${INTERPOLATION}(`;
  });
}

function toTerms(nodes: readonly Node[], value: string): Term[] {
  const terms: Term[] = [];
  for (const node of nodes) {
    const { sourceIndex: start, sourceEndIndex: end } = node;
    const text = value.slice(start, end);

    if (node.type === 'function') {
      const name = node.value.toLowerCase();
      const args = name === 'url' ? NO_TERMS : toTerms(node.nodes, value);
      terms.push({ kind: 'call', text, name, start, end, args });
    } else if (node.type === 'string') {
      terms.push({ kind: 'string', text, name: node.value, start, end, args: NO_TERMS });
    } else if (node.type === 'div') {
      terms.push(toLeaf(node.value, start + Math.max(0, text.indexOf(node.value))));
    } else if (node.type === 'word') {
      if (INNER_OPERATOR.test(node.value)) terms.push(...splitWord(node.value, start));
      else if (node.value !== '') terms.push(toLeaf(node.value, start));
    }
  }
  return terms;
}

function splitWord(word: string, start: number): Term[] {
  let offset = start;
  return word
    .split(INNER_OPERATOR)
    .filter(Boolean)
    .map((text) => {
      offset += text.length;
      return toLeaf(text, offset - text.length);
    });
}

function toLeaf(text: string, start: number): Term {
  const isSeparator = /^[,/:;]$/.test(text);
  const kind = isSeparator ? 'separator' : OPERATOR.test(text) ? 'operator' : 'word';
  return { kind, text, name: text.toLowerCase(), start, end: start + text.length, args: NO_TERMS };
}

/** Whether a term holds a preprocessor variable, an interpolation or a hole. */
export function isDynamic(term: Term): boolean {
  if (term.kind === 'string') return /[\uFFFB\uFFFC]/.test(term.name);
  return DYNAMIC.test(term.name) || term.args.some(isDynamic);
}

/** The runs of terms between commas. */
export function splitAtCommas(terms: readonly Term[]): Term[][] {
  let run: Term[] = [];
  const runs = [run];
  for (const term of terms) {
    if (term.text === ',') runs.push((run = []));
    else run.push(term);
  }
  return runs;
}
