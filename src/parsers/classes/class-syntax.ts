import { parseColor } from '../../values/color.js';
import { THEME_MEMBER, type TailwindTheme } from '../../values/tailwind.js';
import { findUtility } from './utilities.js';

/** The last segment of a class, after its variants: `-mt-[8px]`, `bg-[#fff]/50`, `[color:red]`. */
export const ARBITRARY =
  /(?<=^|:)!?(?:(?<signed>-?(?<name>[a-z][a-z-]*))-)?\[(?:(?<hint>[\w-]+):(?!\/\/))?(?<value>[^[\]]+)\](?<modifier>\/(?:[\w.]+|\[[^[\]]+\]))?!?$/d;
export const PLAIN =
  /(?<=^|:)!?-?(?<base>[a-z][\w.-]*)(?<modifier>\/(?:[\w.]+|\[[^[\]]+\]|\([^()]+\)))?!?$/d;
/** Tailwind 4 writes `bg-(--name)` for `bg-[var(--name)]`. */
export const SHORT_VARIABLE =
  /(?<=^|:)!?-?(?<name>[a-z][a-z-]*)-\((?:(?<hint>[\w-]+):)?(?<value>--[^()]+)\)/d;

/** A class that sets a colour. */
export interface ColorClass {
  readonly variants: readonly string[];
  /** The utility alone: `bg`. */
  readonly name: string;
  readonly property: string;
  /** Its key in the theme, or what it has in brackets. */
  readonly value: string;
  /** Nothing for a colour of the theme that is no plain value. */
  readonly css: string | undefined;
  /** How it names a token, if it is a class of the theme. */
  readonly members?: readonly string[];
  /** Its `!` and its modifier. */
  readonly marks: string;
}

/** Nothing for a class that lacks the project's prefix, and so is not Tailwind's. */
export function withoutPrefix(
  name: string,
  className: string,
  { prefix = '', version }: Partial<TailwindTheme> = {},
): string | undefined {
  if (prefix === '') return name;
  if (version === 4) return className.startsWith(`${prefix}:`) ? name : undefined;
  return name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
}

export function readColorClass(className: string, tailwind: TailwindTheme): ColorClass | undefined {
  const match = (className.includes('-[') && ARBITRARY.exec(className)) || PLAIN.exec(className);
  const { base, name: given, value: written = '', hint, modifier = '' } = match?.groups ?? {};
  const own = withoutPrefix(base ?? given ?? '', className, tailwind);
  if (!match || !own) return undefined;
  const variants = className.slice(0, match.index).split(':').slice(0, -1);
  const marks = (match[0].includes('!') ? '!' : '') + modifier;

  if (base === undefined) {
    const value = written.replaceAll('_', ' ');
    const { property } = findUtility(own, value, hint);
    return parseColor(value) && { variants, name: own, property, value, css: value, marks };
  }
  const found = tailwind.classes.read(own);
  if (!found || !/color|^fill$|^stroke$/i.test(found.scale)) return undefined;
  const { name, property, scale, key, value = '' } = found;
  const css = parseColor(value) && value;
  return { variants, name, property, value: key, css, members: [THEME_MEMBER, scale, key], marks };
}
