import type { ComponentOrigin } from '../stack-syntax.js';
import { withTraits, type Flavour } from './flavours.js';
import { SITE_NAMES } from './site-names.js';
import { is, keyOf, unwrap, type Node } from './tree.js';

/** The property that a colour is read as when nothing says what it will paint. */
export const ANY_PAINT = 'fill';

const DRAWING_SOURCE = /svg/i;
const DRAWING_TAG = /^(?:Svg|G|Path|Rect|Circle|Ellipse|Polygon|Polyline|Stop|motion|m|animated)$/;

/** Those of polished, chroma, tinycolor, color, colord and their like. */
const COLOR_FUNCTION =
  /^(?:transparentize|opacify|alpha|fade|darken|lighten|emphasize|(?:de)?saturate|mix|tint|shade|rgba|chroma|tinycolor|Color|colord)$/;

/** For a colour that other code is given. A word there may be a name of that code's own. */
export function handedOver({ block }: Pick<Flavour, 'block'>): Flavour {
  return withTraits({ numbers: 'unitless', keys: 'yes', block }, ['handed-over']);
}

/** The shapes of a drawing are left out, as they are in SVG itself. */
export function isColorProp({ source, name }: ComponentOrigin, prop: string): boolean {
  return (
    SITE_NAMES.color.name.test(prop) && !DRAWING_SOURCE.test(source) && !DRAWING_TAG.test(name)
  );
}

/** The arguments of the colour functions in a chain of calls. */
export function argumentsOfColorCall(node: Node): Node[] {
  if (!is(node, 'CallExpression')) return [];
  const callee = unwrap(node.callee);
  const isMethod = is(callee, 'MemberExpression');
  const name = isMethod ? keyOf(callee) : is(callee, 'Identifier') ? callee.name : undefined;
  return [
    ...(isMethod ? argumentsOfColorCall(unwrap(callee.object)) : []),
    ...(COLOR_FUNCTION.test(name ?? '') ? node.arguments : []),
  ];
}
