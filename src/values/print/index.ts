import { isList, isRecord } from '../../data/records.js';
import { printColor } from './color.js';
import {
  printBorder,
  printGradient,
  printShadow,
  printStrokeStyle,
  printTransition,
  printTypography,
} from './composites.js';
import {
  printCall,
  printLength,
  printDuration,
  printEasing,
  printFontFamily,
  printFontWeight,
  printNumber,
} from './scalars.js';

export { InvalidValueError } from './invalid-value.js';

type Printer = (value: unknown) => string | undefined;

function printFont(value: unknown): string {
  if (!isRecord(value)) return printFontFamily(value);
  return printFontFamily([value.family, ...(isList(value.fallbacks) ? value.fallbacks : [])]);
}

function printAnything(value: unknown): string | undefined {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar ? String(value) : undefined;
}

const PRINTERS: ReadonlyMap<string, Printer> = new Map<string, Printer>([
  ['color', printColor],
  ['dimension', printLength],
  ['duration', printDuration],
  ['number', printNumber],
  ['opacity', printNumber],
  ['z-index', printNumber],
  ['line-height', printNumber],
  ['fontFamily', printFontFamily],
  ['font', printFont],
  ['fontWeight', printFontWeight],
  ['cubicBezier', printEasing],
  ['easing', printEasing],
  ['strokeStyle', printStrokeStyle],
  ['shadow', printShadow],
  ['elevation', printShadow],
  ['border', printBorder],
  ['transition', printTransition],
  ['gradient', printGradient],
  ['typography', printTypography],
  ['cursor', (value) => printAnything(isRecord(value) ? value.value : value)],
]);

/** Types whose value may itself be a list; for the others, DTIF reads a list as fallbacks. */
const LIST_TYPES = new Set(['fontFamily', 'cubicBezier', 'shadow', 'gradient']);

/** Types of the token formats that have no form in CSS, or need no conversion. */
const OTHER_TYPES = new Set(['string', 'boolean', 'component', 'filter', 'fontFace', 'motion']);

export function isKnownType(type: string): boolean {
  return PRINTERS.has(type) || OTHER_TYPES.has(type);
}

/** The known type that has these letters, in lower case and without dashes. */
export function knownTypeLike(letters: string): string | undefined {
  return [...PRINTERS.keys(), ...OTHER_TYPES].find(
    (type) => type.toLowerCase().replace('-', '') === letters,
  );
}

/**
 * A resolved token value as CSS text, or nothing if CSS cannot express it.
 * @throws {InvalidValueError} if the value does not fit a known type.
 */
export function printValue(type: string | undefined, value: unknown): string | undefined {
  const print = PRINTERS.get(type ?? '');
  if (!print) return printAnything(value);

  if (isList(value) && !LIST_TYPES.has(type ?? '') && typeof value[0] === 'object') {
    return printValue(type, value[0]);
  }
  const isCall = isRecord(value) && typeof value.fn === 'string';
  return isCall ? printCall(value.fn as string, value.parameters) : print(value);
}
