import { utilitiesNamed } from '../../../parsers/classes/utilities.js';
import type { MissingKey, TailwindTheme, ThemeClass } from '../../../values/tailwind.js';
import { categoryOfScale, entryOf, parentOfScale } from '../scales.js';
import { isFixedClass } from './fixed-classes.js';

export interface Scales extends Pick<TailwindTheme, 'version' | 'keys' | 'replaced'> {
  /** The paths below which a config may have any key; an empty one stands for the whole theme. */
  readonly unknown: readonly string[];
}

/** The utilities that take the name of a token. The others mostly take numbers, and their names are common words. */
const NAMED =
  /^(?<name>bg|text|border(?:-[xytrblse]|-b[se])?|divide|outline|ring-offset|ring|fill|stroke|from|via|to|placeholder|caret|accent|decoration|rounded(?:-(?:[trblse]|[tb][lr]|[se]{2}))?|shadow|font|leading|tracking|animate|ease)-(?<key>[a-z\d][\w-]*[a-z\d])$/i;

/** What these utilities take besides the keys of their scales. */
const NO_TOKEN =
  /^(?:\d+|px|none|full|inner|initial|linear|(?:spacing|offset|opacity|shadow|position|size|gradient|linear|radial|conic|features|[xytrblse]|b[se]|[tb][lr]|[se]{2})(?:-\d+)?|(?:spacing|offset|opacity|shadow|gradient|linear|[xy])-.+)$/;

const OPACITY_STEP = 5;

/** A class that has the form of one of the theme, where the theme is known to lack its key. */
export function missingKeyOf(base: string, theme: Scales): MissingKey | undefined {
  const { name = '', key = '' } = NAMED.exec(base)?.groups ?? {};
  if (name === '' || NO_TOKEN.test(key) || isFixedClass(base, theme.version)) return undefined;

  const scales = utilitiesNamed(name, theme.version).flatMap(({ scale }) => lineageOf(scale));
  if (scales.some((scale) => mayHave(scale, key, theme))) return undefined;
  const keys = scales.flatMap((scale) =>
    Array.from(theme.keys.get(scale) ?? []).flatMap(([other, entry]) => (entry ? other : [])),
  );
  return { name, key, keys };
}

/** Whether Tailwind 3 writes nothing for a colour with this opacity, as it has no such step. */
export function lacksOpacityStep({ scale }: ThemeClass, step: string, theme: Scales): boolean {
  return (
    theme.version === 3 &&
    categoryOfScale(scale) === 'colors' &&
    /^\d+$/.test(step) &&
    // The odd steps of five came with 3.4.
    Number(step) % OPACITY_STEP !== 0 &&
    !entryOf('opacity', step, theme) &&
    !mayHave('opacity', step, theme)
  );
}

function lineageOf(scale: string | undefined): string[] {
  return scale === undefined ? [] : [scale, ...lineageOf(parentOfScale(scale))];
}

function mayHave(scale: string, key: string, { unknown }: Scales): boolean {
  return unknown.some(
    (path) => path === '' || `${scale}-${key}-`.startsWith(`${path.replaceAll('.', '-')}-`),
  );
}
