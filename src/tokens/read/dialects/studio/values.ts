import { isList, isRecord, type DataRecord } from '../../../../data/records.js';
import { modifyColor } from '../../../../values/color-modifiers.js';
import { clip, parseColor, type Rgba } from '../../../../values/color.js';
import { printColor, printRgb } from '../../../../values/print/color.js';
import { printStrokeStyle } from '../../../../values/print/composites.js';
import { InvalidValueError } from '../../../../values/print/index.js';
import { printDimension } from '../../../../values/print/scalars.js';
import { parseQuantity, roundAmount } from '../../../../values/quantity.js';
import { foldAlpha, percentsAsFractions, workOut } from '../../../resolve/normalise-value.js';

const MODIFIER_KINDS = ['alpha', 'lighten', 'darken', 'mix'] as const;

/** No line is this many times its font's height, so such a bare number means pixels. */
const SMALLEST_PIXEL_LINE_HEIGHT = 6;

/** What Figma and Penpot call values of `text-transform` and `text-decoration`. */
const TEXT_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['original', 'none'],
  ['normal-case', 'none'],
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['no-underline', 'none'],
  ['strikethrough', 'line-through'],
  ['strike-through', 'line-through'],
]);

export function toLineHeight(value: unknown): unknown {
  if (typeof value === 'string' && value.toLowerCase() === 'auto') return 'normal';
  const result = workOut(percentsAsFractions(value));
  const quantity = parseQuantity(String(result));
  const isPixels = quantity?.unit === '' && quantity.amount >= SMALLEST_PIXEL_LINE_HEIGHT;
  return isPixels ? `${String(quantity.amount)}px` : result;
}

export function toLetterSpacing(value: unknown): unknown {
  const quantity = parseQuantity(String(workOut(value)));
  return quantity?.unit === '%' ? `${String(roundAmount(quantity.amount / 100))}em` : value;
}

export function toAngle(value: unknown): unknown {
  const result = workOut(value);
  return parseQuantity(String(result))?.unit === '' ? `${String(result)}deg` : result;
}

export function toTextKeyword(value: unknown): unknown {
  return TEXT_KEYWORDS.get(String(value).toLowerCase()) ?? value;
}

/** The plugin keeps a field that was left blank as an empty string. */
function withoutBlanks(value: DataRecord): DataRecord {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== ''));
}

const TYPOGRAPHY_MEMBERS: ReadonlyMap<string, (value: unknown) => unknown> = new Map([
  ['lineHeight', toLineHeight],
  ['textCase', toTextKeyword],
  ['textDecoration', toTextKeyword],
]);

/** Penpot's members may have the plural names of their types. */
const SINGULARS: ReadonlyMap<string, string> = new Map([
  ['fontFamilies', 'fontFamily'],
  ['fontSizes', 'fontSize'],
  ['fontWeights', 'fontWeight'],
  ['lineHeights', 'lineHeight'],
]);

export function toTypography(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const members = Object.entries(withoutBlanks(value)).map(([key, member]): [string, unknown] => {
    const name = SINGULARS.get(key) ?? key;
    return [name, TYPOGRAPHY_MEMBERS.get(name)?.(member) ?? member];
  });
  return Object.fromEntries(members);
}

export function toShadow(value: unknown): unknown {
  if (isList(value)) return value.map(toShadow);
  if (!isRecord(value)) return value;
  const shadow = withoutBlanks(value);
  return 'offsetY' in shadow || 'y' in shadow ? shadow : { ...shadow, y: 0 };
}

/** A border may give any of its members alone, as the shorthand of CSS may. */
export function toBorder(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const border = withoutBlanks(value);
  const { width, style = 'solid', color } = border;
  if (width !== undefined && color !== undefined) return border;
  return [
    width !== undefined && printDimension(workOut(width)),
    printStrokeStyle(style),
    color !== undefined && printColor(foldAlpha(color)),
  ]
    .filter(Boolean)
    .join(' ');
}

export function modify(value: unknown, modifier: DataRecord): string {
  const kind = MODIFIER_KINDS.find((name) => name === modifier.type);
  const amount = Number(workOut(modifier.value));
  if (!kind || Number.isNaN(amount)) {
    throw new InvalidValueError(modifier, 'a colour modifier with a value from 0 to 1');
  }
  const mixWith = kind === 'mix' ? toRgba(modifier.color) : undefined;
  const space = String(modifier.space);
  return printRgb(modifyColor(toRgba(value), { kind, amount: clip(amount), space, mixWith }));
}

function toRgba(value: unknown): Rgba {
  const color = parseColor(printColor(foldAlpha(value)));
  if (!color) throw new InvalidValueError(value, 'a colour that can be modified');
  return color;
}
