import { toSrgbBytes } from '../../values/color-spaces.js';
import type { Rgba } from '../../values/color.js';
import { printHex } from '../../values/print/color.js';

/** `AARRGGBB`. */
export function toArgbHex(color: Rgba): string {
  const [red = 0, green = 0, blue = 0, alpha = 0] = toSrgbBytes(color);
  return printHex([alpha, red, green, blue]).slice(1).toUpperCase();
}
