import type { TailwindTheme } from '../../values/tailwind.js';
import { readColorClass } from '../classes/class-syntax.js';
import { COLOR_CLASS_SIGN } from './site-names.js';
import { ancestorsOf, is, isFunction, type Node } from './tree.js';

/** A utility has a dash or a variant, but for a few such as these. Prose has other words. */
const CLASS_WORD =
  /^(?:[!\w@*[-]\S*[-:[]\S+|flex|grid|block|inline|hidden|table|contents|static|relative|absolute|fixed|sticky|border|rounded|shadow|ring|outline|transition|transform|truncate|italic|underline|uppercase|lowercase|capitalize|group|peer|grow|shrink|container|isolate|invisible|antialiased)$/;

/** These hand their operands on as they are. */
const PASSES_ON = new Set<string>([
  'ArrayExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'ObjectExpression',
  'Property',
  'TSAsExpression',
  'TSSatisfiesExpression',
]);

/**
 * Whether a text that stands in no known place is a list of classes all the same, as in a map of
 * tones. It has a colour of the theme and nothing but classes, and is a value that is kept or returned.
 */
export function isLooseClassList(node: Node, source: string, tailwind: TailwindTheme): boolean {
  const code = source.slice(node.range[0] + 1, node.range[1] - 1);
  if (!COLOR_CLASS_SIGN.test(code) || !isKept(node)) return false;
  const words = code
    .replace(/\S*\$\{[^{}]*\}\S*/g, ' ')
    .split(/\s+/)
    .filter(Boolean);
  return (
    words.every((word) => CLASS_WORD.test(word)) &&
    words.some((word) => readColorClass(word, tailwind))
  );
}

function isKept(node: Node): boolean {
  let inner = node;
  for (const outer of ancestorsOf(node)) {
    const isKeyOrTest =
      (is(outer, 'Property') && outer.key === inner) ||
      (is(outer, 'ConditionalExpression') && outer.test === inner);
    if (isKeyOrTest) return false;
    if (!PASSES_ON.has(outer.type)) {
      return (
        isFunction(outer) ||
        is(outer, 'VariableDeclarator', 'ReturnStatement', 'AssignmentExpression') ||
        is(outer, 'AssignmentPattern', 'ExportDefaultDeclaration', 'PropertyDefinition') ||
        // What a variant helper, or a table of columns, is given.
        is(inner, 'ObjectExpression', 'ArrayExpression')
      );
    }
    inner = outer;
  }
  return false;
}
