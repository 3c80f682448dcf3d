import { memoised } from '../../../data/memoised.js';
import { utilitiesNamed } from '../../../parsers/classes/utilities.js';
import { classFor, type ThemeClass, type ThemeClasses } from '../../../values/tailwind.js';
import { entryOf } from '../scales.js';
import { isFixedClass } from './fixed-classes.js';
import { lacksOpacityStep, missingKeyOf, type Scales } from './missing-classes.js';

export function classesOf(theme: Scales): ThemeClasses {
  // The same few classes recur all over a project.
  const meaningsOf = memoised((base) => lookUp(base, theme));
  return {
    read: (base) => meaningsOf(base)[0],
    soleMeaningOf(name, key) {
      const base = classFor(name, key);
      const [meaning, other] = meaningsOf(base);
      const isTaken = isFixedClass(base, theme.version) || needsNoKeyOfLonger(name, key, theme);
      return meaning?.name === name && !other && !isTaken ? meaning : undefined;
    },
    opacityModifier: (alpha) => opacityModifier(alpha, theme),
    missingKeyOf: (base) => (meaningsOf(base).length > 0 ? undefined : missingKeyOf(base, theme)),
    lacksOpacityStep: (found, step) => lacksOpacityStep(found, step, theme),
  };
}

/**
 * All that Tailwind writes for a class, the longest utility first: `border-t-2` is also a `border`
 * if there is a colour `t-2`.
 */
function lookUp(base: string, theme: Scales): ThemeClass[] {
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

/** In Tailwind 4, `border-b` and `border-b-500` are widths whatever the theme has, even colours of those names. */
function needsNoKeyOfLonger(name: string, key: string, { version }: Scales): boolean {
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
function opacityModifier(alpha: number, theme: Scales): string {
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
