import { isDeepStrictEqual } from 'node:util';
import path from 'node:path';
import type { Setting, ThemePlace } from '../../tokens/read/libraries/theme-reader.js';

/** A theme as it may also be at run time, and what to say of the tokens that differ in it. */
export interface Variant<Theme> {
  readonly theme: Theme;
  readonly doubt: string;
}

export function notWorkedOut(place: ThemePlace | undefined): string {
  return `${nameOf(place)} may give it another value at run time, so check before you use it.`;
}

function nameOf(place: ThemePlace | undefined): string {
  return place ? path.basename(place.file) : 'The theme';
}

/**
 * A setting as data, with a stand-in for each value in it that is not certain. A library that is
 * given this shows which of its tokens follow from those.
 */
export function withStandIns(
  setting: Setting,
  standInFor: (keys: readonly string[]) => unknown,
  keys: readonly string[] = [],
): unknown {
  const entries = setting.entries();
  if (entries.length === 0)
    return setting.isCertain || isObject(setting) ? setting.toData() : standInFor(keys);

  const members = entries.map(
    ([key, inner]) => [key, withStandIns(inner, standInFor, [...keys, key])] as const,
  );
  return Array.isArray(setting.toData())
    ? members.map(([, item]) => item)
    : Object.fromEntries(members);
}

export function isObject({ state, value }: Setting): boolean {
  return state === 'known' && value === undefined;
}

/** What the first variant that gives a token another value has to say. */
export function doubtAmong<Theme>(
  base: Theme,
  variants: readonly Variant<Theme>[],
  valueIn: (theme: Theme) => unknown,
): string | undefined {
  const value = valueIn(base);
  return variants.find(({ theme }) => !isDeepStrictEqual(valueIn(theme), value))?.doubt;
}
