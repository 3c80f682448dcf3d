import { converter } from 'culori';
import { toSrgbBytes } from '../../values/color-spaces.js';
import { parseColor } from '../../values/color.js';
import { printHex } from '../../values/print/color.js';
import { roundAmount } from '../../values/quantity.js';

const toHsl = converter('hsl');
const toHsv = converter('hsv');

/** A colour in each notation that a template can ask for, by its name there. */
export function colorFormatsOf(css: string): Record<string, string> {
  const color = parseColor(css);
  if (!color) return {};
  const bytes = toSrgbBytes(color);
  const [r = 0, g = 0, b = 0] = bytes.map((byte) => byte / 255);
  const [hsl, hsv] = [toHsl({ mode: 'rgb', r, g, b }), toHsv({ mode: 'rgb', r, g, b })];

  const list = (...parts: readonly (string | number)[]): string =>
    [...parts, roundAmount(color.alpha, 2)].join(', ');
  const percent = (share: number): number => Math.round(share * 100);
  const degrees = (hue = 0): string => `${String(Math.round(hue) % 360)}°`;
  const ink = (channel: number): number => (hsv.v === 0 ? 0 : percent(1 - channel / hsv.v));
  return {
    hex: /^#(?:[\da-f]{2}){3,4}$/i.test(css)
      ? css
      : printHex(color.alpha < 1 ? bytes : bytes.slice(0, 3)),
    rgba: list(...bytes.slice(0, 3)),
    cmyka: list(ink(r), ink(g), ink(b), percent(1 - hsv.v)),
    hsla: list(degrees(hsl.h), percent(hsl.s), percent(hsl.l)),
    hsva: list(degrees(hsv.h), percent(hsv.s), percent(hsv.v)),
  };
}
