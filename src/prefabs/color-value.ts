import { converter } from 'culori';
import {
  COLOR_SPACES,
  colorSpaceOf,
  componentsIn,
  type ColorSpaceName,
} from '../values/color-spaces.js';
import { parseColor, toBytes, type Rgba } from '../values/color.js';
import { printHex, printInSpace } from '../values/print/color.js';
import { roundAmount } from '../values/quantity.js';
import { clampShare, finite } from './token-prefab.js';

/** A DTIF colour. Only sRGB has `hex` and `alpha`; another space has its alpha as a fourth component. */
export interface ColorValue {
  readonly colorSpace: string;
  readonly components: readonly number[];
  readonly hex?: string;
  readonly alpha?: number;
}

/** CSS text, a colour value, or a colour prefab. */
export type ColorLike = string | ColorValue | { readonly value: ColorValue };

export function toColorValue(input: ColorLike): ColorValue {
  if (typeof input !== 'string') {
    const value = 'value' in input ? input.value : input;
    return fromComponents(value.components, {
      colorSpace: value.colorSpace,
      alpha: alphaOf(value),
    });
  }
  const color = parseColor(input) ?? parseColor(`#${input.trim()}`);
  if (!color)
    throw new TypeError(
      `"${input}" is not a colour. Write it as "#336699", or as any other colour of CSS.`,
    );
  return inSpace(
    color,
    COLOR_SPACES.find((space) => space === colorSpaceOf(input.trim())) ?? 'srgb',
  );
}

export function fromComponents(
  given: readonly number[],
  { colorSpace = 'srgb', alpha: givenAlpha = 1 }: { colorSpace?: string; alpha?: number } = {},
): ColorValue {
  const space = toSpace(colorSpace);
  const channels = [0, 1, 2].map((index) =>
    finite(given[index] ?? NaN, 'Each of the three components of a colour'),
  );
  const alpha = roundAmount(clampShare(givenAlpha, 'An alpha'));
  if (space !== 'srgb')
    return { colorSpace: space, components: alpha < 1 ? [...channels, alpha] : channels };

  const components = channels.map((channel) => roundAmount(clampShare(channel, 'A component')));
  const [r = 0, g = 0, b = 0] = components;
  const hex = printHex(toBytes({ r, g, b, alpha }).slice(0, alpha < 1 ? 4 : 3)).toUpperCase();
  return { colorSpace: space, components, hex, ...(alpha < 1 && { alpha }) };
}

export function alphaOf({ alpha, components }: ColorValue): number {
  return alpha ?? components[3] ?? 1;
}

/** Adds to the lightness of HSL, which runs from 0 to 1. */
export function shiftLightness(value: ColorValue, amount: number): ColorValue {
  const alpha = alphaOf(value);
  const color = parseColor(printInSpace(value.colorSpace, value.components.slice(0, 3), 1));
  const hsl = converter('hsl')({ mode: 'rgb', r: 0, g: 0, b: 0, ...color });
  const { r, g, b } = converter('rgb')({ ...hsl, l: clampShare(hsl.l + amount, 'The amount') });
  return inSpace({ r, g, b, alpha }, toSpace(value.colorSpace));
}

function inSpace(color: Rgba, space: ColorSpaceName): ColorValue {
  const components = space === 'srgb' ? [color.r, color.g, color.b] : componentsIn(color, space);
  return fromComponents(components, { colorSpace: space, alpha: color.alpha });
}

function toSpace(name: string): ColorSpaceName {
  const space = COLOR_SPACES.find((known) => known === name.trim().toLowerCase());
  if (space) return space;
  throw new TypeError(`"${name}" is not a colour space. Use one of ${COLOR_SPACES.join(', ')}.`);
}
