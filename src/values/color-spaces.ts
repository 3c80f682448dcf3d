import { converter, toGamut, type Mode } from 'culori';
import { colorNotation, parseColor, toBytes, type Rgba } from './color.js';
import { printColor } from './print/color.js';
import { roundAmount } from './quantity.js';

interface ColorSpace {
  readonly mode: Mode;
  readonly channels: readonly string[];
  /** For the channels that culori has from 0 to 1 and CSS as percentages. */
  readonly scales?: readonly number[];
  /** The gamut that it cannot go beyond. */
  readonly gamut?: Mode;
}

const rgbSpace = (mode: Mode): ColorSpace => ({ mode, channels: ['r', 'g', 'b'], gamut: mode });

export const COLOR_SPACES = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'hsl',
  'hwb',
  'lab',
  'lch',
  'oklab',
  'oklch',
  'xyz-d50',
  'xyz-d65',
] as const;

export type ColorSpaceName = (typeof COLOR_SPACES)[number];

const SPACES: Readonly<Record<ColorSpaceName, ColorSpace>> = {
  srgb: rgbSpace('rgb'),
  'srgb-linear': rgbSpace('lrgb'),
  'display-p3': rgbSpace('p3'),
  'a98-rgb': rgbSpace('a98'),
  'prophoto-rgb': rgbSpace('prophoto'),
  rec2020: rgbSpace('rec2020'),
  hsl: { mode: 'hsl', channels: ['h', 's', 'l'], scales: [1, 100, 100], gamut: 'rgb' },
  hwb: { mode: 'hwb', channels: ['h', 'w', 'b'], scales: [1, 100, 100], gamut: 'rgb' },
  lab: { mode: 'lab', channels: ['l', 'a', 'b'] },
  lch: { mode: 'lch', channels: ['l', 'c', 'h'] },
  oklab: { mode: 'oklab', channels: ['l', 'a', 'b'] },
  oklch: { mode: 'oklch', channels: ['l', 'c', 'h'] },
  'xyz-d50': { mode: 'xyz50', channels: ['x', 'y', 'z'] },
  'xyz-d65': { mode: 'xyz65', channels: ['x', 'y', 'z'] },
};

/** Half a step of an 8-bit channel: what rounding in a token file may put a colour outside by. */
const GAMUT_TOLERANCE = 0.5 / 255;

const DECIMALS = [4, 5, 6, 7, 8];

/** The space that a colour is written in, as CSS text. */
export function colorSpaceOf(css: string): string {
  const notation = colorNotation(css).replace(/^(rgb|hsl)a$/, '$1');
  if (notation === 'color')
    return /\(\s*([\w-]+)/.exec(css)?.[1]?.replace(/^xyz$/, 'xyz-d65') ?? notation;
  return ['hex', 'named', 'rgb'].includes(notation) ? 'srgb' : notation;
}

function channelsIn(color: Rgba, { mode, channels, scales }: ColorSpace): number[] {
  const converted = converter(mode)({ mode: 'rgb', ...color }) as unknown as Record<
    string,
    number | undefined
  >;
  return channels.map((channel, index) => (converted[channel] ?? 0) * (scales?.[index] ?? 1));
}

export function isInGamut(color: Rgba, name: ColorSpaceName): boolean {
  const { gamut } = SPACES[name];
  return (
    !gamut ||
    channelsIn(color, rgbSpace(gamut)).every(
      (channel) => channel >= -GAMUT_TOLERANCE && channel <= 1 + GAMUT_TOLERANCE,
    )
  );
}

/** The nearest colour inside a space's gamut, by the mapping of CSS Color 4. */
export function clampToGamut(color: Rgba, name: ColorSpaceName): Rgba {
  const { gamut } = SPACES[name];
  if (!gamut) return color;
  const { r, g, b } = converter('rgb')(toGamut(gamut, 'oklch')({ mode: 'rgb', ...color }));
  return { r, g, b, alpha: color.alpha };
}

/** The components of a colour in a space, with no more decimals than it takes to stay equal. */
export function componentsIn(color: Rgba, name: ColorSpaceName): number[] {
  const space = SPACES[name];
  const limit = (channel: number): number =>
    space.gamut === space.mode ? Math.min(1, Math.max(0, channel)) : channel;
  const exact = channelsIn(color, space).map(limit);

  const roundings = DECIMALS.map((decimals) =>
    exact.map((channel) => roundAmount(channel, decimals)),
  );
  const isEqual = (components: number[]): boolean => {
    const back = parseColor(printColor({ colorSpace: name, components, alpha: color.alpha }));
    return back !== undefined && toBytes(back).join() === toBytes(color).join();
  };
  return roundings.find(isEqual) ?? roundings[0] ?? exact;
}

/** Red, green, blue and alpha at 8 bits. A colour beyond sRGB becomes the nearest one inside. */
export function toSrgbBytes(color: Rgba): number[] {
  const inside = isInGamut(color, 'srgb') ? color : clampToGamut(color, 'srgb');
  return toBytes(inside).map((byte) => Math.min(255, Math.max(0, byte)));
}
