import type { TSESTree } from '@typescript-eslint/typescript-estree';

/** A node of a script, with its type as plain text, so that no parser is needed to name one. */
export type Node = TSESTree.Node;

export type NodeOf<Type extends `${Node['type']}`> = Extract<Node, { type: Type }>;

/** It is called for every node, so it takes no list, which would have to be made each time. */
export function is<Type extends `${Node['type']}`>(
  node: Node | null | undefined,
  first: Type,
  second?: Type,
  third?: Type,
  fourth?: Type,
): node is NodeOf<Type> {
  if (node === null || node === undefined) return false;
  const type: string = node.type;
  return type === first || type === second || type === third || type === fourth;
}

/** Every node of a tree in source order, each linked to its parent. */
export function flatten(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const start = pending.length;
    addChildren(node, pending);
    if (pending.length > start + 1) putFirstOnTop(pending, start);
  }
  return nodes;
}

function addChildren(parent: Node, pending: Node[]): void {
  for (const key in parent) {
    const value: unknown = parent[key as keyof Node];
    if (typeof value !== 'object' || value === null) continue;
    if (key === 'range' || key === 'parent' || key === 'comments') continue;
    if (!Array.isArray(value)) addChild(value, parent, pending);
    else for (let index = 0; index < value.length; index++) addChild(value[index], parent, pending);
  }
}

function addChild(value: unknown, parent: Node, pending: Node[]): void {
  const child = value as { range?: unknown; parent?: Node } | null;
  if (child?.range === undefined) return;
  child.parent = parent;
  pending.push(child as Node);
}

/** Siblings nearly always come in source order, and then only have to be turned round. */
function putFirstOnTop(pending: Node[], start: number): void {
  const siblings = pending.splice(start);
  if (!siblings.every(isAfterPrevious))
    siblings.sort((first, second) => first.range[0] - second.range[0]);
  for (let node = siblings.pop(); node; node = siblings.pop()) pending.push(node);
}

function isAfterPrevious({ range }: Node, index: number, all: readonly Node[]): boolean {
  return index === 0 || (all[index - 1]?.range[0] ?? 0) <= range[0];
}

const WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSNonNullExpression',
  'ChainExpression',
  'TSInstantiationExpression',
] as const;

const WRAPPER_TYPES = new Set<string>(WRAPPERS);

export function isWrapper(node: Node | undefined): node is NodeOf<(typeof WRAPPERS)[number]> {
  return node !== undefined && WRAPPER_TYPES.has(node.type);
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
