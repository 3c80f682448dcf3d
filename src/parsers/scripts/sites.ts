import type { Excerpt } from '../excerpt.js';
import { isSvgPaint } from '../markup/attributes.js';
import type { NodeStream } from '../node-stream.js';
import type { Bindings } from './bindings.js';
import { CSS_IN_JS, DOM_STYLE, propertyOfKey, SX, type Flavour } from './flavours.js';
import type { Origin } from './follow.js';
import { findStyleApi } from './libraries.js';
import { textOf } from './literals.js';
import type { StyleReader } from './style-reader.js';
import {
  ancestorsOf,
  fixedText,
  is,
  isFunction,
  keyOf,
  unwrap,
  type Node,
  type NodeOf,
} from './tree.js';

export interface SiteContext {
  readonly stream: NodeStream;
  readonly bindings: Bindings;
  readonly styles: StyleReader;
  /** How the `style` prop behaves in this file. */
  readonly styleProp: Flavour;
  /** Takes the markup of an `html` template. */
  readonly addMarkup: (markup: Excerpt) => void;
}

const STYLE_TYPE =
  /\b(?:CSSProperties|CSSObject|CSS\.Properties|SxProps|(?:View|Text|Image)Style)\b(?!\s*\[['"])/;

const TAKES_PROPS = /(?:^|\.)(?:createElement|cloneElement|_?jsxs?)$|\.attrs$/;

const at = (node: Node): Origin => ({ node, trail: [] });

/** Reads the styles that a node holds, if it is a place where a script styles something. */
export function readSite(node: Node, context: SiteContext): void {
  if (is(node, 'JSXAttribute')) readAttribute(node, context);
  else if (is(node, 'TaggedTemplateExpression')) readApiUse(node.tag, [node.quasi], context);
  else if (is(node, 'CallExpression')) readCall(node, context);
  else if (is(node, 'AssignmentExpression')) readAssignment(node, context);
  else if (is(node, 'Property')) readPropsEntry(node, context);
  else if (is(node, 'JSXElement')) readStyleElement(node, context);
  else readTypedStyle(node, context);
}

function readAttribute(
  { name, value, parent }: NodeOf<'JSXAttribute'>,
  context: SiteContext,
): void {
  const { styles, styleProp, stream, bindings } = context;
  if (!value || !is(name, 'JSXIdentifier')) return;
  const tag = is(parent.name, 'JSXIdentifier') ? parent.name.name : '';
  const isNativeStyle = styleProp.numbers === 'native' && /[a-z]Style$/.test(name.name);

  if (name.name === 'style' || isNativeStyle) styles.readStyleProp(at(value), styleProp);
  else if (name.name === 'css') styles.readStyle(at(value), CSS_IN_JS);
  else if (/^sx$|[a-z]Sx$/.test(name.name)) styles.readStyle(at(value), SX);
  else if (/^(?:class|tw|classList|\w*[cC]lassNames?)$/.test(name.name))
    styles.readClassNames(at(value));
  else if (name.name === 'styles') {
    const imported = bindings.topLevel(tag)?.imported;
    const isGlobal =
      /^@(?:emotion|mui)\//.test(imported?.source ?? '') &&
      /Global/.test(`${imported?.source ?? ''}${imported?.name ?? ''}`);
    if (isGlobal) styles.readStyle(at(value), CSS_IN_JS);
  } else {
    const property = propertyOfKey(name.name, DOM_STYLE);
    if (isSvgPaint(stream, tag, property))
      styles.readValue(property, at(value), { ...styleProp, numbers: 'unitless' });
  }
}

/** A style among props that are an object: `slotProps={{ paper: { sx } }}`, `h('p', { style })`. */
function readPropsEntry(
  entry: NodeOf<'Property'>,
  { styles, stream, styleProp }: SiteContext,
): void {
  const key = keyOf(entry);
  if ((key !== 'sx' && key !== 'style') || !is(entry.parent, 'ObjectExpression')) return;
  const outerNodes = [...ancestorsOf(entry.parent)];

  if (key === 'sx') {
    const owner = outerNodes.find((node) => !is(node, 'ObjectExpression', 'Property'));
    if (is(owner, 'JSXExpressionContainer')) styles.readStyle(at(entry.value), SX);
    return;
  }
  const owner = outerNodes.find((node) => !is(node, 'ArrowFunctionExpression'));
  const callee = is(owner, 'CallExpression') ? stream.text.slice(...owner.callee.range) : '';
  if (callee === 'h') styles.readStyle(at(entry.value), DOM_STYLE);
  else if (TAKES_PROPS.test(callee) || is(owner, 'JSXSpreadAttribute'))
    styles.readStyleProp(at(entry.value), styleProp);
}

function readStyleElement(
  { openingElement, children }: NodeOf<'JSXElement'>,
  context: SiteContext,
): void {
  if (!is(openingElement.name, 'JSXIdentifier') || openingElement.name.name !== 'style') return;
  for (const child of children) context.styles.readStyle(at(child), inDocument(context));
}

function readCall(call: NodeOf<'CallExpression'>, context: SiteContext): void {
  const { styles } = context;
  const callee = unwrap(call.callee);
  const method = is(callee, 'MemberExpression') ? keyOf(callee) : undefined;
  const [first, second] = call.arguments;

  if (
    method === 'setProperty' &&
    first &&
    second &&
    is(callee, 'MemberExpression') &&
    isInlineStyle(callee.object)
  ) {
    const property = styles.constantText(at(first));
    if (property !== undefined) styles.readValue(property, at(second), inDocument(context));
  } else if (method === 'setAttribute' && second && fixedText(first) === 'style') {
    styles.readStyle(at(second), inDocument(context));
  } else if (method === 'assign' && first && isInlineStyle(first)) {
    for (const source of call.arguments.slice(1)) styles.readStyle(at(source), inDocument(context));
  } else {
    readApiUse(callee, call.arguments, context);
  }
}

function readApiUse(callee: Node, args: readonly Node[], context: SiteContext): void {
  const { stream, bindings, styles } = context;
  const api =
    args.length > 0 ? findStyleApi(callee, bindings, stream.settings.wrappers ?? []) : undefined;
  if (!api) return;

  for (const argument of args) {
    const origin = at(is(argument, 'SpreadElement') ? argument.argument : argument);
    if (api.kind === 'classes') styles.readClassNames(origin);
    else if (api.kind === 'sheet') styles.readSheet(origin, api.flavour);
    else if (api.kind !== 'html') styles.readStyle(origin, api.flavour);
    else {
      const markup = textOf(argument, stream.text);
      if (markup) context.addMarkup(markup);
    }
  }
}

function readAssignment(
  { left, right, operator }: NodeOf<'AssignmentExpression'>,
  context: SiteContext,
): void {
  const target = unwrap(left);
  if (!is(target, 'MemberExpression') || !isInlineStyle(target.object)) return;
  const key = keyOf(target);
  const flavour = inDocument(context);

  if (key === 'cssText') context.styles.readStyle(at(right), flavour);
  else if (key !== undefined && operator !== '+=')
    context.styles.readValue(propertyOfKey(key, flavour), at(right), flavour);
}

function isInlineStyle(node: Node): boolean {
  const style = unwrap(node);
  return is(style, 'MemberExpression') && keyOf(style) === 'style';
}

function inDocument({ styleProp }: SiteContext): Flavour {
  return { ...DOM_STYLE, noVariables: styleProp.noVariables };
}

/** A constant, a cast or a function whose type says that it is a style. */
function readTypedStyle(node: Node, context: SiteContext): void {
  const typed = typedValueOf(node);
  const type = typed && context.stream.text.slice(...typed.type.range);
  if (!typed || !type || !STYLE_TYPE.test(type) || type.includes('=>') || isInStyleAttribute(node))
    return;

  const declarator = is(node, 'VariableDeclarator') ? node : node.parent;
  const id = is(declarator, 'VariableDeclarator') ? declarator.id : undefined;
  const binding = is(id, 'Identifier') ? context.bindings.resolve(id) : undefined;
  const origin = { node: typed.value, trail: binding ? [{ binding }] : [] };

  const flavour = type.includes('SxProps')
    ? SX
    : type.includes('CSSObject')
      ? CSS_IN_JS
      : context.styleProp;
  if (/^Record<|^\{\s*\[/.test(type)) context.styles.readSheet(origin, flavour);
  else if (!type.startsWith('{')) context.styles.readStyle(origin, flavour);
}

function typedValueOf(node: Node): { type: Node; value: Node } | undefined {
  if (is(node, 'TSAsExpression', 'TSSatisfiesExpression'))
    return { type: node.typeAnnotation, value: node.expression };
  if (isFunction(node))
    return node.returnType && { type: node.returnType.typeAnnotation, value: node };
  if (!is(node, 'VariableDeclarator') || !node.init || !node.id.typeAnnotation) return undefined;
  return { type: node.id.typeAnnotation.typeAnnotation, value: node.init };
}

/** There the attribute says how the object is read, whatever it is cast to. */
function isInStyleAttribute({ parent }: Node): boolean {
  const attribute = parent?.parent;
  return (
    is(attribute, 'JSXAttribute') &&
    is(attribute.name, 'JSXIdentifier') &&
    ['style', 'sx', 'css'].includes(attribute.name.name)
  );
}
