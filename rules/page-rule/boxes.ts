import type { Element } from '../../src/engine/rule-api.js';
import { isWithin } from './paints.js';

/** An element in the tree of its template. */
export interface Box {
  readonly element: Element;
  readonly parent: Box | undefined;
  readonly children: Box[];
}

export const CLASS_ATTRIBUTE = /^class(?:Name)?$/;

/** What a template has between tags that is no text: a block of its language, a comment, or other elements. */
const NO_TEXT =
  /<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\{[#:/@%][^{}]*\}|<%(?!=)[^]*?%>|@\w+[^{}\n]*\{?|\{+[^{}]*(?:children|icon|render|slot|content|\.map\b)[^{}]*\}+/gi;

/** Takes the elements in the order of the file. */
export function toBoxes(elements: readonly Element[]): Box[] {
  const open: Box[] = [];
  return elements.map((element) => {
    open.length = open.findLastIndex((box) => isWithin(element.range, box.element.range)) + 1;
    const outer = open.at(-1);
    // An element in a prop is shown wherever its component puts it.
    const isInProp = outer?.element.attributes.some(({ range }) => isWithin(element.range, range));
    const box = { element, parent: isInProp ? undefined : outer, children: [] };
    box.parent?.children.push(box);
    open.push(box);
    return box;
  });
}

/** A box, and then those above it. */
export function lineageOf(box: Box): Box[] {
  return box.parent ? [box, ...lineageOf(box.parent)] : [box];
}

/** Those that are written as fixed text. */
export function classesOf({ attributes }: Element): string[] {
  return attributes.flatMap(({ name, value }) =>
    CLASS_ATTRIBUTE.test(name) ? (value?.text.match(/\S+/g) ?? []) : [],
  );
}

/** Whether an element shows text of its own, and not only other elements. */
export function hasText({ element, children }: Box, source: string): boolean {
  const { attributes, nameRange, closingNameRange } = element;
  if (!closingNameRange) return false;
  let offset = source.indexOf('>', attributes.at(-1)?.range[1] ?? nameRange[1]) + 1;
  let content = '';
  for (const { element: child } of children) {
    content += `${source.slice(offset, child.range[0])}<>`;
    offset = child.range[1];
  }
  content += source.slice(offset, closingNameRange[0] - '</'.length);
  // An expression that has elements in it gives those.
  const rest = content.replace(NO_TEXT, '').replace(/\{[^]*<>[^]*\}|&\w+;/g, '');
  return /[\p{L}\p{N}]/u.test(rest);
}
