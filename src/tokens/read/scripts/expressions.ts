import {
  fixedText,
  is,
  isFunction,
  keyOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../../parsers/scripts/tree.js';
import { splitWords } from '../../../text/words.js';
import { callKnownFunction } from './known-functions.js';
import type { ScriptLibrary } from './libraries.js';
import { callMethod } from './methods.js';
import { applyBinary, applyUnary, concatenate } from './operators.js';
import type { Scope } from './scope.js';
import {
  emptyGroup,
  isUndefined,
  laidOver,
  memberAt,
  memberValue,
  overridable,
  scalar,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type Group,
  type StaticValue,
} from './static-value.js';

export type Scheme = 'light' | 'dark';

/** Gives what the body of a function returns. */
export type RunFunction = (node: Node, args: readonly StaticValue[], scope: Scope) => StaticValue;

/** No theme takes this much, and a function that calls itself without end stops here. */
const LIMITS = { steps: 300_000, depth: 200 };
const MAX_CODE = 80;

/** Works out expressions, as they are in one colour scheme. */
export class Expressions {
  /** Whether anything has depended on the scheme. */
  hasAskedScheme = false;
  /** The themes that a library's function has made, in order. */
  readonly madeThemes: Group[] = [];
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly scheme: Scheme,
    private readonly runFunction: RunFunction,
    private readonly libraries: readonly ScriptLibrary[],
  ) {}

  valueOf(node: Node | null | undefined, scope: Scope): StaticValue {
    if (!node) return UNDEFINED;
    if (++this.steps > LIMITS.steps || this.depth > LIMITS.depth) return UNKNOWN;

    this.depth += 1;
    const value = this.compute(unwrap(node), scope);
    this.depth -= 1;
    if (value.kind !== 'unknown') return value;
    const [start, end] = node.range;
    return { ...value, code: scope.source.text.slice(start, Math.min(end, start + MAX_CODE)) };
  }

  /** Whether a condition holds. One that is named for a scheme, as `isDark` is, holds in that one. */
  truthOf(test: Node, scope: Scope): boolean | undefined {
    const node = unwrap(test);
    if (is(node, 'UnaryExpression') && node.operator === '!') {
      const truth = this.truthOf(node.argument, scope);
      return truth === undefined ? undefined : !truth;
    }
    const truth = truthOf(this.valueOf(node, scope));
    if (truth !== undefined || !is(node, 'Identifier', 'MemberExpression', 'CallExpression'))
      return truth;
    const words = splitWords(scope.source.text.slice(...node.range));
    return this.isScheme(words.findLast((word) => word === 'dark' || word === 'light'));
  }

  private isScheme(name: unknown): boolean | undefined {
    if (name !== 'dark' && name !== 'light') return undefined;
    this.hasAskedScheme = true;
    return name === this.scheme;
  }

  private compute(node: Node, scope: Scope): StaticValue {
    const valueOf = (inner: Node): StaticValue => this.valueOf(inner, scope);

    if (is(node, 'Literal')) {
      if (node.value instanceof RegExp) return { kind: 'unknown', pattern: node.value };
      return typeof node.value === 'bigint' ? UNKNOWN : scalar(node.value);
    }
    if (is(node, 'Identifier'))
      return node.name === 'undefined' ? UNDEFINED : scope.valueOf(node.name);
    if (is(node, 'TemplateLiteral')) {
      return concatenate(
        node.quasis.flatMap(({ value }, index) => [
          scalar(value.cooked),
          ...node.expressions.slice(index, index + 1).map(valueOf),
        ]),
      );
    }
    if (is(node, 'ObjectExpression')) return this.objectOf(node, scope);
    if (is(node, 'ArrayExpression')) return this.listOf(node, scope);
    if (is(node, 'MemberExpression')) return this.memberOf(valueOf(node.object), node, scope);
    if (is(node, 'CallExpression')) return this.resultOf(node, scope);
    if (is(node, 'UnaryExpression')) return applyUnary(node.operator, valueOf(node.argument));
    if (is(node, 'BinaryExpression')) return this.binary(node, scope);
    if (is(node, 'LogicalExpression')) return this.logical(node, scope);
    if (is(node, 'ConditionalExpression')) {
      const truth = this.truthOf(node.test, scope);
      const value = valueOf(truth ? node.consequent : node.alternate);
      return truth === undefined ? overridable(value) : value;
    }
    if (!isFunction(node)) return UNKNOWN;
    const code = scope.source.text.slice(...node.range);
    return { kind: 'function', code, call: (args) => this.runFunction(node, args, scope) };
  }

  private objectOf({ properties }: NodeOf<'ObjectExpression'>, scope: Scope): Group {
    let group = emptyGroup();
    for (const property of properties) {
      if (!is(property, 'Property')) {
        group = laidOver(group, this.valueOf(property.argument, scope), 'top');
        continue;
      }
      const key = this.keyOf(property, scope);
      const value = property.kind === 'init' ? this.valueOf(property.value, scope) : UNKNOWN;
      if (key === undefined) group = { ...group, isOpen: true };
      else group.members.set(key, memberAt(scope.source.placeAt(property.key.range), value));
    }
    return group;
  }

  private listOf({ elements }: NodeOf<'ArrayExpression'>, scope: Scope): Group {
    const list = { ...emptyGroup(), isList: true };
    for (const element of elements) {
      const isSpread = is(element, 'SpreadElement');
      const value = this.valueOf(isSpread ? element.argument : element, scope);
      // After items that are not known, no index is.
      if (!element || (isSpread && (value.kind !== 'group' || value.isOpen)))
        return { ...list, isOpen: true };
      const members =
        isSpread && value.kind === 'group'
          ? value.members.values()
          : [memberAt(scope.source.placeAt(element.range), value)];
      for (const member of members) {
        this.steps += 1;
        list.members.set(String(list.members.size), member);
      }
    }
    return list;
  }

  keyOf(node: NodeOf<'Property' | 'MemberExpression'>, scope: Scope): string | undefined {
    if (!node.computed) return keyOf(node);
    const key = this.valueOf(is(node, 'Property') ? node.key : node.property, scope);
    return key.kind === 'scalar' ? String(key.value) : undefined;
  }

  private memberOf(
    owner: StaticValue,
    node: NodeOf<'MemberExpression'>,
    scope: Scope,
  ): StaticValue {
    const key = this.keyOf(node, scope);
    if (owner.kind === 'scalar' && (owner.value ?? undefined) === undefined) return UNDEFINED;
    if (key === 'value' && owner.kind === 'group' && owner.isRef) return owner;
    if (key !== undefined) return memberValue(owner, key);

    const isByScheme =
      owner.kind === 'group' && owner.members.has('light') && owner.members.has('dark');
    return isByScheme ? memberValue(owner, this.isScheme('dark') ? 'dark' : 'light') : UNKNOWN;
  }

  private resultOf(call: NodeOf<'CallExpression'>, scope: Scope): StaticValue {
    const node = unwrap(call.callee);
    const name = scope.source.text.slice(...node.range);
    const specifier = name === 'require' ? fixedText(call.arguments[0]) : undefined;
    if (specifier !== undefined) return scope.source.require(specifier);

    const args = call.arguments.map((argument) => this.valueOf(argument, scope));
    let callee: StaticValue;
    if (is(node, 'MemberExpression')) {
      const owner = this.valueOf(node.object, scope);
      const result = callMethod(owner, keyOf(node) ?? '', args);
      if (result) return result;
      callee = this.memberOf(owner, node, scope);
    } else callee = this.valueOf(node, scope);

    if (callee.kind === 'function') return callee.call(args);
    const result =
      callee.kind === 'unknown' ? callKnownFunction(name, callee, args, this.libraries) : UNKNOWN;
    if (result.kind === 'group' && result.madeBy) this.noteTheme(result);
    return result;
  }

  /** A palette whose `mode` is left open has the library's colours for each scheme. */
  private noteTheme(theme: Group): void {
    this.madeThemes.push(theme);
    const palette = memberValue(theme, 'palette');
    const mode = palette.kind === 'group' ? palette.members.get('mode') : undefined;
    if (palette.kind === 'group' && mode?.value.kind === 'unknown')
      palette.members.set('mode', {
        ...mode,
        value: scalar(this.isScheme('dark') ? 'dark' : 'light'),
      });
  }

  /** To compare a setting with the name of a scheme is to ask for the scheme. */
  binary(
    { operator, left, right }: { operator: string; left: Node; right: Node },
    scope: Scope,
  ): StaticValue {
    const [first, second] = [this.valueOf(left, scope), this.valueOf(right, scope)];
    const isSetting = first.kind === 'unknown' || (first.kind === 'scalar' && first.isOverridable);
    const isComparison = isSetting && second.kind === 'scalar' && /^[=!]==?$/.test(operator);
    const holds = isComparison ? this.isScheme(second.value) : undefined;
    return holds === undefined
      ? applyBinary(operator, first, second)
      : scalar(holds === operator.startsWith('='));
  }

  private logical(
    { operator, left, right }: NodeOf<'LogicalExpression'>,
    scope: Scope,
  ): StaticValue {
    if (operator === '&&') {
      const truth = this.truthOf(left, scope);
      return truth ? this.valueOf(right, scope) : truth === false ? scalar(false) : UNKNOWN;
    }
    const value = this.valueOf(left, scope);
    if (value.kind === 'unknown') return overridable(this.valueOf(right, scope));
    const isNothing = isUndefined(value) || (value.kind === 'scalar' && value.value === null);
    return (operator === '??' ? isNothing : !truthOf(value)) ? this.valueOf(right, scope) : value;
  }
}
