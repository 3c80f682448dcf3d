import {
  ancestorsOf,
  flatten,
  is,
  isFunction,
  keyOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../../parsers/scripts/tree.js';
import { Expressions, type Scheme } from './expressions.js';
import type { ScriptLibrary } from './libraries.js';
import type { Scope } from './scope.js';
import {
  emptyGroup,
  isUndefined,
  memberAt,
  memberValue,
  overridable,
  UNDEFINED,
  UNKNOWN,
  type StaticValue,
  truthOf,
} from './static-value.js';

/** Follows statements in their order. A loop is not entered, and what it may assign becomes unknown. */
export class Statements {
  readonly expressions: Expressions;

  constructor(scheme: Scheme, libraries: readonly ScriptLibrary[]) {
    this.expressions = new Expressions(
      scheme,
      (node, args, scope) => this.call(node, args, scope),
      libraries,
    );
  }

  /** What they return, if they do. */
  follow(statements: readonly Node[], scope: Scope): StaticValue | undefined {
    const bodies = statements.map((statement) =>
      is(statement, 'ExportNamedDeclaration', 'ExportDefaultDeclaration')
        ? statement.declaration
        : statement,
    );
    for (const body of bodies) {
      if (is(body, 'FunctionDeclaration') && body.id)
        this.bind(body.id, this.expressions.valueOf(body, scope), scope);
    }

    let mayHaveReturned = false;
    for (const body of bodies) {
      const result = body ? this.followOne(body, scope) : undefined;
      if (result === 'maybe') mayHaveReturned = true;
      else if (result) return mayHaveReturned ? overridable(result) : result;
    }
    return undefined;
  }

  /** The names that a node inside functions sees, whatever those are called with. */
  scopeAt(node: Node, top: Scope): Scope {
    let scope = top;
    for (const outer of [...ancestorsOf(node)].reverse()) {
      if (!isFunction(outer) && !is(outer, 'BlockStatement')) continue;
      scope = scope.inner();
      if (isFunction(outer)) for (const param of outer.params) this.bind(param, UNKNOWN, scope);
      else
        this.follow(
          outer.body.filter(({ range }) => range[1] <= node.range[0]),
          scope,
        );
    }
    return scope;
  }

  private call(node: Node, args: readonly StaticValue[], outer: Scope): StaticValue {
    if (!isFunction(node) || node.async || node.generator) return UNKNOWN;
    const scope = outer.inner();
    node.params.forEach((param, index) => this.bind(param, args[index] ?? UNDEFINED, scope));
    return is(node.body, 'BlockStatement')
      ? (this.follow(node.body.body, scope) ?? UNKNOWN)
      : this.expressions.valueOf(node.body, scope);
  }

  /** Gives `maybe` for a statement that is passed over, and that may return. */
  private followOne(node: Node, scope: Scope): StaticValue | 'maybe' | undefined {
    const { expressions } = this;
    if (is(node, 'ReturnStatement')) return expressions.valueOf(node.argument, scope);
    if (is(node, 'BlockStatement')) return this.follow(node.body, scope.inner());
    // What is caught is the exception, and the theme is what is tried.
    if (is(node, 'TryStatement')) return this.followOne(node.block, scope);
    if (is(node, 'IfStatement')) return this.followIf(node, scope);
    if (is(node, 'SwitchStatement')) return this.followSwitch(node, scope);

    if (is(node, 'VariableDeclaration')) {
      for (const { id, init } of node.declarations)
        this.bind(id, expressions.valueOf(init, scope), scope);
    } else if (is(node, 'TSEnumDeclaration')) {
      this.bind(node.id, this.enumOf(node, scope), scope);
    } else if (is(node, 'ExpressionStatement') && is(node.expression, 'AssignmentExpression')) {
      const { left, right, operator } = node.expression;
      this.assign(left, operator === '=' ? expressions.valueOf(right, scope) : UNKNOWN, scope);
    } else if (node.type.endsWith('Statement') && !this.followCall(node, scope))
      return this.passOver(node, scope);
    return undefined;
  }

  /** Follows the calls that fill an object: a `forEach` over a known list, and `Object.assign`. */
  private followCall(statement: Node, scope: Scope): boolean {
    const call = is(statement, 'ExpressionStatement') ? statement.expression : undefined;
    if (!is(call, 'CallExpression') || !is(call.callee, 'MemberExpression')) return false;
    const { expressions } = this;
    if (keyOf(call.callee) === 'forEach') return expressions.valueOf(call, scope).kind === 'scalar';
    if (scope.source.text.slice(...call.callee.range) !== 'Object.assign') return false;

    const [target, merged] = [call.arguments[0], call].map((node) =>
      expressions.valueOf(node, scope),
    );
    if (target?.kind !== 'group' || merged?.kind !== 'group') return false;
    for (const [key, member] of merged.members)
      if (!holds(member.value, target)) target.members.set(key, member);
    return true;
  }

  private followIf(node: NodeOf<'IfStatement'>, scope: Scope): StaticValue | 'maybe' | undefined {
    const truth = this.expressions.truthOf(node.test, scope);
    const doubt = truth === undefined ? this.passOver(node.consequent, scope) : undefined;
    const branch = truth ? node.consequent : node.alternate;
    const result = branch ? this.followOne(branch, scope) : undefined;
    if (truth !== undefined) return result;
    if (typeof result === 'object') return overridable(result);
    return (node.alternate && this.passOver(node.alternate, scope)) ?? doubt;
  }

  /** Where the value is not known, the `default` case is followed, and the others may have been. */
  private followSwitch(
    { discriminant, cases }: NodeOf<'SwitchStatement'>,
    scope: Scope,
  ): StaticValue | 'maybe' | undefined {
    const matches = cases.map(({ test }) =>
      test
        ? truthOf(
            this.expressions.binary({ operator: '===', left: discriminant, right: test }, scope),
          )
        : false,
    );
    const start = matches.includes(true)
      ? matches.indexOf(true)
      : cases.findIndex(({ test }) => !test);
    const statements = cases
      .slice(start < 0 ? cases.length : start)
      .flatMap(({ consequent }) => consequent);
    const end = statements.findIndex((statement) => is(statement, 'BreakStatement'));
    const result = this.follow(statements.slice(0, end < 0 ? undefined : end), scope.inner());

    const rivals = cases.filter(
      (_, index) => matches[index] === undefined && !matches.includes(true),
    );
    const mayReturn = rivals
      .flatMap(({ consequent }) => consequent.map((other) => this.passOver(other, scope)))
      .includes('maybe');
    return result ? (mayReturn ? overridable(result) : result) : mayReturn ? 'maybe' : undefined;
  }

  private passOver(statement: Node, scope: Scope): 'maybe' | undefined {
    const nodes = flatten(statement);
    for (const node of nodes) {
      if (is(node, 'AssignmentExpression')) this.assign(node.left, UNKNOWN, scope);
    }
    const isPlain = is(statement, 'ExpressionStatement');
    return !isPlain && nodes.some((node) => is(node, 'ReturnStatement')) ? 'maybe' : undefined;
  }

  private bind(pattern: Node, value: StaticValue, scope: Scope): void {
    if (is(pattern, 'Identifier')) {
      const [start] = pattern.range;
      const place = scope.source.placeAt([start, start + pattern.name.length]);
      scope.declare(pattern.name, memberAt(place, value));
    } else if (is(pattern, 'AssignmentPattern')) {
      const fallback = (): StaticValue => this.expressions.valueOf(pattern.right, scope);
      const given = isUndefined(value) ? fallback() : value;
      this.bind(pattern.left, given.kind === 'unknown' ? overridable(fallback()) : given, scope);
    } else if (is(pattern, 'ObjectPattern')) {
      for (const property of pattern.properties) {
        const key = is(property, 'Property') ? this.expressions.keyOf(property, scope) : undefined;
        const part = key === undefined ? UNKNOWN : memberValue(value, key);
        this.bind(is(property, 'Property') ? property.value : property, part, scope);
      }
    } else if (is(pattern, 'ArrayPattern')) {
      pattern.elements.forEach((item, index) => {
        if (item) this.bind(item, memberValue(value, String(index)), scope);
      });
    } else if (is(pattern, 'RestElement')) this.bind(pattern.argument, UNKNOWN, scope);
  }

  private assign(wrapped: Node, value: StaticValue, scope: Scope): void {
    const target = unwrap(wrapped);
    if (is(target, 'Identifier')) scope.assign(target.name, value);
    if (!is(target, 'MemberExpression')) return;

    const owner = this.expressions.valueOf(target.object, scope);
    const key = this.expressions.keyOf(target, scope);
    if (owner.kind !== 'group') return;
    const place = scope.source.placeAt(target.property.range);
    if (key !== undefined)
      owner.members.set(key, memberAt(place, holds(value, owner) ? UNKNOWN : value));
    else
      for (const [name, member] of owner.members)
        owner.members.set(name, { ...member, value: overridable(member.value) });
  }

  private enumOf({ body }: NodeOf<'TSEnumDeclaration'>, scope: Scope): StaticValue {
    const group = emptyGroup();
    for (const { id, initializer } of body.members) {
      const value = initializer ? this.expressions.valueOf(initializer, scope) : UNKNOWN;
      const key = is(id, 'Identifier')
        ? id.name
        : scope.source.text.slice(id.range[0] + 1, id.range[1] - 1);
      group.members.set(key, memberAt(scope.source.placeAt(id.range), value));
    }
    return group;
  }
}

/** To put such a value into the group would make that contain itself. */
function holds(value: StaticValue, group: StaticValue): boolean {
  return (
    value === group ||
    (value.kind === 'group' &&
      [...value.members.values()].some((member) => holds(member.value, group)))
  );
}
