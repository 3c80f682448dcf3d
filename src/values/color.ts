import { colorsNamed, converter, differenceCiede2000, parse, type Color, type Rgb } from 'culori';

/** A colour in sRGB. Channels run from 0 to 1, and past those ends outside the gamut. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

const toRgb = converter('rgb');
const ciede2000 = differenceCiede2000();

const COLOR_SYNTAX = /^(?:#[\da-f]+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\))$/;
const SRGB_NOTATION = /^(?:#|[a-z]+$|(?:rgba?|hsla?|hwb)\()/i;

export function parseColor(text: string): Rgba | undefined {
  const lowerCase = text.trim().toLowerCase().replace(/\s+/g, ' ');
  // culori would try every notation on another word, and read "fade" as a hex colour.
  const isName = Object.hasOwn(colorsNamed, lowerCase) || lowerCase === 'transparent';
  if (!isName && !COLOR_SYNTAX.test(lowerCase)) return undefined;

  const color = parseOrSkip(lowerCase);
  if (!color) return undefined;

  const { r, g, b, alpha = 1 } = toRgb(color) as Partial<Rgb>;
  const limit = isSrgbNotation(lowerCase) ? clip : Number;
  return { r: limit(r ?? 0), g: limit(g ?? 0), b: limit(b ?? 0), alpha: clip(alpha) };
}

/** culori throws on some malformed functions, and returns nothing for others. */
function parseOrSkip(text: string): Color | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** Keeps a channel from 0 to 1. */
export function clip(channel: number): number {
  return Math.min(1, Math.max(0, channel));
}

/** Whether a colour is in one of the notations that browsers clip to sRGB and blend there. */
export function isSrgbNotation(text: string): boolean {
  return SRGB_NOTATION.test(text);
}

/** `hex`, `named`, or the name of the colour's function. */
export function colorNotation(text: string): string {
  if (text.startsWith('#')) return 'hex';
  return /^([a-z]+)\(/i.exec(text)?.[1]?.toLowerCase() ?? 'named';
}

/** Red, green, blue and alpha at 8 bits, unclipped. */
export function toBytes({ r, g, b, alpha }: Rgba): [number, number, number, number] {
  // The nudge rounds an exact half up even when a conversion left it a hair short.
  const toByte = (channel: number): number => Math.round(channel * 255 + 1e-9) + 0;
  return [toByte(r), toByte(g), toByte(b), toByte(alpha)];
}

/** The CIEDE2000 difference, with alpha left aside. */
export function deltaE(first: Rgba, second: Rgba): number {
  return ciede2000({ mode: 'rgb', ...first }, { mode: 'rgb', ...second });
}

/** With any alpha. */
export function isBlackOrWhite(css: string): boolean {
  const { r, g, b } = parseColor(css) ?? {};
  return r === g && g === b && (r === 0 || r === 1);
}
