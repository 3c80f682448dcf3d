import type { Fix } from '../../edits.js';
import type { StackSyntax, ThemeSupply } from '../../stack-syntax.js';
import type { Bindings } from '../bindings.js';
import { findStyleApi } from '../libraries.js';
import { ancestorsOf, is, isFunction, keyOf, unwrap, type Node, type NodeOf } from '../tree.js';

/** A name through which a function can read the theme. */
export interface ThemeParameter {
  /** Nothing if the function has yet to take it, by `addition`. */
  readonly id?: NodeOf<'Identifier'>;
  readonly addition?: Fix;
  readonly text: string;
  readonly supply: ThemeSupply;
}

/** Something calls the functions in `sx`, and nothing shows what. */
const UNKNOWN_SUPPLY: ThemeSupply = { library: 'sx', modules: /$^/, callsSx: true };

/** Knows which functions and hooks of one file a library hands its theme to. */
export class ThemeFunctions {
  private readonly supplies: readonly ThemeSupply[];

  constructor(
    private readonly bindings: Bindings,
    private readonly syntax: readonly StackSyntax[],
  ) {
    this.supplies = syntax.flatMap(({ theme }) => theme ?? []);
  }

  /** The library that calls the functions among a template's holes, or a call's arguments, with the props. */
  callerOfFunctionsIn(styles: Node | undefined): ThemeSupply | undefined {
    const tagged = is(styles, 'TemplateLiteral') ? styles.parent : undefined;
    const callee = is(tagged, 'TaggedTemplateExpression')
      ? tagged.tag
      : is(styles, 'CallExpression')
        ? styles.callee
        : undefined;
    const root = callee && rootOf(callee);
    const imported = root && this.bindings.resolve(root)?.imported;
    const supply = this.supplyOf(imported?.source);
    if (!callee || !supply?.propsTags) return undefined;
    const isCalled =
      supply.propsTags.includes(imported?.name ?? '') ||
      findStyleApi(callee, this.bindings, this.syntax)?.kind === 'styled';
    return isCalled ? supply : undefined;
  }

  /** How a function that a library calls for styles can read the theme. */
  parameterOf(node: Node): ThemeParameter | undefined {
    if (!isFunction(node)) return undefined;
    const [param] = node.params;
    // A type that is written out may leave the theme out.
    if (!is(param, 'Identifier', 'ObjectPattern') || param.typeAnnotation) return undefined;

    const supply = this.callerOfFunctionsIn(node.parent);
    if (supply) return memberOfParameter(param, 'theme', supply);

    const callback = this.callbackOf(node);
    if (callback)
      return (
        memberOfParameter(param, callback.key, callback.supply) ??
        addedTo(param, callback.key, callback.supply)
      );
    const caller = this.supplies.find(({ callsSx }) => callsSx) ?? UNKNOWN_SUPPLY;
    return isSxValue(node) ? memberOfParameter(param, '', caller) : undefined;
  }

  /** The library that has handed a name its value, as a parameter or from a hook. */
  supplyBehind(id: NodeOf<'Identifier'>, value: Node | undefined): ThemeSupply | undefined {
    if (!value) {
      const owner = [...ancestorsOf(id)].find(isFunction);
      return owner && this.parameterOf(owner)?.supply;
    }
    const call = unwrap(value);
    const hook =
      is(call, 'CallExpression') && is(call.callee, 'Identifier')
        ? this.bindings.resolve(call.callee)?.imported
        : undefined;
    const supply = this.supplyOf(hook?.source);
    return supply?.hooks?.[hook?.name ?? ''] === '' ? supply : undefined;
  }

  /** The library that calls a function with the theme, and the member of the argument that is the theme. */
  private callbackOf({ parent }: Node): { supply: ThemeSupply; key: string } | undefined {
    const isCall = is(parent, 'CallExpression') && is(parent.callee, 'Identifier');
    const root = isCall ? rootOf(parent) : undefined;
    const imported = root && this.bindings.resolve(root)?.imported;
    const supply = this.supplyOf(imported?.source);
    const key = supply?.callbacks?.[imported?.name ?? ''];
    return supply && typeof key === 'string' ? { supply, key } : undefined;
  }

  private supplyOf(specifier: string | undefined): ThemeSupply | undefined {
    return specifier === undefined
      ? undefined
      : this.supplies.find(({ modules }) => modules.test(specifier));
  }
}

type Parameter = NodeOf<'Identifier' | 'ObjectPattern'>;

/** With no key, the parameter itself is the theme. */
function memberOfParameter(
  param: Parameter,
  key: string,
  supply: ThemeSupply,
): ThemeParameter | undefined {
  if (is(param, 'Identifier'))
    return { id: param, text: key === '' ? param.name : `${param.name}.${key}`, supply };
  const id = param.properties.find((entry) => is(entry, 'Property') && keyOf(entry) === key)?.value;
  return is(id, 'Identifier') ? { id, text: id.name, supply } : undefined;
}

/** `({ css })` becomes `({ css, token })`. */
function addedTo(param: Parameter, key: string, supply: ThemeSupply): ThemeParameter | undefined {
  const entries = is(param, 'ObjectPattern') ? param.properties : [];
  const end = entries.at(-1)?.range[1];
  const isPlain = entries.every((entry) => is(entry, 'Property') && keyOf(entry) !== key);
  return key === '' || end === undefined || !isPlain
    ? undefined
    : { text: key, addition: { range: [end, end], text: `, ${key}` }, supply };
}

/** The identifier that a chain of members and calls starts with. */
export function rootOf(expression: Node): NodeOf<'Identifier'> | undefined {
  const node = unwrap(expression);
  if (is(node, 'MemberExpression')) return rootOf(node.object);
  if (is(node, 'CallExpression')) return rootOf(node.callee);
  return is(node, 'Identifier') ? node : undefined;
}

function isSxValue(node: Node): boolean {
  let outer = node.parent;
  while (is(outer, 'Property', 'ObjectExpression', 'ArrayExpression', 'JSXExpressionContainer'))
    outer = outer.parent;
  return is(outer, 'JSXAttribute') && is(outer.name, 'JSXIdentifier') && outer.name.name === 'sx';
}
