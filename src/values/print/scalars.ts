import { isList, isRecord } from '../../data/records.js';
import { printFamily, splitSlant } from '../font.js';
import { EASING_FUNCTIONS, EASING_KEYWORDS, FONT_WEIGHT_NAMES } from '../keywords.js';
import { isTime, parseQuantity, roundAmount } from '../quantity.js';
import { InvalidValueError } from './invalid-value.js';

const FUNCTION_CALL = /^[\w-]+\(.*\)$/s;
const LENGTH_KEYWORD = /^(?:auto|none|normal|inherit|thin|medium|thick|(?:min|max|fit)-content)$/i;

/** A quantity in any of the forms that token files use; a bare number takes `defaultUnit`. */
function printQuantity(value: unknown, defaultUnit: string): string | undefined {
  if (typeof value === 'number') {
    return Number.isFinite(value) ? `${String(roundAmount(value))}${defaultUnit}` : undefined;
  }
  if (isRecord(value)) {
    if (typeof value.fn === 'string') return printCall(value.fn, value.parameters);
    const { value: amount, unit = defaultUnit } = value;
    if (typeof unit !== 'string') return undefined;
    return typeof amount === 'object' ? undefined : printQuantity(amount, unit);
  }
  if (typeof value !== 'string') return undefined;

  const text = value.trim();
  const quantity = parseQuantity(text);
  if (quantity) return quantity.unit === '' && quantity.amount !== 0 ? text + defaultUnit : text;
  return FUNCTION_CALL.test(text) ? text : undefined;
}

/** A DTIF function value: `{ fn, parameters }`. */
export function printCall(name: string, parameters: unknown): string {
  const printed = (isList(parameters) ? parameters : []).map((parameter) => {
    const text = typeof parameter === 'string' ? parameter : printQuantity(parameter, '');
    if (text === undefined) throw new InvalidValueError(parameter, `an argument of ${name}()`);
    return text;
  });
  return `${name}(${printed.join(name === 'calc' ? ' ' : ', ')})`;
}

export function printDimension(value: unknown): string {
  if (typeof value === 'string' && LENGTH_KEYWORD.test(value)) return value;
  if (typeof value === 'string' && isEllipticalRadius(value)) return value;
  const items = typeof value === 'string' && !value.includes('(') ? value.split(' ') : [value];
  const printed = items.map((item) => (item === 'auto' ? item : printQuantity(item, 'px')));
  if (printed.includes(undefined)) {
    throw new InvalidValueError(value, 'a dimension such as "8px" or { value, unit }');
  }
  return printed.join(' ');
}

/** A length that stands by itself. Inside `calc()` a bare 0 is a number, and voids the whole value. */
export function printLength(value: unknown): string {
  const text = printDimension(value);
  return parseQuantity(text)?.unit === '' ? '0px' : text;
}

/** Such as `40% 60% / 8px`. With a bare number it would be arithmetic that has gone wrong. */
function isEllipticalRadius(text: string): boolean {
  const sides = text.split('/');
  const hasUnit = (item: string): boolean => item === '0' || Boolean(parseQuantity(item)?.unit);
  return sides.length === 2 && sides.every((side) => side.trim().split(/\s+/).every(hasUnit));
}

export function printDuration(value: unknown): string {
  const text = printQuantity(value, 'ms');
  const quantity = typeof value === 'string' && text ? parseQuantity(text) : undefined;
  if (text === undefined || (quantity && quantity.amount !== 0 && !isTime(quantity))) {
    throw new InvalidValueError(value, 'a duration such as "150ms" or { value, unit }');
  }
  return text;
}

export function printNumber(value: unknown): string {
  const text = value === 'normal' || value === 'auto' ? value : printQuantity(value, '');
  if (text === undefined) throw new InvalidValueError(value, 'a number');
  return text;
}

export function printFontWeight(style: unknown): string {
  const { weight: value } = splitSlant(style);
  const text = typeof value === 'string' ? value.trim() : '';
  const named = FONT_WEIGHT_NAMES.get(text.toLowerCase().replace(/[\s_-]/g, ''));
  const weight = named ?? (text ? Number(text) : value);
  if (typeof weight === 'number' && weight >= 1 && weight <= 1000) return String(weight);
  if (/^(?:bolder|lighter|inherit|[+\d.]+ [+\d.]+)$/.test(text) || FUNCTION_CALL.test(text)) {
    return text;
  }
  throw new InvalidValueError(value, 'a font weight from 1 to 1000, or a name such as "bold"');
}

export function printFontFamily(value: unknown): string {
  const names = isList(value) ? value : [value];
  const isName = (name: unknown): name is string => typeof name === 'string' && name.trim() !== '';
  if (names.length === 0 || !names.every(isName)) {
    throw new InvalidValueError(value, 'a font name or a list of them');
  }
  return names.map((name) => (name === 'inherit' ? name : printFamily(name.trim()))).join(', ');
}

export function printEasing(value: unknown): string {
  if (isList(value) && value.length === 4 && value.every(Number.isFinite)) {
    const [x1, , x2] = value as number[];
    if ([x1, x2].every((x = 0) => x >= 0 && x <= 1)) return printCall('cubic-bezier', value);
  }
  if (isRecord(value) && typeof value.easingFunction === 'string') {
    const { easingFunction, parameters } = value;
    return parameters === undefined ? easingFunction : printCall(easingFunction, parameters);
  }
  if (typeof value === 'string') {
    const [name = ''] = value.trim().split('(');
    if (EASING_KEYWORDS.has(name) || EASING_FUNCTIONS.has(name) || name === 'var') return value;
  }
  throw new InvalidValueError(value, 'an easing such as [0.2, 0, 0, 1], with both x from 0 to 1');
}
