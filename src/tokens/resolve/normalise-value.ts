import { isList, isRecord } from '../../data/records.js';
import { evaluate } from '../../values/arithmetic.js';
import { parseColor } from '../../values/color.js';
import { printColor, printRgb } from '../../values/print/color.js';
import { parseQuantity } from '../../values/quantity.js';

const AMOUNT_TYPES = new Set(['dimension', 'number', 'duration', 'opacity', 'z-index']);
const COMPOSITE_TYPES = new Set(['shadow', 'border', 'typography', 'transition', 'gradient']);
const AMOUNT_MEMBERS =
  /^(?:x|y|offset[XY]|blur|spread|width|fontSize|lineHeight|letterSpacing|duration|delay)$/;
const COLOR_WITH_ALPHA = /rgba?\(\s*(#[\da-f]+|[a-z]+(?:\([^()]*\))?)\s*,\s*([\d.]+%?)\s*\)/gi;

/** Works out what token tools allow beyond CSS: arithmetic, and an alpha put on another colour. */
export function normaliseValue(type: string | undefined, value: unknown): unknown {
  if (type === undefined) return value;
  if (AMOUNT_TYPES.has(type)) return workOut(value);
  if (type === 'color') return foldAlpha(value);
  return COMPOSITE_TYPES.has(type) ? normaliseComposite(value) : value;
}

function workOut(value: unknown): unknown {
  if (typeof value !== 'string' || parseQuantity(value)) return value;
  // calc() is CSS already, and builds leave it as it is.
  if (value.startsWith('calc(')) return value;
  return evaluate(value) ?? workOutEach(value);
}

/** In a list such as `4*2 4`, each item is worked out by itself. A slash there may part two radii. */
function workOutEach(list: string): string {
  if (/[(/]/.test(list)) return list;
  return list.replace(/\S+/g, (item) => (parseQuantity(item) ? item : (evaluate(item) ?? item)));
}

function foldAlpha(value: unknown): unknown {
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
