import { hasRoles } from '../../values/properties.js';
import type { ComponentOrigin, StackSyntax, StyledComponents } from '../stack-syntax.js';
import type { Bindings } from './bindings.js';
import { propertyOfKey, SX } from './flavours.js';
import { is, type Node } from './tree.js';

export function originOfTag(tag: Node, bindings: Bindings): ComponentOrigin | undefined {
  let [root, member] = [tag, ''];
  while (is(root, 'JSXMemberExpression')) [root, member] = [root.object, root.property.name];
  if (!is(root, 'JSXIdentifier') || (member === '' && !/^[A-Z]/.test(root.name))) return undefined;

  const { source = '', name = root.name } = bindings.topLevel(root.name)?.imported ?? {};
  if (name === 'default') return { source, name: source.replace(/^.*\//, '') };
  return { source, name: name === '*' ? member : name };
}

/** What the libraries say of a component's props. */
export function findStyledComponents(
  { source }: ComponentOrigin,
  syntax: readonly StackSyntax[],
): StyledComponents[] {
  return syntax.flatMap(({ components }) =>
    components && (components.modules?.test(source) ?? source === '') ? components : [],
  );
}

/** The property of a prop in the manner of System UI, which has one for nearly all of CSS. */
export function systemProperty(prop: string, { name }: ComponentOrigin): string | undefined {
  if (prop === 'spacing') return /^[HV]?Stack$/.test(name) ? 'gap' : undefined;
  const property = propertyOfKey(prop, SX);
  return hasRoles(property) ? property : undefined;
}
