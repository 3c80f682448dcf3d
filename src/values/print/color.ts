import { isList, isRecord, type DataRecord } from '../../data/records.js';
import { parseColor, toBytes, type Rgba } from '../color.js';
import { roundAmount } from '../quantity.js';
import { InvalidValueError } from './invalid-value.js';

const EXPECTED = 'a colour such as "#0a66c2" or { colorSpace, components }';

const OWN_FUNCTION = new Set(['lab', 'lch', 'oklab', 'oklch']);
const PREDEFINED =
  /^(?:srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/;
const COLOR_KEYWORD =
  /^(?:currentcolor|inherit|none|canvas(?:text)?|(?:link|visited|active|gray)text|(?:field|mark|highlight|selecteditem|accentcolor)(?:text)?|button(?:face|text|border))$/i;
const COMPUTED_COLOR =
  /^(?:var|color-mix|light-dark|[\w-]*gradient)\(|\(.*(?:\bfrom |var\(|calc\()/i;

export function printColor(value: unknown): string {
  if (isRecord(value)) return printColorObject(value);
  if (typeof value === 'string') {
    const text = value.trim();
    if (parseColor(text) || COLOR_KEYWORD.test(text) || COMPUTED_COLOR.test(text)) return text;
  }
  throw new InvalidValueError(value, EXPECTED);
}

function printColorObject(value: DataRecord): string {
  const { colorSpace, components, hex } = value;
  const fallback = typeof hex === 'string' ? parseColor(hex) : undefined;
  const given = isList(components) ? components : [];
  const alpha = value.alpha ?? given[3] ?? (given.length === 0 ? fallback?.alpha : 1) ?? 1;
  if (typeof alpha !== 'number' || alpha < 0 || alpha > 1) {
    throw new InvalidValueError(alpha, 'an alpha from 0 to 1');
  }
  if (components === undefined && fallback) return printRgb({ ...fallback, alpha });

  const channels = given.slice(0, 3);
  const isChannel = (item: unknown): item is number | 'none' =>
    item === 'none' || Number.isFinite(item);
  if (typeof colorSpace !== 'string' || channels.length < 3 || !channels.every(isChannel)) {
    throw new InvalidValueError(value, EXPECTED);
  }

  const space = colorSpace.toLowerCase();
  const text = printInSpace(space, channels, alpha);
  const color = parseColor(text);
  const isSrgb = space === 'srgb' || space === 'hsl' || space === 'hwb';
  if (!color && !colorSpace.startsWith('--') && /^[\w-]+$/.test(space)) {
    throw new InvalidValueError(colorSpace, 'a colour space of CSS, such as "srgb" or "oklch"');
  }
  if (!color || !isSrgb || toBytes(color).some((byte) => byte < 0 || byte > 255)) return text;

  // Components are often rounded from the hex beside them, which is then the exact one.
  return printRgb(fallback && areNeighbours(color, fallback) ? { ...fallback, alpha } : color);
}

/** Components in the notation of their own space. */
export function printInSpace(space: string, channels: (number | 'none')[], alpha: number): string {
  const isPercent = space === 'hsl' || space === 'hwb';
  const numbers = channels.map((channel, index) => {
    if (channel === 'none') return channel;
    return `${String(roundAmount(channel, 8))}${isPercent && index > 0 ? '%' : ''}`;
  });
  const body = numbers.join(' ') + (alpha < 1 ? ` / ${String(roundAmount(alpha))}` : '');
  const hasFunction = !PREDEFINED.test(space) && (isPercent || OWN_FUNCTION.has(space));
  return hasFunction ? `${space}(${body})` : `color(${space} ${body})`;
}

function areNeighbours(first: Rgba, second: Rgba): boolean {
  const gaps = [first.r - second.r, first.g - second.g, first.b - second.b];
  return gaps.every((gap) => Math.abs(gap) <= 1.5 / 255);
}

/** An sRGB colour as hex, or as `rgb()` when it is translucent. */
export function printRgb(color: Rgba): string {
  const bytes = toBytes(color).slice(0, 3);
  if (color.alpha < 1) return `rgb(${bytes.join(' ')} / ${String(roundAmount(color.alpha, 4))})`;
  return printHex(bytes);
}

export function printHex(bytes: readonly number[]): string {
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
