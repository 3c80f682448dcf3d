import { componentsIn } from '../values/color-spaces.js';
import { parseColor, toBytes, type Rgba } from '../values/color.js';
import { measure, soleQuantity } from '../values/measure.js';
import { printHex } from '../values/print/color.js';
import { roundAmount } from '../values/quantity.js';
import type { Category } from '../values/roles.js';

/** A literal as a token. */
export interface StarterValue {
  readonly name: string;
  /** Its `$value`. */
  readonly value: unknown;
  readonly css: string;
}

interface StarterGroup {
  readonly category: Category;
  readonly name: string;
  readonly type: string;
  /** The most tokens that it gets: a scale, not a list of all that was ever written. */
  readonly limit: number;
  /** Gives nothing for a literal that DTCG cannot express. */
  readonly read: (text: string, rootFontSize: number) => StarterValue | undefined;
}

export const STARTER_GROUPS: readonly StarterGroup[] = [
  { category: 'colors', name: 'color', type: 'color', limit: 24, read: readColor },
  { category: 'spacing', name: 'space', type: 'dimension', limit: 12, read: readLength },
  { category: 'borderRadius', name: 'radius', type: 'dimension', limit: 6, read: readLength },
  { category: 'borderWidths', name: 'border-width', type: 'dimension', limit: 3, read: readLength },
  { category: 'fontSizes', name: 'font-size', type: 'dimension', limit: 10, read: readLength },
  { category: 'fontWeights', name: 'font-weight', type: 'fontWeight', limit: 5, read: readWeight },
  { category: 'durations', name: 'duration', type: 'duration', limit: 5, read: readDuration },
];

/** Each name holds up to this hue, in OKLCH. */
const HUES = Object.entries({
  pink: 10,
  red: 40,
  orange: 75,
  yellow: 115,
  green: 170,
  teal: 220,
  blue: 280,
  purple: 330,
});

/** Below this chroma a colour is grey. Near white, little of it is enough to see a hue. */
function greyChromaAt(lightness: number): number {
  return Math.min(0.035, 0.006 + (1 - lightness) * 0.17);
}

function readColor(text: string): StarterValue | undefined {
  const color = parseColor(text);
  const bytes = color && toBytes(color).slice(0, 3);
  if (!bytes?.every((byte) => byte >= 0 && byte <= 255) || !color) return undefined;

  const hex = printHex(bytes);
  const components = bytes.map((byte) => roundAmount(byte / 255, 4));
  const alpha = roundAmount(color.alpha, 4);
  if (alpha === 1)
    return {
      name: nameColor(color, hex),
      value: { colorSpace: 'srgb', components, hex },
      css: hex,
    };
  return {
    name: `${nameColor(color, hex)}-a${String(Math.round(alpha * 100))}`,
    value: { colorSpace: 'srgb', components, alpha, hex },
    css: `rgb(${bytes.join(' ')} / ${String(alpha)})`,
  };
}

/** A hue and a step from 50, the lightest, to 950. */
function nameColor(color: Rgba, hex: string): string {
  if (hex === '#ffffff' || hex === '#000000') return hex === '#ffffff' ? 'white' : 'black';
  const [lightness = 0, chroma = 0, hue = 0] = componentsIn(color, 'oklch').map(Number);
  const family =
    chroma < greyChromaAt(lightness) ? 'gray' : (HUES.find(([, end]) => hue < end)?.[0] ?? 'pink');
  return `${family}-${String(Math.min(950, Math.max(50, Math.round((1 - lightness) * 24) * 50)))}`;
}

/** A length keeps its unit, since `rem` follows the reader's font size and `px` does not. */
function readLength(text: string, rootFontSize: number): StarterValue | undefined {
  const pixels = amountOf('spacing', text, 'px', rootFontSize);
  if (pixels === undefined) return undefined;
  const [value, unit] = /rem$/i.test(text)
    ? [roundAmount(pixels / rootFontSize), 'rem']
    : [pixels, 'px'];
  return { name: nameAmount(pixels), value: { value, unit }, css: `${String(value)}${unit}` };
}

function readDuration(text: string, rootFontSize: number): StarterValue | undefined {
  const value = amountOf('durations', text, 'ms', rootFontSize);
  return value === undefined
    ? undefined
    : { name: nameAmount(value), value: { value, unit: 'ms' }, css: `${String(value)}ms` };
}

function readWeight(text: string, rootFontSize: number): StarterValue | undefined {
  const value = amountOf('fontWeights', text, '', rootFontSize);
  return value === undefined ? undefined : { name: nameAmount(value), value, css: String(value) };
}

function amountOf(
  category: Category,
  text: string,
  unit: string,
  rootFontSize: number,
): number | undefined {
  const measured = measure(category, text, rootFontSize);
  const quantity = measured && soleQuantity(measured);
  return quantity?.unit === unit ? quantity.amount : undefined;
}

/** A token's name may not have a dot. */
function nameAmount(amount: number): string {
  return String(roundAmount(amount, 2)).replace('.', '-');
}
