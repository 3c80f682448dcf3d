import { isList, isRecord } from '../../data/records.js';
import { evaluate } from '../../values/arithmetic.js';
import { parseColor } from '../../values/color.js';
import { printColor, printRgb } from '../../values/print/color.js';
import { parseQuantity, roundAmount } from '../../values/quantity.js';

const AMOUNT_TYPES = new Set(['dimension', 'number', 'duration', 'z-index', 'fontWeight']);
const COMPOSITE_TYPES = new Set(['shadow', 'border', 'typography', 'transition', 'gradient']);
const AMOUNT_MEMBERS =
  /^(?:x|y|offset[XY]|blur|spread|width|fontSize|fontWeight|lineHeight|letterSpacing|duration|delay)$/;
const BETWEEN_ITEMS = /(?<=[\w%)])\s+(?=-?[\w.(])/;
const TWO_RADII = /\/\s*(?:0|[\d.]+[a-z%]+)$/i;
const COLOR_WITH_ALPHA = /rgba?\(\s*(#[\da-f]+|[a-z]+(?:\([^()]*\))?)\s*,\s*([\d.]+%?)\s*\)/gi;

/** Works out what token tools allow beyond CSS: arithmetic, and an alpha put on another colour. */
export function normaliseValue(type: string | undefined, value: unknown): unknown {
  if (type === undefined) return value;
  if (AMOUNT_TYPES.has(type)) return workOut(value);
  if (type === 'opacity') return workOut(percentsAsFractions(value));
  if (type === 'color') return foldAlpha(value);
  return COMPOSITE_TYPES.has(type) ? normaliseComposite(value) : value;
}

export function workOut(value: unknown): unknown {
  if (typeof value !== 'string' || parseQuantity(value)) return value;
  // calc() is CSS already, and builds leave it as it is.
  if (value.startsWith('calc(')) return value;
  return evaluate(value) ?? sumOfLengths(value) ?? workOutEach(value);
}

/** Only a browser can add `1rem` and `4px`. */
function sumOfLengths(text: string): string | undefined {
  const pieces = text.trim().split(/\s+([+-])\s+/);
  const terms = pieces.map((piece, index) => (index % 2 === 1 ? piece : (evaluate(piece) ?? '')));
  const hasUnits = terms.every((term, index) => index % 2 === 1 || parseQuantity(term)?.unit);
  return terms.length > 1 && hasUnits ? `calc(${terms.join(' ')})` : undefined;
}

export function percentsAsFractions(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.replace(/(\d*\.?\d+)%/g, (_, amount: string) =>
    String(roundAmount(Number(amount) / 100)),
  );
  return text !== value && parseQuantity(text) ? Number(text) : text;
}

/** In a list such as `4 * 2 4`, each item is worked out by itself. */
function workOutEach(list: string): string {
  return list
    .split(BETWEEN_ITEMS)
    .map((item) => (parseQuantity(item) || TWO_RADII.test(item) ? item : (evaluate(item) ?? item)))
    .join(' ');
}

export function foldAlpha(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.replace(COLOR_WITH_ALPHA, (call, base: string, amount: string) => {
    const color = parseColor(base);
    const alpha = Number.parseFloat(amount) / (amount.endsWith('%') ? 100 : 1);
    return color ? printRgb({ ...color, alpha }) : call;
  });
}

function normaliseComposite(value: unknown): unknown {
  if (isList(value)) return value.map(normaliseComposite);
  if (!isRecord(value)) return foldAlpha(value);

  const members = Object.entries(value).map(([key, member]): [string, unknown] => {
    if (key === 'color') return [key, withAlpha(foldAlpha(member), value.alpha)];
    return [key, AMOUNT_MEMBERS.test(key) ? workOut(member) : member];
  });
  return Object.fromEntries(members);
}

/** A colour value with the `alpha` that stands beside it, if one does. */
export function withAlpha(value: unknown, alpha: unknown): unknown {
  if (typeof alpha !== 'number') return value;
  if (isRecord(value)) return { ...value, alpha };
  const color = parseColor(printColor(value));
  return color ? printRgb({ ...color, alpha }) : value;
}
