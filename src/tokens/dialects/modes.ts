import { isRecord, memberOf } from '../../values/data.js';
import { inTheme, type Definition } from '../definition.js';

const BASE_KEYS = ['default', 'base', 'light', '_light'];
const DARK_KEYS = ['dark', '_dark'];

/** The definition, then one more for each entry of `$extensions.mode`. */
export function withModes(definition: Definition): Definition[] {
  const modes = definition.extensions?.mode;
  if (!isRecord(modes)) return [definition];
  return [
    definition,
    ...Object.entries(modes).map(([mode, value]) => ({
      ...definition,
      value: memberOf(value, '$value') ?? value,
      valueKeys: [
        ...definition.keys,
        '$extensions',
        'mode',
        mode,
        ...(memberOf(value, '$value') === undefined ? [] : ['$value']),
      ],
      when: inTheme(mode),
    })),
  ];
}

/** The entries of a value such as `{ default, dark }`, the base first; nothing for any other value. */
export function valuesByMode(value: unknown): [key: string, value: unknown][] | undefined {
  if (!isRecord(value)) return undefined;
  const keys = Object.keys(value);
  const base = BASE_KEYS.find((key) => keys.includes(key));
  const others = keys.filter((key) => key !== base);
  // Without a dark one, the keys may as well be states or sizes.
  const isByMode = others.length === 0 || others.some((key) => DARK_KEYS.includes(key));
  if (base === undefined || !isByMode) return undefined;
  return [base, ...others].map((key) => [key, value[key]]);
}

/** One definition for each mode that the value itself lists, the base first. */
export function splitByMode(definition: Definition): Definition[] {
  const { valueKeys = [] } = definition;
  const split = valuesByMode(definition.value)?.map(([key, value], index) => ({
    ...definition,
    value,
    valueKeys: [...valueKeys, key],
    when: index === 0 ? undefined : inTheme(key.replace(/^_/, '')),
  }));
  return split ?? [definition];
}
