import { isList, isRecord, type DataRecord } from '../../data/records.js';
import { evaluate } from '../../values/arithmetic.js';
import { parseColor } from '../../values/color.js';
import {
  EASING_FUNCTIONS,
  EASING_KEYWORDS,
  FONT_WEIGHT_NAMES,
  GENERIC_FAMILIES,
  isGradientFunction,
  LINE_STYLES,
} from '../../values/keywords.js';
import { isWholeLiteral } from '../../values/literals.js';
import { isLength, isTime, parseQuantity, type Quantity } from '../../values/quantity.js';
import { readTerms } from '../../values/terms.js';
import { wordsOf } from '../names/paths.js';

const WEIGHT_NAME = /(?:^| )(?:font)?weights?(?: |$)/;
const FAMILY_NAME = /(?:^| )(?:fonts?|famil(?:y|ies)|typefaces?)(?: |$)/;
const OTHER_FONT_NAME = /style|feature|variation|variant|stretch|display|smoothing|url|path/;

/** The type of a token that declares none, from its resolved value and the words of its path. */
export function inferType(path: readonly string[], value: unknown): string | undefined {
  if (isList(value)) return typeOfList(path, value);
  if (isRecord(value)) return typeOfRecord(value);
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;

  const text = String(value).trim();
  const name = wordsOf(path).join(' ');
  const quantity = parseQuantity(text) ?? parseQuantity(evaluate(text) ?? '');
  if (WEIGHT_NAME.test(name) && isWeight(text, quantity)) return 'fontWeight';
  return quantity ? typeOfQuantity(quantity) : typeOfText(name, text);
}

function isWeight(text: string, quantity: Quantity | undefined): boolean {
  if (!quantity) return FONT_WEIGHT_NAMES.has(text.toLowerCase().replace(/[\s_-]/g, ''));
  return quantity.unit === '' && quantity.amount >= 100 && quantity.amount <= 1000;
}

function typeOfQuantity(quantity: Quantity): string {
  if (quantity.unit === '') return 'number';
  if (isTime(quantity)) return 'duration';
  return isLength(quantity) || quantity.unit === '%' ? 'dimension' : 'string';
}

function typeOfText(name: string, text: string): string {
  if (parseColor(text)) return 'color';

  const terms = readTerms(text);
  const [first] = terms;
  if (terms.length === 1 && first) {
    if (EASING_KEYWORDS.has(first.name) || EASING_FUNCTIONS.has(first.name)) return 'cubicBezier';
    if (first.kind === 'call' && isGradientFunction(first.name)) return 'gradient';
    if (first.name === 'color-mix') return 'color';
    if (/^(?:calc|clamp|min|max)\(.*\d(?:px|r?em)\b/s.test(text)) return 'dimension';
  }

  const isShadow = /shadow|elevation/.test(name) || terms.some((term) => parseColor(term.text));
  if (isShadow && isWholeLiteral('shadows', terms)) return 'shadow';
  if (terms.some((term) => LINE_STYLES.has(term.name)) && isWholeLiteral('border', terms)) {
    return 'border';
  }
  if (name.includes('transition') && isWholeLiteral('transition', terms)) return 'transition';

  const endsGeneric = GENERIC_FAMILIES.has(terms.at(-1)?.name ?? '');
  const isNamedFamily =
    FAMILY_NAME.test(name) && !OTHER_FONT_NAME.test(name.replace(/display$/, ''));
  if (!endsGeneric && !isNamedFamily) return 'string';
  if (isWholeLiteral('typography', terms)) return 'typography';
  return isWholeLiteral('fonts', terms) || endsGeneric ? 'fontFamily' : 'string';
}

function typeOfList(path: readonly string[], list: readonly unknown[]): string | undefined {
  if (list.length === 4 && list.every(Number.isFinite)) return 'cubicBezier';
  if (list.length > 0 && list.every((item) => typeof item === 'string')) {
    return inferType(path, list.join(', ')) === 'fontFamily' ? 'fontFamily' : undefined;
  }
  const [first] = list;
  if (!isRecord(first)) return undefined;
  return 'position' in first ? 'gradient' : typeOfRecord(first);
}

function typeOfRecord(value: DataRecord): string | undefined {
  if ('colorSpace' in value) return 'color';
  if ('unit' in value) return value.unit === 'ms' || value.unit === 's' ? 'duration' : 'dimension';
  if ('color' in value && ('offsetY' in value || 'y' in value)) return 'shadow';
  if ('color' in value && 'width' in value) return 'border';
  if ('fontFamily' in value || 'fontSize' in value) return 'typography';
  return 'duration' in value ? 'transition' : undefined;
}
