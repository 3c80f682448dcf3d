import { isRecord, memberOf } from '../../../data/records.js';
import { inTheme, type Definition } from '../definition.js';

const BASE_KEYS = ['default', 'base', 'light', '_light'];
const DARK_KEYS = ['dark', '_dark'];

/** The base definition, then one for each mode that its value or its `$extensions.mode` lists. */
export function withModes(definition: Definition): Definition[] {
  const { keys, valueKeys = [], extensions } = definition;
  const variant = (value: unknown, place: readonly string[], mode?: string): Definition => {
    const inner = memberOf(value, '$value');
    return {
      ...definition,
      value: inner ?? value,
      valueKeys: inner === undefined ? place : [...place, '$value'],
      when: mode === undefined ? undefined : inTheme(mode),
    };
  };

  const inValue = valuesByMode(definition.value)?.map(([key, value], index) =>
    variant(value, [...valueKeys, key], index === 0 ? undefined : key.replace(/^_/, '')),
  );
  const inExtension = Object.entries(isRecord(extensions?.mode) ? extensions.mode : {}).map(
    ([mode, value]) => variant(value, [...keys, '$extensions', 'mode', mode], mode),
  );
  return [...(inValue ?? [definition]), ...inExtension];
}

/** The entries of a value such as `{ default, dark }`, the base first; nothing for any other value. */
export function valuesByMode(value: unknown): [key: string, value: unknown][] | undefined {
  if (!isRecord(value)) return undefined;
  const base = BASE_KEYS.find((key) => Object.hasOwn(value, key));
  if (base === undefined) return undefined;

  const others = Object.keys(value).filter((key) => key !== base);
  // Without a dark one, the keys may as well be states or sizes.
  const isByMode =
    others.length === 0 ? base === 'default' : others.some((key) => DARK_KEYS.includes(key));
  return isByMode ? [base, ...others].map((key) => [key, value[key]]) : undefined;
}
