import { isRecord, memberOf, type DataRecord } from '../../../data/records.js';
import { modifyColor } from '../../../values/color-modifiers.js';
import { parseColor, type Rgba } from '../../../values/color.js';
import { printColor, printRgb } from '../../../values/print/color.js';
import { InvalidValueError, isKnownType } from '../../../values/print/index.js';
import { parseQuantity, roundAmount } from '../../../values/quantity.js';
import type { Category } from '../../../values/roles.js';
import type { Definition } from '../definition.js';

type Meaning = readonly [type: string, category?: Category | null];

/** The type names of Tokens Studio, which other tools have taken up too. */
const TYPES: ReadonlyMap<string, Meaning> = new Map<string, Meaning>([
  ['spacing', ['dimension', 'spacing']],
  ['sizing', ['dimension', null]],
  ['borderRadius', ['dimension', 'borderRadius']],
  ['borderWidth', ['dimension', 'borderWidths']],
  ['fontSize', ['dimension', 'fontSizes']],
  ['fontSizes', ['dimension', 'fontSizes']],
  ['letterSpacing', ['dimension', 'letterSpacings']],
  ['paragraphSpacing', ['dimension', null]],
  ['paragraphIndent', ['dimension', null]],
  ['lineHeight', ['number', 'lineHeights']],
  ['lineHeights', ['number', 'lineHeights']],
  ['fontFamilies', ['fontFamily']],
  ['fontWeights', ['fontWeight']],
  ['boxShadow', ['shadow']],
  ['time', ['duration']],
  ['size', ['dimension']],
  ...['text', 'other', 'asset', 'textCase', 'textDecoration', 'composition'].map(
    (name) => [name, ['string']] as const,
  ),
]);

const MODIFIER_KINDS = ['alpha', 'lighten', 'darken', 'mix'] as const;

/** No line is this many times its font's height, so such a bare number means pixels. */
const SMALLEST_PIXEL_LINE_HEIGHT = 6;

/** Puts Tokens Studio's type names, units and colour modifiers in the model's terms. */
export function refineStudioToken(definition: Definition): Definition {
  const modifier = memberOf(definition.extensions?.['studio.tokens'], 'modify');
  if (isRecord(modifier)) {
    return {
      ...definition,
      convert: (value, resolve) => modify(value, resolve(modifier) as DataRecord),
    };
  }
  if (definition.type === 'color' && String(definition.value).includes('-gradient(')) {
    return { ...definition, type: 'gradient' };
  }

  const known = meaningOf(definition.type ?? '');
  if (!known) return definition;
  const [type, category] = known;
  const convert =
    category === 'lineHeights'
      ? toLineHeight
      : category === 'letterSpacings'
        ? toLetterSpacing
        : type === 'fontWeight'
          ? toWeight
          : definition.convert;
  return { ...definition, type, category, convert };
}

/** Some files write `border-radius` for `borderRadius`. */
function meaningOf(type: string): Meaning | undefined {
  if (isKnownType(type)) return undefined;
  const name = type.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return TYPES.get(name) ?? (isKnownType(name) ? [name] : undefined);
}

export function toLineHeight(value: unknown): unknown {
  if (value === 'AUTO') return 'normal';
  const quantity = parseQuantity(String(value));
  if (quantity?.unit === '%') return roundAmount(quantity.amount / 100);
  const isPixels = quantity?.unit === '' && quantity.amount >= SMALLEST_PIXEL_LINE_HEIGHT;
  return isPixels ? `${String(quantity.amount)}px` : value;
}

function toLetterSpacing(value: unknown): unknown {
  const quantity = parseQuantity(String(value));
  return quantity?.unit === '%' ? `${String(roundAmount(quantity.amount / 100))}em` : value;
}

/** Figma names a weight and a slant together: "Bold Italic". */
export function toWeight(value: unknown): unknown {
  return typeof value === 'string'
    ? value.replace(/\s*(?:italic|oblique)$/i, '') || 'normal'
    : value;
}

function modify(value: unknown, modifier: DataRecord): string {
  const kind = MODIFIER_KINDS.find((name) => name === modifier.type);
  const amount = Number(modifier.value);
  if (!kind || !(amount >= 0 && amount <= 1)) {
    throw new InvalidValueError(modifier, 'a colour modifier with a value from 0 to 1');
  }
  const mixWith = kind === 'mix' ? toRgba(modifier.color) : undefined;
  return printRgb(
    modifyColor(toRgba(value), { kind, amount, space: String(modifier.space), mixWith }),
  );
}

function toRgba(value: unknown): Rgba {
  const color = parseColor(printColor(value));
  if (!color) throw new InvalidValueError(value, 'a colour that can be modified');
  return color;
}
