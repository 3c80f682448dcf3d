import type { Range } from '../../text/range.js';
import type { Attribute, Element, Import } from '../nodes.js';
import { importedName } from './bindings.js';
import { fixedText, is, isStringLiteral, type Node, type NodeOf } from './tree.js';

function insideQuotes({ range }: Node): Range {
  return [range[0] + 1, range[1] - 1];
}

export function toImport({ source, specifiers, range }: NodeOf<'ImportDeclaration'>): Import {
  return {
    type: 'Import',
    source: source.value,
    range,
    sourceRange: insideQuotes(source),
    specifiers: specifiers.map((specifier) => ({
      imported: importedName(specifier),
      local: specifier.local.name,
      range: specifier.range,
    })),
  };
}

export function toElement(
  { openingElement, closingElement, range }: NodeOf<'JSXElement'>,
  source: string,
): Element {
  return {
    type: 'Element',
    name: source.slice(...openingElement.name.range),
    range,
    nameRange: openingElement.name.range,
    closingNameRange: closingElement?.name.range,
    attributes: openingElement.attributes
      .filter((attribute) => is(attribute, 'JSXAttribute'))
      .map((attribute) => toAttribute(attribute, source)),
  };
}

function toAttribute({ name, value, range }: NodeOf<'JSXAttribute'>, source: string): Attribute {
  const inner = is(value, 'JSXExpressionContainer') ? value.expression : value;
  const text =
    inner && (isStringLiteral(inner) || is(inner, 'TemplateLiteral'))
      ? fixedText(inner)
      : undefined;
  return {
    name: source.slice(...name.range),
    range,
    value: inner && text !== undefined ? { text, range: insideQuotes(inner) } : undefined,
  };
}
