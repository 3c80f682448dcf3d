import type { Definition } from '../definition.js';

/** As much of a script's value as can be known without running it. */
export type StaticValue = Scalar | Group | Closure | Unknown;

/** The name of a member or a constant, where it is written. */
export type Place = Pick<Definition, 'document' | 'keys'>;

export interface Scalar {
  readonly kind: 'scalar';
  readonly value: string | number | boolean | null | undefined;
  /** Whether it is only what holds unless something at run time says otherwise. */
  readonly isOverridable?: boolean;
  /** The member or the constant that has it as a literal. */
  readonly home?: Place;
}

/** An object, or a list with its indexes as keys. */
export interface Group {
  readonly kind: 'group';
  readonly members: Map<string, Member>;
  readonly isList?: boolean;
  /** Whether it may have further members. */
  readonly isOpen?: boolean;
  /** What was spread into it, and is not known. */
  readonly spreads?: readonly StaticValue[];
  /** Whether `.value` gives it again. */
  readonly isRef?: boolean;
  /** The package whose function has made a theme of it. */
  readonly madeBy?: string;
}

export interface Member {
  readonly value: StaticValue;
  readonly place: Place;
}

export interface Closure {
  readonly kind: 'function';
  readonly code: string;
  call(args: readonly StaticValue[]): StaticValue;
}

export interface Unknown {
  readonly kind: 'unknown';
  /** The expression that could not be worked out. */
  readonly code?: string;
  /** If it is something that a package exports. */
  readonly imported?: Imported;
  /** If it is a regular expression. */
  readonly pattern?: RegExp;
  /** If it is what such a function returns. */
  readonly resultOf?: Imported & { readonly args: readonly StaticValue[] };
}

export interface Imported {
  readonly source: string;
  /** The last of `path`. */
  readonly name: string;
  /** The export, and the members that are read from it. */
  readonly path: readonly string[];
}

export function importedValue(source: string, ...path: readonly string[]): Unknown {
  return { kind: 'unknown', imported: { source, name: path.at(-1) ?? '', path } };
}

export const UNKNOWN: Unknown = { kind: 'unknown' };
export const UNDEFINED = scalar(undefined);

export function scalar(value: Scalar['value'], ...inputs: readonly Scalar[]): Scalar {
  return { kind: 'scalar', value, isOverridable: inputs.some((input) => input.isOverridable) };
}

export function memberAt(place: Place, value: StaticValue): Member {
  return {
    place,
    value: value.kind === 'scalar' && !value.home ? { ...value, home: place } : value,
  };
}

export function memberValue(owner: StaticValue, key: string): StaticValue {
  if (owner.kind === 'unknown' && owner.imported) {
    const { source, path } = owner.imported;
    return importedValue(source, ...path.filter((name) => name !== '*'), key);
  }
  if (owner.kind !== 'group') return UNKNOWN;
  if (owner.isList && key === 'length' && !owner.isOpen) return scalar(owner.members.size);
  return (
    owner.members.get(key)?.value ?? (owner.isOpen === true || owner.madeBy ? UNKNOWN : UNDEFINED)
  );
}

/** Nothing if it is not known. */
export function truthOf(value: StaticValue): boolean | undefined {
  if (value.kind === 'unknown') return undefined;
  return value.kind !== 'scalar' || Boolean(value.value);
}

export function isUndefined(value: StaticValue): boolean {
  return value.kind === 'scalar' && value.value === undefined;
}

/** The value as a default, which another may replace at run time. */
export function overridable(value: StaticValue): StaticValue {
  if (value.kind === 'scalar') return { ...value, isOverridable: true };
  if (value.kind === 'unknown') return { kind: 'unknown', code: value.code };
  if (value.kind !== 'group') return value;
  const members = Array.from(value.members, ([key, member]): [string, Member] => [
    key,
    { ...member, value: overridable(member.value) },
  ]);
  return { ...value, members: new Map(members), isOpen: true, spreads: undefined };
}

/** The members of the later over those of the earlier, as a spread lays them, or at every depth. */
export function laidOver(earlier: Group, later: StaticValue, depth: 'top' | 'deep'): Group {
  if (later.kind === 'unknown')
    return { ...(overridable(earlier) as Group), spreads: [...(earlier.spreads ?? []), later] };
  if (later.kind !== 'group') return earlier;

  const members = new Map(earlier.members);
  for (const [key, member] of later.members) {
    const beneath = members.get(key)?.value;
    const merges =
      depth === 'deep' &&
      beneath?.kind === 'group' &&
      member.value.kind === 'group' &&
      !beneath.isList;
    members.set(
      key,
      merges ? { ...member, value: laidOver(beneath, member.value, depth) } : member,
    );
  }
  return {
    ...earlier,
    members,
    isOpen: earlier.isOpen === true || later.isOpen,
    spreads: [...(earlier.spreads ?? []), ...(later.spreads ?? [])],
  };
}

export function emptyGroup(): Group {
  return { kind: 'group', members: new Map() };
}

/** What is known of a value, as plain data. */
export function toData(value: StaticValue): unknown {
  if (value.kind !== 'group') return value.kind === 'scalar' ? value.value : undefined;
  const entries = Array.from(
    value.members,
    ([key, member]) => [key, toData(member.value)] as const,
  );
  return value.isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
