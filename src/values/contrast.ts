import { clampChroma, converter } from 'culori';
import { isNamedDark } from '../text/dark-name.js';
import { clip, toBytes, type Rgba } from './color.js';

const toOklch = converter('oklch');
const toRgb = converter('rgb');

/** Finer than one step of an 8-bit channel. */
const LIGHTNESS_STEP = 0.002;

const WHITE: Rgba = { r: 1, g: 1, b: 1, alpha: 1 };
const BLACK: Rgba = { r: 0, g: 0, b: 0, alpha: 1 };

/** The least contrast that WCAG 2 asks for, by size of text and by level. */
export const MINIMUM_CONTRAST = {
  normal: { aa: 4.5, aaa: 7 },
  large: { aa: 3, aaa: 4.5 },
} as const;

/** What lies beneath all else on a page in a theme. */
export function canvasOf(theme: string): Rgba {
  return isNamedDark(theme) ? BLACK : WHITE;
}

/** Rounding to the nearest could show a failing ratio as one that passes. */
export function showRatio(ratio: number): string {
  return (Math.floor(ratio * 100) / 100).toFixed(2);
}

/** A colour as it shows on an opaque one. */
export function composite(top: Rgba, beneath: Rgba): Rgba {
  const mix = (own: number, other: number): number =>
    clip(own) * top.alpha + clip(other) * (1 - top.alpha);
  return { r: mix(top.r, beneath.r), g: mix(top.g, beneath.g), b: mix(top.b, beneath.b), alpha: 1 };
}

function luminance({ r, g, b }: Rgba): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(clip(r)) + 0.7152 * linear(clip(g)) + 0.0722 * linear(clip(b));
}

/** The WCAG 2 contrast ratio of a colour on an opaque background. */
export function contrastRatio(foreground: Rgba, background: Rgba): number {
  const [first, second] = [luminance(composite(foreground, background)), luminance(background)];
  return (Math.max(first, second) + 0.05) / (Math.min(first, second) + 0.05);
}

/** The opaque 8-bit colour of the same hue, nearest in lightness, that has the contrast. */
export function nearestPassingColor(
  foreground: Rgba,
  background: Rgba,
  minimum: number,
): Rgba | undefined {
  const start = toOklch({ mode: 'rgb', ...composite(foreground, background) });
  for (let shift = LIGHTNESS_STEP; shift <= 1 + LIGHTNESS_STEP; shift += LIGHTNESS_STEP) {
    for (const lightness of [start.l - shift, start.l + shift]) {
      const { r, g, b } = toRgb(clampChroma({ ...start, l: clip(lightness) }, 'oklch'));
      const [red, green, blue] = toBytes({ r: clip(r), g: clip(g), b: clip(b), alpha: 1 });
      const candidate = { r: red / 255, g: green / 255, b: blue / 255, alpha: 1 };
      if (contrastRatio(candidate, background) >= minimum) return candidate;
    }
  }
  return undefined;
}
