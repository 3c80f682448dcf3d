import { converter } from 'culori';
import { evaluate } from '../../../values/arithmetic.js';
import { clip, parseColor } from '../../../values/color.js';
import { printRgb } from '../../../values/print/color.js';

/** CSS text or a map. It is `undefined` where only a compiler could tell. */
export type SassValue = string | SassMap | undefined;
export type SassMap = ReadonlyMap<string, SassValue>;

export type LookUp = (variable: string) => SassValue;
export type SassFunctions = Readonly<
  Record<string, ((args: readonly SassValue[], lookUp: LookUp) => SassValue) | undefined>
>;

export function isMap(value: SassValue): value is SassMap {
  return typeof value === 'object';
}

export function textOf(value: SassValue): string | undefined {
  return isMap(value) ? undefined : value;
}

export function unquote(text: string): string {
  return text.replace(/^(["'])([^"']*)\1$/, '$2');
}

export function entryOf(map: SassValue, ...keys: readonly SassValue[]): SassValue {
  return keys.reduce<SassValue>(
    (inner, key) => (isMap(inner) ? inner.get(unquote(textOf(key) ?? '')) : undefined),
    map,
  );
}

/** `weight` is the percentage of the first colour. Translucent colours are not worked out. */
export function mix(first: SassValue, second: SassValue, weight: SassValue): string | undefined {
  const [one, other] = [first, second].map((color) => parseColor(textOf(color) ?? ''));
  const share = Number.parseFloat(textOf(weight) ?? '') / 100;
  if (one?.alpha !== 1 || other?.alpha !== 1 || Number.isNaN(share)) return undefined;
  const blend = (channel: 'r' | 'g' | 'b'): number =>
    one[channel] * share + other[channel] * (1 - share);
  return printRgb({ r: blend('r'), g: blend('g'), b: blend('b'), alpha: 1 });
}

function lighten([color, amount]: readonly SassValue[], sign: 1 | -1): string | undefined {
  const given = parseColor(textOf(color) ?? '');
  const step = (sign * Number.parseFloat(textOf(amount) ?? '')) / 100;
  if (!given || Number.isNaN(step)) return undefined;
  const hsl = converter('hsl')({ mode: 'rgb', ...given });
  return printRgb({ ...converter('rgb')({ ...hsl, l: clip(hsl.l + step) }), alpha: given.alpha });
}

function rgba(args: readonly SassValue[]): string | undefined {
  const texts = args.map(textOf);
  if (texts.includes(undefined)) return undefined;
  const color = texts.length === 2 ? parseColor(texts[0] ?? '') : undefined;
  if (!color) return `rgba(${texts.join(', ')})`;
  return Number.isNaN(Number(texts[1]))
    ? undefined
    : printRgb({ ...color, alpha: Number(texts[1]) });
}

/** Those of Sass's own functions with which themes are commonly made, by their global names. */
export const BUILT_IN: SassFunctions = {
  rgb: rgba,
  rgba,
  mix: (args) => mix(args[0], args[1], args.length > 2 ? args[2] : '50%'),
  lighten: (args) => lighten(args, 1),
  darken: (args) => lighten(args, -1),
  inspect: ([value]) => value,
  div: ([first, second]) => evaluate(`(${textOf(first) ?? ''}) / (${textOf(second) ?? ''})`),
  'map-get': ([map, ...keys]) => entryOf(map, ...keys),
  'map-merge': ([first, second]) =>
    isMap(first) && isMap(second) ? new Map([...first, ...second]) : undefined,
  'map-remove': ([map, ...keys]) => {
    const removed = keys.map((key) => unquote(textOf(key) ?? ''));
    return isMap(map) ? new Map([...map].filter(([key]) => !removed.includes(key))) : undefined;
  },
};
