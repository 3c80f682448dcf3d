import { isRecord, scalarText, type DataRecord } from '../../data/records.js';
import { splitFontShorthand, splitSlant } from '../font.js';
import { parseQuantity, roundAmount } from '../quantity.js';
import { readTerms } from '../terms.js';
import { printColor } from './color.js';
import { InvalidValueError } from './invalid-value.js';
import { printDimension, printFontFamily, printFontWeight, printNumber } from './scalars.js';

type Property = readonly [
  name: string,
  print: (value: unknown) => string | undefined,
  ...members: string[],
];

/** The longhands that a typography value can set, and the members that token files give them. */
const PROPERTIES: readonly Property[] = [
  ['font-family', printFontFamily, 'fontFamily'],
  ['font-size', printDimension, 'fontSize'],
  ['font-weight', printFontWeight, 'fontWeight'],
  ['font-style', scalarText, 'fontStyle'],
  ['font-variant', scalarText, 'fontVariant'],
  ['font-stretch', scalarText, 'fontStretch'],
  ['line-height', printNumber, 'lineHeight'],
  ['letter-spacing', printLetterSpacing, 'letterSpacing'],
  ['word-spacing', printDimension, 'wordSpacing'],
  ['text-transform', scalarText, 'textTransform', 'textCase'],
  ['text-decoration', scalarText, 'textDecoration'],
  ['color', printColor, 'color'],
];

/** A typography value as longhands, which hold more than the `font` shorthand can. */
export function printTypographyProperties(value: unknown): Map<string, string> {
  const given = typeof value === 'string' ? membersOfShorthand(value) : value;
  const properties = new Map<string, string>();
  if (!isRecord(given)) return properties;
  const members: DataRecord = { fontStyle: splitSlant(given.fontWeight).slant, ...given };

  for (const [name, print, ...keys] of PROPERTIES) {
    const member = keys.map((key) => members[key]).find((item) => item !== undefined);
    try {
      const text = member === undefined ? undefined : print(member);
      if (text) properties.set(name, text);
    } catch (error) {
      // A token is valid if its shorthand is; a further member that is not gives no property.
      if (!(error instanceof InvalidValueError)) throw error;
    }
  }
  return properties;
}

export function propertyOfMember(member: string): string | undefined {
  return PROPERTIES.find(([, , ...members]) => members.includes(member))?.[0];
}

/** Design tools give it as a share of the font size, which CSS writes in `em`. */
function printLetterSpacing(value: unknown): string {
  const text = printDimension(value);
  const quantity = parseQuantity(text);
  return quantity?.unit === '%' ? `${String(roundAmount(quantity.amount / 100))}em` : text;
}

function membersOfShorthand(text: string): DataRecord | undefined {
  const font = splitFontShorthand(readTerms(text));
  if (!font?.family[0]) return undefined;
  const modifier = (pattern: RegExp): string | undefined =>
    font.modifiers.find(({ name }) => pattern.test(name))?.text;
  return {
    fontFamily: text.slice(font.family[0].start),
    fontSize: font.size.text,
    fontWeight: modifier(/^(?:bold|\d+)$/),
    fontStyle: modifier(/^(?:italic|oblique)$/),
    lineHeight: font.lineHeight?.text,
  };
}
