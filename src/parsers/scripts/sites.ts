import type { ClassContext } from '../classes/class-list.js';
import type { Excerpt } from '../excerpt.js';
import { isSvgPaint } from '../markup/attributes.js';
import type { NodeStream } from '../node-stream.js';
import type { Block } from '../site.js';
import type { Bindings } from './bindings.js';
import {
  below,
  CSS_IN_JS,
  DOM_STYLE,
  propertyOfKey,
  NATIVE,
  SX,
  withTraits,
  type Flavour,
} from './flavours.js';
import type { Origin } from './follow.js';
import { ANY_PAINT, handedOver, isColorProp } from './handed-colors.js';
import { findStyleApi, type PropFlavours } from './libraries.js';
import { textOf } from './literals.js';
import { isLooseClassList } from './loose-classes.js';
import { blockAt, placedAt, placeOfElement } from './placing.js';
import { CLASS_SITE, SITE_NAMES } from './site-names.js';
import { findStyledComponents, originOfTag } from './style-props.js';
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
  readonly props: PropFlavours;
  /** Takes the markup of an `html` template. */
  readonly addMarkup: (markup: Excerpt) => void;
}

const TAKES_PROPS = /(?:^|\.)(?:createElement|cloneElement|_?jsxs?)$|\.attrs$/;

const at = (node: Node): Origin => ({ node, trail: [] });

type SiteReaders = {
  readonly [Type in `${Node['type']}`]?: (node: NodeOf<Type>, context: SiteContext) => void;
};

/** The kinds of node in which a script can style something. */
const READERS: SiteReaders = {
  JSXAttribute: readAttribute,
  JSXElement: readStyleElement,
  TaggedTemplateExpression: ({ tag, quasi }, context) => readApiUse(tag, [quasi], context),
  CallExpression: readCall,
  AssignmentExpression: readAssignment,
  Property: readPropsEntry,
  TSAsExpression: readTypedStyle,
  TSSatisfiesExpression: readTypedStyle,
  VariableDeclarator: readTypedStyle,
  FunctionDeclaration: readTypedStyle,
  FunctionExpression: readTypedStyle,
  ArrowFunctionExpression: readTypedStyle,
};

/** Reads the styles that a node holds, if it is a place where a script styles something. */
export function readSite(node: Node, context: SiteContext): void {
  const read = READERS[node.type] as ((node: Node, context: SiteContext) => void) | undefined;
  read?.(node, context);
}

/** Reads a text as classes if it can be nothing else. Those of a known place have been read by now. */
export function readLooseClasses(node: Node, context: SiteContext): void {
  const { text, settings } = context.stream;
  const isText =
    is(node, 'TemplateLiteral') || (is(node, 'Literal') && typeof node.value === 'string');
  if (isText && settings.tailwind && isLooseClassList(node, text, settings.tailwind))
    context.styles.readClassNames(at(node), classesAt(node, context));
}

function readAttribute(attribute: NodeOf<'JSXAttribute'>, context: SiteContext): void {
  const { name, value, parent } = attribute;
  const { styles, props, stream } = context;
  if (!value || !is(name, 'JSXIdentifier')) return;
  const tag = is(parent.name, 'JSXIdentifier') ? parent.name.name : '';
  const isNativeStyle =
    props.style.numbers === 'native' && SITE_NAMES.nativeStyle.name.test(name.name);
  const here = (flavour: Flavour): Flavour => ({
    ...flavour,
    ...placeOfElement(parent, stream.text),
  });

  if (SITE_NAMES.style.name.test(name.name) || isNativeStyle)
    styles.readStyleProp(at(value), here(props.style));
  else if (name.name === 'css') styles.readStyle(at(value), here(props.css));
  else if (SITE_NAMES.sx.name.test(name.name)) styles.readStyle(at(value), here(props.sx));
  else if (CLASS_SITE.name.test(name.name)) {
    styles.readClassNames(at(value), classesAt(attribute, context));
  } else {
    const property = propertyOfKey(name.name, DOM_STYLE);
    if (isSvgPaint(stream, tag, property))
      styles.readValue(property, at(value), here(inDocument(context)));
    else readComponentProp(name.name, value, parent, context);
  }
}

function readComponentProp(
  prop: string,
  value: Node,
  element: NodeOf<'JSXOpeningElement'>,
  { styles, stream, bindings, props }: SiteContext,
): void {
  const component = originOfTag(element.name, bindings);
  if (!component) return;
  const here = (flavour: Flavour): Flavour => {
    const { block, traits } = placeOfElement(element, stream.text);
    return withTraits({ ...flavour, block }, traits);
  };

  for (const { flavour, propertyOf, styleOf } of findStyledComponents(component, stream.syntax)) {
    const style = styleOf?.(prop, component);
    if (style === 'global') {
      styles.readStyle(at(value), CSS_IN_JS);
      return;
    }
    if (props.style.numbers === 'native') continue;
    const property = propertyOf?.(prop, component);
    if (property) {
      styles.readValue(property, at(value), here(flavour));
      return;
    }
    if (style) {
      styles.readStyle(at(value), below(prop, here(flavour)));
      return;
    }
  }
  if (isColorProp(component, prop))
    styles.readValue(ANY_PAINT, at(value), handedOver(placeOfElement(element, stream.text)));
}

