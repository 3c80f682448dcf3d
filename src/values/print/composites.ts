import { isList, isRecord, type DataRecord } from '../../data/records.js';
import { splitSlant } from '../font.js';
import { LINE_STYLES } from '../keywords.js';
import { roundAmount } from '../quantity.js';
import { printColor } from './color.js';
import { InvalidValueError } from './invalid-value.js';
import {
  printDimension,
  printDuration,
  printEasing,
  printFontFamily,
  printFontWeight,
  printNumber,
} from './scalars.js';

function asRecord(value: unknown, expected: string): DataRecord {
  if (!isRecord(value)) throw new InvalidValueError(value, expected);
  return value;
}

function joinPresent(pieces: readonly (string | false | undefined)[]): string {
  return pieces.filter(Boolean).join(' ');
}

export function printShadow(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return value.length === 0 ? 'none' : value.map(printShadow).join(', ');

  const shadow = asRecord(value, 'a shadow: { color, offsetX, offsetY, blur, spread }');
  const { offsetX = shadow.x, offsetY = shadow.y ?? shadow.offset, blur = 0, spread = 0 } = shadow;
  if (offsetY === undefined) throw new InvalidValueError(undefined, 'an offsetY');
  return joinPresent([
    (shadow.inset === true || shadow.type === 'innerShadow' || shadow.type === 'inset') && 'inset',
    ...[offsetX ?? 0, offsetY, blur, spread].map(printDimension),
    printColor(shadow.color),
  ]);
}

/** CSS cannot draw a given dash pattern, so one is `dashed`. */
export function printStrokeStyle(value: unknown): string {
  if (isRecord(value)) return 'dashed';
  if (typeof value === 'string' && (LINE_STYLES.has(value) || value.startsWith('var(')))
    return value;
  throw new InvalidValueError(value, 'a stroke style such as "solid" or { dashArray, lineCap }');
}

export function printBorder(value: unknown): string {
  if (typeof value === 'string') return value;
  const { width, style = 'solid', color } = asRecord(value, 'a border: { color, width, style }');
  return joinPresent([printDimension(width), printStrokeStyle(style), printColor(color)]);
}

export function printTransition(value: unknown): string {
  if (typeof value === 'string') return value;
  const { duration, timingFunction, delay } = asRecord(
    value,
    'a transition: { duration, delay, timingFunction }',
  );
  return joinPresent([
    printDuration(duration),
    timingFunction !== undefined && printEasing(timingFunction),
    delay !== undefined && printDuration(delay),
  ]);
}

export function printTypography(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const { fontStyle, fontWeight, fontSize, lineHeight, fontFamily } = asRecord(
    value,
    'a typography value: { fontFamily, fontSize, fontWeight, lineHeight }',
  );
  const weight = fontWeight !== undefined && printFontWeight(fontWeight);
  const size = fontSize !== undefined && printDimension(fontSize);
  const family = fontFamily !== undefined && printFontFamily(fontFamily);
  const leading = lineHeight === undefined ? '' : `/${printNumber(lineHeight)}`;

  // The `font` shorthand needs both a size and a family.
  if (!size || !family) return undefined;
  const slant = fontStyle ?? splitSlant(fontWeight).slant;
  const style = typeof slant === 'string' && slant !== 'normal' && slant;
  return joinPresent([style, weight, size + leading, family]);
}

function printStop(value: unknown): string {
  if (isList(value)) return value.map(printStop).join(', ');
  const { color, position } = asRecord(value, 'a gradient stop: { color, position }');
  return joinPresent([printColor(color), position !== undefined && printStopPosition(position)]);
}

function printStopPosition(position: unknown): string {
  if (typeof position === 'string') return position;
  if (typeof position !== 'number') return printDimension(position);
  return `${String(roundAmount(Math.min(1, Math.max(0, position)) * 100))}%`;
}

export function printGradient(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return `linear-gradient(${printStop(value)})`;

  const { gradientType, angle, shape, center, stops } = asRecord(value, 'a list of gradient stops');
  const kind = typeof gradientType === 'string' ? gradientType : 'linear';
  const turn = typeof angle === 'number' ? `${String(angle)}deg` : angle;
  const middle = isRecord(center) ? [center.x, center.y].map(printStopPosition).join(' ') : center;
  const geometry = joinPresent([
    typeof turn === 'string' && kind !== 'radial' && (kind === 'conic' ? `from ${turn}` : turn),
    typeof shape === 'string' && kind === 'radial' && shape,
    typeof middle === 'string' && kind !== 'linear' && `at ${middle}`,
  ]);
  return `${kind}-gradient(${geometry && `${geometry}, `}${printStop(stops)})`;
}
