import type { Binding, Bindings } from './bindings.js';
import { is, isFunction, keyOf, unwrap, type Node, type NodeOf } from './tree.js';

/** A name that was read on the way to a value. */
export interface Step {
  readonly binding: Binding;
  /** The mention that was followed; nothing when the declaration itself is the style. */
  readonly mention?: Node;
}

export type Trail = readonly Step[];

/** An expression that a value may come from. */
export interface Origin {
  readonly node: Node;
  readonly trail: Trail;
}

/** Calls that give back their argument, or what it returns. */
const PASS_THROUGH =
  /^(?:Object\.freeze|(?:React\.)?useMemo|computed|reactive|\$derived(?:\.by)?|unsafeCSS)$/;

const THEME_MEMBER = /\btheme\??\.[\w?.]+$/;

const MAX_TRAIL = 16;

/** Branches multiply; past this many steps for one value, the rest are not followed. */
const MAX_STEPS = 2000;

/** Follows expressions to the literals, templates, objects and arrays that they can evaluate to. */
export class Follower {
  private steps = 0;

  constructor(
    private readonly bindings: Bindings,
    private readonly text: string,
  ) {}

  origins({ node, trail }: Origin): Origin[] {
    this.steps = 0;
    return this.follow(node, trail);
  }

  private follow(wrapped: Node | null | undefined, trail: Trail): Origin[] {
    if (!wrapped || trail.length > MAX_TRAIL || ++this.steps > MAX_STEPS) return [];
    const node = unwrap(wrapped);
    const each = (...nodes: (Node | null | undefined)[]): Origin[] =>
      nodes.flatMap((inner) => this.follow(inner, trail));

    if (is(node, 'ConditionalExpression')) return each(node.consequent, node.alternate);
    if (is(node, 'LogicalExpression')) {
      if (node.operator === '&&') return each(node.right);
      // What stands in for a member of the theme is as the fallback of a token's `var()`.
      const isFallback = THEME_MEMBER.test(this.text.slice(...node.left.range));
      return isFallback ? each(node.left) : each(node.left, node.right);
    }
    if (is(node, 'JSXExpressionContainer')) return each(node.expression);
    if (is(node, 'Identifier')) return this.followName(node, trail);
    if (is(node, 'MemberExpression')) return this.followMember(node, trail);
    if (isFunction(node)) return each(...returnedBy(node.body));
    if (is(node, 'CallExpression')) {
      if (PASS_THROUGH.test(this.text.slice(...node.callee.range))) return each(node.arguments[0]);
      const isLocal =
        is(node.callee, 'Identifier') && isFunction(this.bindings.resolve(node.callee)?.value);
      if (isLocal) return each(node.callee);
    }
    return [{ node, trail }];
  }

  private followName(mention: NodeOf<'Identifier'>, trail: Trail): Origin[] {
    const binding = this.bindings.resolve(mention);
    if (!binding?.value || trail.some((step) => step.mention === mention)) return [];
    return this.follow(binding.value, [...trail, { binding, mention }]);
  }

  private followMember(member: NodeOf<'MemberExpression'>, trail: Trail): Origin[] {
    const key = keyOf(member);
    return this.follow(member.object, trail).flatMap((origin) => this.membersOf(origin, key));
  }

  /** The member of an object or an array; with a key that is not fixed, any of them. */
  private membersOf({ node, trail }: Origin, key: string | undefined): Origin[] {
    if (is(node, 'ArrayExpression')) {
      const elements = key === undefined ? node.elements : [node.elements[Number(key)]];
      return elements.flatMap((element) => this.follow(element, trail));
    }
    if (!is(node, 'ObjectExpression')) return [];

    const found: Origin[] = [];
    for (const property of node.properties.toReversed()) {
      if (!is(property, 'Property')) {
        found.push(
          ...this.follow(property.argument, trail).flatMap((inner) => this.membersOf(inner, key)),
        );
      } else if (key === undefined || keyOf(property) === key) {
        found.push(...this.follow(property.value, trail));
        if (key !== undefined) break;
      }
    }
    return found;
  }
}

function returnedBy(node: Node | null): Node[] {
  if (is(node, 'BlockStatement')) return node.body.flatMap(returnedBy);
  if (is(node, 'ReturnStatement')) return node.argument ? [node.argument] : [];
  if (is(node, 'IfStatement')) return [node.consequent, node.alternate].flatMap(returnedBy);
  if (is(node, 'SwitchStatement'))
    return node.cases.flatMap(({ consequent }) => consequent.flatMap(returnedBy));
  return node && is(node.parent, 'ArrowFunctionExpression') ? [node] : [];
}
