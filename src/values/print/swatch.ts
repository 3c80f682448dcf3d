import { parseColor, toBytes } from '../color.js';

/** Two blocks in a colour, for a terminal; nothing if the text is no colour. */
export function swatchOf(css: string): string | undefined {
  const color = parseColor(css);
  if (!color) return undefined;
  const channels = toBytes(color)
    .slice(0, 3)
    .map((byte) => Math.min(255, Math.max(0, byte)));
  return `\x1b[38;2;${channels.join(';')}m${color.alpha < 1 ? '▒▒' : '██'}\x1b[39m`;
}
