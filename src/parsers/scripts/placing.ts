import { speaksOfTheme } from '../../values/selectors.js';
import { blockOfTag, type Block, type Trait } from '../site.js';
import type { Flavour } from './flavours.js';
import { ancestorsOf, fixedText, is, keyOf, type Node, type NodeOf } from './tree.js';

/** The flavour, for the styles of one place in a script. */
export function placedAt(node: Node, flavour: Flavour): Flavour {
  return { ...flavour, block: blockAt(node) };
}

/** A block that is named after the constants, functions and keys that a node stands in. */
export function blockAt(node: Node): Block {
  const names = [node, ...ancestorsOf(node)].flatMap((outer) => nameOf(outer) ?? []);
  return {
    prelude: names
      .reverse()
      .map((name) => `.${name}`)
      .join(' '),
  };
}

function nameOf(node: Node): string | undefined {
  if (is(node, 'Property')) return keyOf(node)?.match(/^[\w-]+$/)?.[0];
  const isNamed = is(node, 'VariableDeclarator', 'FunctionDeclaration', 'ClassDeclaration');
  return isNamed && is(node.id, 'Identifier') ? node.id.name : undefined;
}

/** The block of a JSX element, and what its other attributes do to its styles. */
export function placeOfElement(
  element: NodeOf<'JSXOpeningElement'>,
  source: string,
): { block: Block; traits: Trait[] } {
  const tag = source.slice(...element.name.range);
  const attributes = new Map(
    element.attributes.flatMap((attribute) =>
      is(attribute, 'JSXAttribute') && is(attribute.name, 'JSXIdentifier')
        ? [[attribute.name.name, attribute.value] as const]
        : [],
    ),
  );
  const layout = attributes.get('layout');
  // Forms and images have a `layout` too, whose values are other words.
  const animatesLayout =
    attributes.has('layoutId') ||
    tag === 'Reorder.Item' ||
    (layout !== undefined && /^(?:|position|size|preserve-aspect)$/.test(fixedText(layout) ?? ''));

  const classes = fixedText(attributes.get('className') ?? attributes.get('class'));
  const outer = /^(?:html|body)$/.test(tag) ? undefined : blockAt(element);
  return {
    block: blockOfTag(tag, classes, outer),
    traits: animatesLayout ? ['layout-animation'] : [],
  };
}

/** Whether a condition about the theme chooses an expression: `isDark ? '#eee' : '#222'`. */
export function isChosenByTheme(node: Node, source: string): boolean {
  for (const outer of ancestorsOf(node)) {
    const test = is(outer, 'ConditionalExpression', 'IfStatement', 'SwitchCase')
      ? outer.test
      : is(outer, 'LogicalExpression') && outer.operator === '&&' && outer.left;
    const name = test ? source.slice(...test.range) : is(outer, 'Property') && keyOf(outer);
    if (name && speaksOfTheme(name)) return true;
  }
  return false;
}

/** The plain tests that an expression is evaluated under: `disabled` in `disabled ? 0.4 : 1`. */
export function conditionsOf(node: Node, source: string): string[] {
  const tests: string[] = [];
  for (let inner = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent;
    const test =
      (is(outer, 'ConditionalExpression') && outer.consequent === inner && outer.test) ||
      (is(outer, 'LogicalExpression') &&
        outer.operator === '&&' &&
        outer.right === inner &&
        outer.left);
    const text = test ? source.slice(...test.range) : '!';
    if (!text.includes('!')) tests.push(text);
  }
  return tests;
}
