import { parseColor, toBytes } from '../../values/color.js';
import type { Dialect } from '../shared/sass/compilation.js';
import { entryOf, isMap, mix, textOf, type SassValue } from '../shared/sass/functions.js';

function toRgb(value: SassValue): string | undefined {
  const color = parseColor(textOf(value) ?? '');
  return color && toBytes(color).slice(0, 3).join(', ');
}

/** The functions from which Bootstrap makes its variables. Its components set none of them. */
export const DIALECT: Dialect = {
  skips: /[\\/]bootstrap[\\/]scss[\\/](?!bootstrap|_variables|_maps|_root)/,
  functions: {
    'to-rgb': ([color]) => toRgb(color),
    'tint-color': ([color, weight]) => mix('white', color, weight),
    'shade-color': ([color, weight]) => mix('black', color, weight),
    'shift-color': ([color, weight]) => {
      const amount = textOf(weight) ?? '';
      return mix(amount.startsWith('-') ? 'white' : 'black', color, amount.replace('-', ''));
    },
    'map-loop': ([map, callback]) =>
      isMap(map) && callback === 'to-rgb'
        ? new Map(Array.from(map, ([key, color]) => [key, toRgb(color)]))
        : undefined,
    'theme-color': ([key], lookUp) => entryOf(lookUp('$theme-colors'), key),
  },
};
