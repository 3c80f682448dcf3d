import type { Element, RuleContext } from '../../src/engine/rule-api.js';
import { classesOf, hasText, lineageOf, toBoxes, type Box } from './boxes.js';
import { ElementPaints } from './element-paints.js';
import { isWithin, type Layer, type Paint } from './paints.js';
import type { Pair } from './pairs.js';

/** The browser or a reset gives these colours of their own, or they show no text. */
const SELF_PAINTED =
  /^(?:button|input|select|option|textarea|dialog|mark|svg|style|script|title|video|canvas|code|pre|kbd)$/;
const CONTROL = /(?:Input|Textarea|Trigger)$/;
const SCOPING_CLASS = /^(?:dark|light)$|(?:\[&|\*)\S*:\S*(?:text|bg)-/;
const OFF_THE_FLOW = /^(?:absolute|fixed)$/;

/** The text of each element of a template, on the nearest background above it. */
export class ElementPairs {
  private readonly boxes: readonly Box[];
  private readonly paints: ElementPaints;

  constructor(
    elements: readonly Element[],
    paints: readonly Paint[],
    private readonly context: RuleContext,
  ) {
    this.boxes = toBoxes(elements);
    this.paints = new ElementPaints(paints, context);
  }

  all(): Pair[] {
    return this.boxes.flatMap((box) => {
      if (!hasText(box, this.context.sourceText)) return [];
      const text = this.nearest(box, 'text');
      const background = text && this.nearest(box, 'background');
      if (!background || isCovered(box, background.box) || isScoped(box)) return [];
      const classes = [text, background].flatMap((found) => classesOf(found.box.element));
      return { text: text.paint, background: background.paint, classes };
    });
  }

  /** Whether the element that has a paint is in a theme of its own, or is a control that may paint itself in the dark. */
  mayOverride({ range, layer }: Paint): boolean {
    const box = this.boxes.findLast(({ element }) => isWithin(range, element.range));
    if (!box) return false;
    const { name, attributes } = box.element;
    const isControl = CONTROL.test(name) || attributes.some((item) => item.name === 'variant');
    return isScoped(box) || (layer === 'background' && isControl);
  }

  private nearest(start: Box, layer: Layer): { paint: Paint; box: Box } | undefined {
    for (const box of lineageOf(start)) {
      const verdict = this.paints.verdictOn(box.element, layer);
      if (verdict === 'unknown') return undefined;
      if (verdict !== 'inherits') return { paint: verdict, box };
      if (!passesOn(box.element, layer)) return undefined;
    }
    return undefined;
  }
}

/** Whether an element that sets no colour has that of the one above it. */
function passesOn(element: Element, layer: Layer): boolean {
  const { name } = element;
  const isComponent = !/^[a-z][a-z\d]*$/.test(name) || name === 'slot';
  if (isComponent || SELF_PAINTED.test(name)) return false;
  return layer === 'text'
    ? name !== 'a'
    : !classesOf(element).some((item) => OFF_THE_FLOW.test(item));
}

/** Whether an element, or one above it, sets a theme or colours its descendants. */
function isScoped(box: Box): boolean {
  return lineageOf(box).some(
    ({ element }) =>
      classesOf(element).some((name) => SCOPING_CLASS.test(name)) ||
      element.attributes.some(({ name }) => /theme/i.test(name)),
  );
}

/** Whether a picture or a veil may lie between an element and a background above it. */
function isCovered(box: Box, ground: Box): boolean {
  const lineage = lineageOf(box);
  return lineage
    .slice(1, lineage.indexOf(ground) + 1)
    .flatMap(({ children }) => children.filter((child) => !lineage.includes(child)))
    .some(
      ({ element }) =>
        classesOf(element).includes('absolute') ||
        element.attributes.some(({ name }) => name === 'fill'),
    );
}
