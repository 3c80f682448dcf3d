import { memoised } from '../../data/memoised.js';
import type { TailwindTheme, ThemeKey } from '../../values/tailwind.js';
import { utilitiesNamed, type Utility } from './utilities.js';

/** A class that takes its value from the theme: `bg-primary`. */
export interface ThemeClass extends Pick<ThemeKey, 'scale' | 'key'> {
  /** The utility, without a prefix: `bg`. */
  readonly name: string;
  readonly property: string;
}

const readers = new WeakMap<TailwindTheme, (base: string) => ThemeClass | null>();

/** Reads a class without its variants, prefix, signs and modifier. The same few recur all over a project. */
export function readThemeClass(base: string, theme: TailwindTheme): ThemeClass | undefined {
  const read = readers.get(theme) ?? memoised((text) => lookUp(text, theme) ?? null);
  readers.set(theme, read);
  return read(base) ?? undefined;
}

/** The longest utility first, as `border-t-2` is no `border` with the key `t-2`. */
function lookUp(base: string, theme: TailwindTheme): ThemeClass | undefined {
  const words = base.split('-');
  for (let count = Math.min(words.length, 3); count > 0; count--) {
    const name = words.slice(0, count).join('-');
    const key = words.slice(count).join('-') || 'DEFAULT';
    for (const utility of utilitiesNamed(name)) {
      const scale = scalesOf(utility, theme).find((item) => theme.keys.get(item)?.has(key));
      // A colour's default is that of a bare `border`, and has no class.
      if (scale !== undefined && !(key === 'DEFAULT' && utility.scales?.includes('colors')))
        return { name, property: utility.property, scale, key };
    }
  }
  return undefined;
}

function scalesOf({ scales = [] }: Utility, { replaced }: TailwindTheme): readonly string[] {
  const last = scales.findIndex((scale) => replaced.has(scale));
  return last < 0 ? scales : scales.slice(0, last + 1);
}

export function classFor(name: string, key: string): string {
  return key === 'DEFAULT' ? name : `${name}-${key}`;
}

/** Whether Tailwind would read the class for a key as that very key, and not as another scale's. */
export function namesKey(name: string, { scale, key }: ThemeKey, theme: TailwindTheme): boolean {
  const read = readThemeClass(classFor(name, key), theme);
  return read?.name === name && read.scale === scale;
}

/** Tailwind 3 takes only the steps of its scale without brackets. */
export function opacityModifier(alpha: number, { version, keys }: TailwindTheme): string {
  const percent = String(Number((alpha * 100).toFixed(1)));
  // The odd steps of five came with 3.4.
  const isStep =
    version === 4
      ? !percent.includes('.')
      : keys.get('opacity')?.has(percent) && !/^[134568]5$/.test(percent);
  return isStep ? `/${percent}` : `/[${String(alpha)}]`;
}
