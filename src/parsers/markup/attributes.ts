import type { Range } from '../../text/range.js';
import type { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import type { Attribute, Element } from '../nodes.js';
import type { Flavour } from '../scripts/flavours.js';
import { findStyledComponents } from '../scripts/style-props.js';
import type { StyleReader } from '../scripts/style-reader.js';
import { blockOfTag } from '../site.js';

const SVG_ELEMENTS =
  /^(?:svg|g|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|use|stop|fe[A-Z]\w+)$/;
const PAINT_ATTRIBUTES = /^(?:fill|stroke|color|(?:stop|flood|lighting)-color)$/;

/** How far into a tag its classes are looked for. */
const TAG_REACH = 1000;

/** Logos and illustrations have their own colours, so these count only on request. */
export function isSvgPaint({ settings }: NodeStream, tag: string, attribute: string): boolean {
  return Boolean(settings.svgPaint) && SVG_ELEMENTS.test(tag) && PAINT_ATTRIBUTES.test(attribute);
}

/** Besides `class`, a component's own `icon-class` or `wrapperClass`. */
export function holdsClasses(attribute: string): boolean {
  return (
    /^(?:class|CLASS|[a-z][\w-]*(?:-class|Class)(?:es)?)$/.test(attribute) &&
    !/^(?:ng|v-|data-|x-)/.test(attribute)
  );
}

export function holdsStyles(stream: NodeStream, tag: string, attribute: string): boolean {
  return (
    /^style$/i.test(attribute) || holdsClasses(attribute) || isSvgPaint(stream, tag, attribute)
  );
}

/** What an attribute of a library's component sets, and how. */
export function findStyleProp(
  { syntax }: NodeStream,
  tag: string,
  attribute: string,
): { property: string; flavour: Flavour } | undefined {
  const component = { source: '', name: tag };
  for (const { flavour, propertyOf } of findStyledComponents(component, syntax)) {
    const property = propertyOf?.(
      attribute.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
      component,
    );
    if (property !== undefined) return { property, flavour };
  }
  return undefined;
}

/** Reads an attribute for which `holdsStyles` is true. */
export function readStyleAttribute(
  styles: StyleReader,
  name: string,
  value: Excerpt,
  flavour: Flavour,
): void {
  if (name.toLowerCase() === 'style') styles.readCss(value, flavour);
  else if (holdsClasses(name))
    styles.readClassText(value, { block: flavour.block ?? { prelude: '' } });
  else styles.declare({ property: name, value }, flavour);
}

/** The flavour for the styles of a tag, whose source starts at `start`. */
export function onTag(flavour: Flavour, name: string, source: string, start: number): Flavour {
  const opening = source.slice(start, start + TAG_REACH).split(/(?<!=)>/, 1)[0] ?? '';
  return { ...flavour, block: blockOfTag(name, /\sclass=["']([^"']*)/i.exec(opening)?.[1]) };
}

/** The node for a tag of a language whose parser gives only the range of the whole element. */
export function toElement(
  source: string,
  name: string,
  range: Range,
  attributes: readonly Attribute[],
): Element {
  const [start, end] = range;
  const closingStart = source.lastIndexOf('<', end - 1);
  const closing = /^<\/([^\s>]+)\s*>$/.exec(source.slice(closingStart, end))?.[1];
  const isClosed = closing?.toLowerCase() === name.toLowerCase();
  return {
    type: 'Element',
    name,
    range,
    nameRange: [start + 1, start + 1 + name.length],
    closingNameRange: isClosed ? [closingStart + 2, closingStart + 2 + name.length] : undefined,
    attributes,
  };
}

/** The range of an attribute's value inside its quotes, given the range of the whole attribute. */
export function valueRangeOf(source: string, [start, end]: Range): Range | undefined {
  const head = /^[^=]+=\s*(["']?)/.exec(source.slice(start, end));
  return head ? [start + head[0].length, end - (head[1]?.length ?? 0)] : undefined;
}

/** The text of an expression that is one plain string. */
export function quotedText(source: string, [start, end]: Range): Attribute['value'] {
  const text = /^(['"`])([^'"`\\$]*)\1$/.exec(source.slice(start, end))?.[2];
  return text === undefined ? undefined : { text, range: [start + 1, end - 1] };
}
