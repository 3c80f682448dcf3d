import { converter } from 'culori';
import { isRecord, scalarText, type DataRecord } from '../../../data/records.js';
import { clip } from '../../../values/color.js';
import { printRgb } from '../../../values/print/color.js';
import { InvalidValueError } from '../../../values/print/index.js';

const BARE_HEX = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const CHANNEL_SETS = ['rgb', 'hsl', 'hsv'];

/** Whether a value is one of the colours that Style Dictionary takes beyond those of CSS. */
export function isLooseColor(value: unknown): boolean {
  if (typeof value === 'string') return BARE_HEX.test(value);
  return isRecord(value) && channelsOf(value) !== undefined;
}

export function readLooseColor(value: unknown): string {
  if (!isRecord(value)) return `#${String(value)}`;

  const read = (key: string, whole: number): number => {
    const text = scalarText(value[key]) ?? '';
    const amount = Number.parseFloat(text);
    if (Number.isNaN(amount))
      throw new InvalidValueError(value, 'a colour with a number for each channel');
    return clip(amount / (text.endsWith('%') ? 100 : whole));
  };
  const share = (key: string): number => read(key, Number(value[key]) > 1 ? 100 : 1);
  const alpha = value.a === undefined ? 1 : read('a', 1);
  const h = Number(value.h);

  switch (channelsOf(value)) {
    case 'hsl':
      return printRgb({
        ...converter('rgb')({ mode: 'hsl', h, s: share('s'), l: share('l') }),
        alpha,
      });
    case 'hsv':
      return printRgb({
        ...converter('rgb')({ mode: 'hsv', h, s: share('s'), v: share('v') }),
        alpha,
      });
    default: {
      // Figma's channels run to 1, and would be read as black.
      const highest = Math.max(...[value.r, value.g, value.b].map(Number));
      if (highest > 0 && highest <= 1)
        throw new InvalidValueError(value, 'a colour with channels from 0 to 255. Write it as hex');
      return printRgb({ r: read('r', 255), g: read('g', 255), b: read('b', 255), alpha });
    }
  }
}

function channelsOf(value: DataRecord): string | undefined {
  return CHANNEL_SETS.find((names) => names.split('').every((name) => name in value));
}
