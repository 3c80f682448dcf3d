import type { TSESTree } from '@typescript-eslint/typescript-estree';

/** A node of a script, with its type as plain text, so that no parser is needed to name one. */
export type Node = TSESTree.Node;

export type NodeOf<Type extends `${Node['type']}`> = Extract<Node, { type: Type }>;

export function is<Type extends `${Node['type']}`>(
  node: Node | null | undefined,
  ...types: Type[]
): node is NodeOf<Type> {
  return node !== null && node !== undefined && (types as string[]).includes(node.type);
}

/** Every node of a tree in source order, each linked to its parent. */
export function flatten(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const children = childrenOf(node);
    for (let child = children.pop(); child; child = children.pop()) {
      (child as { parent?: Node }).parent = node;
      pending.push(child);
    }
  }
  return nodes;
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || key === 'range' || key === 'parent' || key === 'comments')
      continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value);
    } else for (const item of value) if (isNode(item)) children.push(item);
  }
  // Sorting is slow even for two, and they are nearly always in order.
  const isInOrder = children.every(
    (child, index) => index === 0 || (children[index - 1]?.range[0] ?? 0) <= child.range[0],
  );
  return isInOrder ? children : children.sort((first, second) => first.range[0] - second.range[0]);
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value && 'range' in value;
}

const WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSNonNullExpression',
  'ChainExpression',
  'TSInstantiationExpression',
] as const;

export function isWrapper(node: Node | undefined): node is NodeOf<(typeof WRAPPERS)[number]> {
  return is(node, ...WRAPPERS);
}

/** The expression inside casts and the like, which change nothing at run time. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The name of a property or of an accessed member, if it is fixed. */
export function keyOf(node: NodeOf<'Property' | 'MemberExpression'>): string | undefined {
  const key = unwrap(is(node, 'Property') ? node.key : node.property);
  if (is(key, 'Identifier')) return node.computed ? undefined : key.name;
  return fixedText(key);
}

/** The value of a literal, or of a template with nothing in it to fill. */
export function fixedText(node: Node | null | undefined): string | undefined {
  if (is(node, 'Literal')) return String(node.value);
  if (!is(node, 'TemplateLiteral') || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

export function isFunction(
  node: Node | undefined,
): node is NodeOf<'ArrowFunctionExpression' | 'FunctionExpression' | 'FunctionDeclaration'> {
  return is(node, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration');
}

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let parent = node.parent; parent; parent = parent.parent) yield parent;
}

export function isStringLiteral(node: Node): boolean {
  return is(node, 'Literal') && typeof node.value === 'string';
}

/** The fixed keys that are read off an expression one after the other, and the last such read. */
export function accessesOn(object: Node): { keys: string[]; outermost: Node } {
  const keys: string[] = [];
  let outermost = object;
  while (is(outermost.parent, 'MemberExpression') && outermost.parent.object === outermost) {
    const key = keyOf(outermost.parent);
    if (key === undefined) break;
    keys.push(key);
    outermost = outermost.parent;
  }
  return { keys, outermost };
}
