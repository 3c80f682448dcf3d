import type { Range } from '../../text/range.js';
import { Excerpt } from '../excerpt.js';
import { decodeAttribute } from '../markup/attribute-text.js';
import { is, isStringLiteral, type Node } from './tree.js';

const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])/gi;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  '\n': '',
  '\r\n': '',
};

function decodeEscape(escape: string): string {
  const body = escape.slice(1);
  const code = /^[ux]./.test(body) ? Number.parseInt(body.replace(/^[ux]\{?/, ''), 16) : NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : (CONTROL_ESCAPES[body] ?? body);
}

/** The text of a string, a template, or a sum with a string in it; nothing for any other node. */
export function textOf(node: Node, source: string): Excerpt | undefined {
  const [start, end] = node.range;
  const decoded = (range: Range): Excerpt => Excerpt.decoded(source, range, ESCAPE, decodeEscape);

  if (isStringLiteral(node)) {
    const inner: Range = [start + 1, end - 1];
    return is(node.parent, 'JSXAttribute') ? decodeAttribute(source, inner) : decoded(inner);
  }
  if (is(node, 'BinaryExpression') && node.operator === '+') {
    const sides = [node.left, node.right].map((side) => ({ side, text: textOf(side, source) }));
    if (sides.every(({ text }) => !text)) return undefined;
    return Excerpt.join(sides.map(({ side, text }) => text ?? Excerpt.hole(side.range, side)));
  }
  if (!is(node, 'TemplateLiteral')) return undefined;

  return Excerpt.join(
    node.quasis.flatMap(({ range, tail }, index) => {
      const textEnd = range[1] - (tail ? '`' : '${').length;
      const next = node.quasis[index + 1];
      const hole = next
        ? [Excerpt.hole([textEnd, next.range[0] + 1], node.expressions[index])]
        : [];
      return [decoded([range[0] + 1, textEnd]), ...hole];
    }),
  );
}

/** The value of a number with or without a sign; nothing for any other node. */
export function numberOf(node: Node): number | undefined {
  if (is(node, 'Literal')) return typeof node.value === 'number' ? node.value : undefined;
  if (!is(node, 'UnaryExpression') || !is(node.argument, 'Literal')) return undefined;
  const amount = numberOf(node.argument);
  if (amount === undefined) return undefined;
  return node.operator === '-' ? -amount : node.operator === '+' ? amount : undefined;
}