/** Most lists hold nothing to read, so their block is worked out only when one does. */
function classesAt(node: Node, { stream }: SiteContext): ClassContext {
  let block: Block | undefined;
  return {
    get block() {
      return (block ??= blockAt(node));
    },
    neighbours: stream.text.slice(...node.range),
    outerTags: () =>
      [...ancestorsOf(node)].flatMap((outer) =>
        is(outer, 'JSXElement') ? stream.text.slice(...outer.openingElement.range) : [],
      ),
  };
}

/** A style among props that are an object: `slotProps={{ paper: { sx } }}`, `h('p', { style })`. */
function readPropsEntry(entry: NodeOf<'Property'>, { styles, stream, props }: SiteContext): void {
  const key = keyOf(entry);
  if ((key !== 'sx' && key !== 'style') || !is(entry.parent, 'ObjectExpression')) return;
  const outerNodes = [...ancestorsOf(entry.parent)];

  if (key === 'sx') {
    const owner = outerNodes.find((node) => !is(node, 'ObjectExpression', 'Property'));
    if (is(owner, 'JSXExpressionContainer'))
      styles.readStyle(at(entry.value), placedAt(entry, props.sx));
    return;
  }
  const owner = outerNodes.find((node) => !is(node, 'ArrowFunctionExpression'));
  const callee = is(owner, 'CallExpression') ? stream.text.slice(...owner.callee.range) : '';
  if (callee === 'h') styles.readStyle(at(entry.value), placedAt(entry, DOM_STYLE));
  else if (TAKES_PROPS.test(callee) || is(owner, 'JSXSpreadAttribute'))
    styles.readStyleProp(at(entry.value), placedAt(entry, props.style));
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
    if (property !== undefined)
      styles.readValue(property, at(second), onElement(callee.object, context));
  } else if (method === 'setAttribute' && second && fixedText(first) === 'style') {
    styles.readStyle(at(second), onElement(callee, context));
  } else if (method === 'assign' && first && isInlineStyle(first)) {
    const flavour = onElement(first, context);
    for (const source of call.arguments.slice(1)) styles.readStyle(at(source), flavour);
  } else {
    readApiUse(callee, call.arguments, context);
  }
}

function readApiUse(callee: Node, args: readonly Node[], context: SiteContext): void {
  const { stream, bindings, styles } = context;
  const api =
    args.length > 0
      ? findStyleApi(callee, bindings, stream.syntax, stream.settings.wrappers)
      : undefined;
  if (!api) return;
  const classes = classesAt(callee.parent ?? callee, context);
  const flavour = api.kind === 'classes' ? api.flavour : flavourOfApi(callee, api.flavour, context);

  for (const argument of args) {
    const origin = at(is(argument, 'SpreadElement') ? argument.argument : argument);
    if (api.kind === 'classes') styles.readClassNames(origin, classes);
    else if (api.kind === 'sheet') styles.readSheet(origin, flavour);
    else if (api.kind !== 'html') styles.readStyle(origin, flavour);
    else {
      const markup = textOf(argument, stream.text);
      if (markup) context.addMarkup(markup);
    }
  }
}

/** A team's own `sx` has the keys of its library, and a package for React Native has no other styles. */
function flavourOfApi(callee: Node, flavour: Flavour, { props, stream }: SiteContext): Flavour {
  const own = stream.settings.isNative ? NATIVE : flavour === SX ? props.sx : flavour;
  // The selectors of a global style are whole, and stand below no component.
  return /global/i.test(stream.text.slice(...callee.range)) ? own : placedAt(callee, own);
}

function readAssignment(
  { left, right, operator }: NodeOf<'AssignmentExpression'>,
  context: SiteContext,
): void {
  const target = unwrap(left);
  if (!is(target, 'MemberExpression') || !isInlineStyle(target.object)) return;
  const key = keyOf(target);
  const flavour = onElement(target.object, context);

  if (key === 'cssText') context.styles.readStyle(at(right), flavour);
  else if (key !== undefined && operator !== '+=')
    context.styles.readValue(propertyOfKey(key, flavour), at(right), flavour);
}

function isInlineStyle(node: Node): boolean {
  const style = unwrap(node);
  return is(style, 'MemberExpression') && keyOf(style) === 'style';
}

function inDocument({ props }: SiteContext): Flavour {
  return { ...DOM_STYLE, traits: props.style.numbers === 'native' ? ['native'] : [] };
}

/** For the inline style of the element that an expression starts with. */
function onElement(expression: Node, context: SiteContext): Flavour {
  const code = context.stream.text.slice(...expression.range);
  const top = /\bdocument\.(documentElement|body)\.\w+$/.exec(code)?.[1];
  const block = top ? { prelude: top === 'body' ? 'body' : 'html' } : blockAt(expression);
  return { ...inDocument(context), block };
}

/** A constant, a cast or a function whose type says that it is a style. */
function readTypedStyle(node: Node, context: SiteContext): void {
  const typed = typedValueOf(node);
  const type = typed && context.stream.text.slice(...typed.type.range);
  if (
    !typed ||
    !type ||
    !SITE_NAMES.type.name.test(type) ||
    type.includes('=>') ||
    isInStyleAttribute(node)
  )
    return;

  const declarator = is(node, 'VariableDeclarator') ? node : node.parent;
  const id = is(declarator, 'VariableDeclarator') ? declarator.id : undefined;
  const binding = is(id, 'Identifier') ? context.bindings.resolve(id) : undefined;
  const origin = { node: typed.value, trail: binding ? [{ binding }] : [] };

  const { sx, style } = context.props;
  const flavour = placedAt(
    node,
    type.includes('SxProps') ? sx : type.includes('CSSObject') ? CSS_IN_JS : style,
  );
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
