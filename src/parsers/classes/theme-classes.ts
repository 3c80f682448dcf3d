import { memoised } from '../../data/memoised.js';
import { entryOf, type TailwindTheme, type ThemeEntry } from '../../values/tailwind.js';
import { isFixedClass } from './fixed-classes.js';
import { utilitiesNamed } from './utilities.js';

/** A class that takes its value from the theme: `bg-primary`. */
export interface ThemeClass extends ThemeEntry {
  /** The utility, without a prefix: `bg`. */
  readonly name: string;
  readonly property: string;
}

const readers = new WeakMap<TailwindTheme, (base: string) => ThemeClass[]>();

/** The same few classes recur all over a project. */
function meaningsOf(base: string, theme: TailwindTheme): ThemeClass[] {
  const read = readers.get(theme) ?? memoised((text) => lookUp(text, theme));
  readers.set(theme, read);
  return read(base);
}

/**
 * All that Tailwind writes for a class, the longest utility first: `border-t-2` is also a `border`
 * if there is a colour `t-2`.
 */
function lookUp(base: string, theme: TailwindTheme): ThemeClass[] {
  const words = base.split('-');
  return [3, 2, 1]
    .filter((count) => count <= words.length)
    .flatMap((count) => {
      const name = words.slice(0, count).join('-');
      const key = words.slice(count).join('-') || 'DEFAULT';
      const found = utilitiesNamed(name, theme.version).flatMap(({ property, scale = '' }) => {
        const entry = entryOf(scale, key, theme);
        return entry ? { ...entry, name, property } : [];
      });
      // Tailwind 3 writes every meaning of a utility, and Tailwind 4 the first.
      return theme.version === 3 ? found : found.slice(0, 1);
    });
}

/** Reads a class without its variants, prefix, signs and modifier. */
export function readThemeClass(base: string, theme: TailwindTheme): ThemeClass | undefined {
  return meaningsOf(base, theme)[0];
}

export function classFor(name: string, key: string): string {
  return key === 'DEFAULT' ? name : `${name}-${key}`;
}

/** What the class of a utility and a key sets, unless Tailwind reads it in another way too. */
export function soleMeaningOf(
  name: string,
  key: string,
  theme: TailwindTheme,
): ThemeClass | undefined {
  const base = classFor(name, key);
  const [meaning, other] = meaningsOf(base, theme);
  const isTaken = isFixedClass(base, theme.version) || needsNoKeyOfLonger(name, key, theme);
  return meaning?.name === name && !other && !isTaken ? meaning : undefined;
}

/** In Tailwind 4, `border-b` and `border-b-500` are widths whatever the theme has, even colours of those names. */
function needsNoKeyOfLonger(name: string, key: string, { version }: TailwindTheme): boolean {
  const [, word, number] = /^([a-z]+)(-[\d.]+)?$/.exec(key) ?? [];
  const needsNoKey = number !== undefined || name === 'border' || name === 'divide';
  return (
    version === 4 &&
    word !== undefined &&
    needsNoKey &&
    utilitiesNamed(`${name}-${word}`).length > 0
  );
}

/** Without brackets, a modifier is a key of the theme, or in Tailwind 4 any whole number. */
export function opacityModifier(alpha: number, theme: TailwindTheme): string {
  const percent = String(Number((alpha * 100).toFixed(1)));
  const step = entryOf('opacity', percent, theme)?.value;
  const isThatStep = step === `${percent}%` || Number(step) === alpha;
  // The odd steps of five came with 3.4.
  const isBare =
    theme.version === 4
      ? !percent.includes('.') && (step === undefined || isThatStep)
      : isThatStep && !/^[134568]5$/.test(percent);
  return isBare ? `/${percent}` : `/[${String(alpha)}]`;
}
