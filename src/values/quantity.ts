/** A number with its unit, in lower case; the unit of a bare number is empty. */
export interface Quantity {
  readonly amount: number;
  readonly unit: string;
}

/** The pixels in a `rem`. Where the root's font size varies, no `px` equals a `rem`. */
export type RootFontSize = number | 'varies';

export const BROWSER_FONT_SIZE = 16;

const QUANTITY = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
]);

const RELATIVE_LENGTH = /^(?:r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:w|h|i|b|min|max))$/;

export function parseQuantity(text: string): Quantity | undefined {
  const match = QUANTITY.exec(text);
  return match ? { amount: Number(match[1]), unit: (match[2] ?? '').toLowerCase() } : undefined;
}

export function isLength({ unit }: Quantity): boolean {
  return PIXELS_PER_UNIT.has(unit) || RELATIVE_LENGTH.test(unit);
}

export function isTime({ unit }: Quantity): boolean {
  return unit === 's' || unit === 'ms';
}

/** Whether a length follows the viewport or a container, and so stands on no fixed scale. */
export function isFluid({ unit }: Quantity): boolean {
  return /^(?:[sld]?v|cq)/.test(unit);
}

/** Drops the noise of binary fractions, so that equal values print and compare alike. */
export function roundAmount(amount: number, decimals = 6): number {
  return Number(amount.toFixed(decimals)) + 0;
}

/** Fixed lengths in `px` and times in `ms`; other units stay as they are. */
export function toCanonicalUnit(quantity: Quantity, rootFontSize: RootFontSize): Quantity {
  const { amount, unit } = quantity;
  const pixels = unit === 'rem' ? rootFontSize : PIXELS_PER_UNIT.get(unit);
  if (typeof pixels === 'number') return { amount: roundAmount(amount * pixels), unit: 'px' };
  if (unit === 's') return { amount: roundAmount(amount * 1000), unit: 'ms' };
  return { amount: roundAmount(amount), unit };
}
