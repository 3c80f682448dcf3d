import { concatenate } from './operators.js';
import {
  memberValue,
  scalar,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type Group,
  type Member,
  type Scalar,
  type StaticValue,
} from './static-value.js';

type Arguments = readonly StaticValue[];

/** A repeated group can take for ever to match. */
const REPEATED_GROUP = /\)[*+{]/;
const MAX_REPLACED = 200;

/** The result of a method that a list, a text or a number has. */
export function callMethod(
  owner: StaticValue,
  name: string,
  args: Arguments,
): StaticValue | undefined {
  if (owner.kind === 'scalar') return callTextMethod(owner, name, args);
  if (owner.kind !== 'group' || !owner.isList || owner.isOpen) return undefined;

  const [first, second] = args;
  const items = [...owner.members.values()];
  if (name === 'join')
    return concatenate(items.flatMap(({ value }) => [first ?? scalar(','), value]).slice(1));
  if (first?.kind !== 'function') return undefined;

  if (name === 'reduce' && second)
    return items.reduce((all, { value }, index) => first.call([all, value, scalar(index)]), second);
  if (!/^(?:map|forEach|filter)$/.test(name)) return undefined;

  const results = items.map(({ place, value }, index) => ({
    place,
    value: first.call([value, scalar(index)]),
  }));
  if (name !== 'filter') return name === 'map' ? listOf(results) : UNDEFINED;
  const truths = results.map(({ value }) => truthOf(value));
  return truths.includes(undefined) ? UNKNOWN : listOf(items.filter((_, index) => truths[index]));
}

function callTextMethod(
  owner: Scalar,
  name: string,
  [first, second]: Arguments,
): StaticValue | undefined {
  if (name === 'toString' && !first) return concatenate([owner]);
  const text = owner.value;
  if (typeof text !== 'string') return undefined;
  if (name === 'toLowerCase' || name === 'toUpperCase' || name === 'trim')
    return scalar(text[name](), owner);

  const pattern =
    first?.kind === 'unknown'
      ? first.pattern
      : first?.kind === 'scalar'
        ? String(first.value)
        : undefined;
  const isSafe =
    pattern !== undefined && !REPEATED_GROUP.test(String(pattern)) && text.length <= MAX_REPLACED;
  if (!isSafe || second?.kind !== 'scalar') return undefined;
  if (name === 'replaceAll' && (typeof pattern === 'string' || pattern.global))
    return scalar(text.replaceAll(pattern, String(second.value)), owner, second);
  return name === 'replace'
    ? scalar(text.replace(pattern, String(second.value)), owner, second)
    : undefined;
}

/** The functions of `Object` that turn an object into a list, and back. */
export function convertObject(name: string, given: StaticValue): StaticValue | undefined {
  if (!name.startsWith('Object.') || given.kind !== 'group' || given.isOpen || given.madeBy)
    return undefined;
  const listing = (toItem: (key: Member, member: Member) => StaticValue): Group =>
    listOf(
      Array.from(given.members, ([key, member]) => ({
        place: member.place,
        value: toItem({ ...member, value: scalar(key) }, member),
      })),
    );

  if (name === 'Object.keys') return listing((key) => key.value);
  if (name === 'Object.values') return listing((_, member) => member.value);
  if (name === 'Object.entries') return listing((key, member) => listOf([key, member]));
  if (name !== 'Object.fromEntries') return undefined;

  const members = new Map<string, Member>();
  for (const { place, value: pair } of given.members.values()) {
    const key = memberValue(pair, '0');
    if (key.kind !== 'scalar') return UNKNOWN;
    members.set(String(key.value), { place, value: memberValue(pair, '1') });
  }
  return { kind: 'group', members };
}

function listOf(items: readonly Member[]): Group {
  return {
    kind: 'group',
    isList: true,
    members: new Map(items.map((item, index) => [String(index), item])),
  };
}
