import type { Twin } from '../../values/schemes.js';
import type { TailwindTheme } from '../../values/tailwind.js';
import type { Excerpt } from '../excerpt.js';
import { readColorClass, type ColorClass } from './class-syntax.js';

/**
 * The `dark:` class that takes the place of another in its list.
 * @param neighbours the code that gives the element its other classes
 */
export function findClassTwin(
  className: string,
  {
    classes,
    neighbours,
    tailwind,
  }: { classes: Excerpt; neighbours: string; tailwind: TailwindTheme },
): Twin | undefined {
  const light = classes.text.includes('dark:') ? readColorClass(className, tailwind) : undefined;
  if (!light || isDark(light)) return undefined;

  const [found, other] = Array.from(classes.text.matchAll(/\S*dark:\S+/g)).flatMap((match) => {
    const dark = readColorClass(match[0], tailwind);
    return dark && isTwinOf(light, dark) ? { dark, text: match[0], start: match.index } : [];
  });
  if (!found || other || found.dark.marks !== light.marks) return undefined;

  const { dark, text, start } = found;
  const end = start + text.length;
  const before = classes.text.slice(0, start).trimEnd().length;
  const after = classes.text.length - classes.text.slice(end).trimStart().length;
  return {
    css: dark.css ?? '',
    members: dark.members,
    value: dark.value,
    text,
    range: classes.toFile([start, end]),
    removals: [classes.toFile(before > 0 ? [before, end] : [start, after])],
    switch: tailwind.darkSwitch,
    rival: rivalOf(light, `${classes.text} ${neighbours}`, tailwind),
  };
}

function isDark({ variants }: ColorClass): boolean {
  return variants.includes('dark');
}

function setsSame(first: ColorClass, second: ColorClass): boolean {
  return first.name === second.name && first.property === second.property;
}

function isTwinOf(light: ColorClass, dark: ColorClass): boolean {
  const own = dark.variants.filter((variant) => variant !== 'dark');
  return isDark(dark) && setsSame(light, dark) && own.join() === light.variants.join();
}

/** `dark:` outranks `hover:`, so a state that has no twin of its own does not show in the dark. */
function rivalOf(light: ColorClass, code: string, tailwind: TailwindTheme): Twin['rival'] {
  const all = code
    .split(/[\s"'`]+/)
    .flatMap((name) => readColorClass(name, tailwind) ?? [])
    .filter((other) => setsSame(light, other));
  const rivals = all.filter((other) => {
    if (isDark(other)) return false;
    return other.variants.join() === light.variants.join()
      ? other.value !== light.value
      : light.variants.every((variant) => other.variants.includes(variant)) &&
          !all.some((dark) => isTwinOf(other, dark));
  });
  if (rivals.length === 0) return undefined;
  return rivals.some(({ css }) => css !== undefined) ? 'literal' : 'token';
}
