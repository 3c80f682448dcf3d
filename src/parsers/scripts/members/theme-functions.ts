import type { ThemeLibrary } from '../../edits.js';
import type { Bindings } from '../bindings.js';
import { findStyleApi } from '../libraries.js';
import { is, isFunction, keyOf, unwrap, type Node, type NodeOf } from '../tree.js';

const LIBRARIES: readonly (readonly [RegExp, ThemeLibrary])[] = [
  [/^styled-components(?:\/|$)/, 'styled-components'],
  [/^@emotion\/(?!css)/, 'emotion'],
  [/^@(?:mui|material-ui)\//, 'mui'],
];

export function libraryOf(specifier: string | undefined): ThemeLibrary | undefined {
  return LIBRARIES.find(([pattern]) => pattern.test(specifier ?? ''))?.[1];
}

/** The identifier that a chain of members and calls starts with. */
export function rootOf(expression: Node): NodeOf<'Identifier'> | undefined {
  const node = unwrap(expression);
  if (is(node, 'MemberExpression')) return rootOf(node.object);
  if (is(node, 'CallExpression')) return rootOf(node.callee);
  return is(node, 'Identifier') ? node : undefined;
}

/** The library that calls the functions among a template's holes, or a call's arguments, with the props. */
export function callerOfFunctionsIn(
  styles: Node | undefined,
  bindings: Bindings,
): ThemeLibrary | undefined {
  const tagged = is(styles, 'TemplateLiteral') ? styles.parent : undefined;
  const callee = is(tagged, 'TaggedTemplateExpression')
    ? tagged.tag
    : is(styles, 'CallExpression')
      ? styles.callee
      : undefined;
  const root = callee && rootOf(callee);
  const imported = root && bindings.resolve(root)?.imported;
  const library = libraryOf(imported?.source);
  if (!callee || !library) return undefined;

  // Emotion's `css` and all `keyframes` print a function as text.
  const isMixin =
    library === 'styled-components' && /^(?:css|createGlobalStyle)$/.test(imported?.name ?? '');
  return isMixin || findStyleApi(callee, bindings, [])?.kind === 'styled' ? library : undefined;
}

/** How a function that a library calls for styles can read the theme. */
export function themeParameterOf(
  node: Node,
  bindings: Bindings,
): { id: NodeOf<'Identifier'>; text: string; library: ThemeLibrary } | undefined {
  if (!isFunction(node)) return undefined;
  const [param] = node.params;
  // A type that is written out may leave the theme out.
  if (!is(param, 'Identifier', 'ObjectPattern') || param.typeAnnotation) return undefined;

  const library = callerOfFunctionsIn(node.parent, bindings);
  if (!library)
    return is(param, 'Identifier') && isSxValue(node)
      ? { id: param, text: param.name, library: 'mui' }
      : undefined;
  if (is(param, 'Identifier')) return { id: param, text: `${param.name}.theme`, library };
  const id = param.properties.find(
    (entry) => is(entry, 'Property') && keyOf(entry) === 'theme',
  )?.value;
  return is(id, 'Identifier') ? { id, text: id.name, library } : undefined;
}

function isSxValue(node: Node): boolean {
  let outer = node.parent;
  while (is(outer, 'Property', 'ObjectExpression', 'ArrayExpression', 'JSXExpressionContainer'))
    outer = outer.parent;
  return is(outer, 'JSXAttribute') && is(outer.name, 'JSXIdentifier') && outer.name.name === 'sx';
}
