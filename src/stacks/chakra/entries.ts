import { isRecord, memberOf } from '../../data/records.js';
import type { Setting, ThemePlace } from '../../tokens/read/libraries/theme-reader.js';
import { leavesOf } from '../shared/leaves.js';
import { SCALES } from './scales.js';

/** One token as a theme of either version has it. */
export interface Entry {
  readonly scale: string;
  readonly keys: readonly string[];
  /** Nothing if it is not worked out. */
  readonly light: string | undefined;
  readonly dark?: string;
  readonly isSemantic: boolean;
  /** Only if the project sets it. */
  readonly own?: { readonly place: ThemePlace | undefined; readonly isCertain: boolean };
}

const IS_TOKEN = ['value', 'default', 'base', '_light', '_dark'];

/** The entries of an object of scales, in the library's own theme. */
export function entriesOfData(scales: unknown, isSemantic: boolean): Entry[] {
  const visit = (scale: string, data: unknown, keys: readonly string[]): Entry[] =>
    isRecord(data) && !isToken(Object.keys(data), isSemantic, data.value)
      ? Object.entries(data).flatMap(([key, inner]) => visit(scale, inner, [...keys, key]))
      : [{ scale, keys, ...valuesOf(data), isSemantic }];
  return Object.keys(SCALES).flatMap((scale) =>
    isRecord(memberOf(scales, scale)) ? visit(scale, memberOf(scales, scale), []) : [],
  );
}

/** The same in a project's. */
export function entriesOfSetting(scales: Setting, isSemantic: boolean): Entry[] {
  const isLeaf = (setting: Setting): boolean =>
    isToken(
      setting.entries().map(([key]) => key),
      isSemantic,
      setting.get('value').toData(),
    );
  return scales
    .entries()
    .filter(([scale]) => scale in SCALES)
    .flatMap(([scale, group]) =>
      leavesOf(group, isLeaf).map(({ path: keys, setting }) => ({
        scale,
        keys,
        ...valuesOf(setting.toData()),
        isSemantic,
        own: {
          place: setting.place,
          isCertain: leavesOf(setting).every((leaf) => leaf.setting.isCertain),
        },
      })),
    );
}

/** `base` and `default` are also the names of steps, where a token has no conditions. */
function isToken(keys: readonly string[], isSemantic: boolean, value: unknown): boolean {
  if (keys.includes('value') && memberOf(value, 'value') === undefined) return true;
  return (
    isSemantic &&
    keys.some((key) => IS_TOKEN.includes(key)) &&
    keys.every((key) => IS_TOKEN.includes(key) || key.startsWith('_'))
  );
}

function valuesOf(data: unknown): Pick<Entry, 'light' | 'dark'> {
  const value = memberOf(data, 'value') ?? data;
  if (!isRecord(value)) return { light: textOf(value) };
  return { light: textOf(value._light ?? value.base ?? value.default), dark: textOf(value._dark) };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
