import { isList, isRecord } from '../../data/records.js';
import { slipOr } from '../../text/spelling.js';
import type { Violation } from './violation.js';

/** Checks the data at a path of keys. */
export type Shape = (value: unknown, keys: readonly string[]) => Violation[];

function nameOf(keys: readonly string[]): string {
  const key = keys.at(-1) ?? '';
  if (/^\d+$/.test(key)) return `Item ${String(Number(key) + 1)} of ${keys.at(-2) ?? ''}`;
  return key.startsWith('$') ? key : `"${key}"`;
}

/** `expected` continues "must be". */
export function when(holds: (value: unknown) => boolean, expected: string): Shape {
  return (value, keys) =>
    holds(value) ? [] : [{ keys, message: `${nameOf(keys)} must be ${expected}.` }];
}

export const anything: Shape = () => [];
export const text = when((value) => typeof value === 'string', 'a string');
export const flag = when((value) => typeof value === 'boolean', 'true or false');
export const number = when((value) => typeof value === 'number', 'a number');
export const record = when(isRecord, 'an object');

export function between(least: number, most: number): Shape {
  return when(
    (value) => typeof value === 'number' && value >= least && value <= most,
    `a number from ${String(least)} to ${String(most)}`,
  );
}

export function oneOf(choices: readonly unknown[]): Shape {
  const listed = choices.map((choice) => JSON.stringify(choice)).join(', ');
  return when((value) => choices.includes(value), choices.length > 1 ? `one of ${listed}` : listed);
}

/** A shape that also lets some other values pass. */
export function unless(passes: (value: unknown) => boolean, shape: Shape): Shape {
  return (value, keys) => (passes(value) ? [] : shape(value, keys));
}

export function listOf(item: Shape, fewest = 0): Shape {
  const isLongEnough = when(
    (value) => isList(value) && value.length >= fewest,
    fewest > 0 ? 'a list that is not empty' : 'a list',
  );
  return (value, keys) => [
    ...isLongEnough(value, keys),
    ...(isList(value) ? value : []).flatMap((member, index) =>
      item(member, [...keys, String(index)]),
    ),
  ];
}

export function tuple(items: readonly Shape[]): Shape {
  const fits = when(
    (value) => isList(value) && value.length === items.length,
    `a list of ${String(items.length)}`,
  );
  return (value, keys) => {
    const faults = fits(value, keys);
    if (faults.length > 0 || !isList(value)) return faults;
    return items.flatMap((item, index) => item(value[index], [...keys, String(index)]));
  };
}

/** An object with any keys. */
export function mapOf(item: Shape): Shape {
  return (value, keys) =>
    isRecord(value)
      ? Object.entries(value).flatMap(([key, member]) => item(member, [...keys, key]))
      : record(value, keys);
}

type Members = Readonly<Record<string, Shape>>;

/** An object with these members and no other. `kind` starts a sentence: "A border". */
export function object(kind: string, required: Members, optional: Members = {}): Shape {
  const members = new Map(Object.entries({ ...required, ...optional }));
  const names = Object.keys(required);

  return (value, keys) => {
    if (!isRecord(value)) return when(isRecord, `an object with ${names.join(', ')}`)(value, keys);
    const missing = names.filter((name) => !Object.hasOwn(value, name));
    return [
      ...(missing.length > 0 ? [{ keys, message: `${kind} needs ${missing.join(' and ')}.` }] : []),
      ...Object.entries(value).flatMap(
        ([key, member]) =>
          members.get(key)?.(member, [...keys, key]) ?? {
            keys: [...keys, key],
            message: `${kind} has no member "${key}".${slipOr('Remove it.', key, members.keys())}`,
          },
      ),
    ];
  };
}
