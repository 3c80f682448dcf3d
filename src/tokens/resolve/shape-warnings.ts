import { isRecord, memberOf } from '../../data/records.js';
import { inferCategory, inferCategoryOfBareLength } from '../../meaning/category/infer-category.js';
import { toId } from '../names/paths.js';
import { locationOf, type Definition } from '../read/definition.js';
import type { ShowLocation } from './problems.js';

const andMore = ({ length }: readonly unknown[]): string =>
  length > 0 ? ` So it is with ${String(length)} more.` : '';

/** Tokens whose path is that of a group too. Most tools build only one of the two. */
export function tokenAsGroupWarnings(
  definitions: readonly Definition[],
  show: ShowLocation,
): string[] {
  const own = definitions.filter(
    ({ hidden, references, isMember }) => !hidden && !references && !isMember,
  );
  const memberByGroup = new Map<string, string>();
  for (const { path } of own) {
    for (let length = 1; length < path.length; length++)
      memberByGroup.set(path.slice(0, length).join('\n'), toId(path));
  }
  const clashes = new Map(
    own.flatMap((definition) => {
      const key = definition.path.join('\n');
      const member = memberByGroup.get(key) ?? unreadMemberOf(definition);
      return member === undefined ? [] : [[key, { definition, member }] as const];
    }),
  );

  const [first, ...others] = clashes.values();
  if (!first) return [];
  return [
    `${show(locationOf(first.definition))}: ${toId(first.definition.path)} is both a token and the group of ${first.member}, and other tools build only one of the two.${andMore(others)} Move the token into the group, as "$root" or "default".`,
  ];
}

/** Style Dictionary does not look inside a token, and neither does its reader. */
function unreadMemberOf({ document, keys, path, valueKeys }: Definition): string | undefined {
  const node = valueKeys?.at(-1) === 'value' ? keys.reduce(memberOf, document.data) : undefined;
  const [key] =
    Object.entries(isRecord(node) ? node : {}).find(
      ([name, child]) =>
        !/^(?:\$?value|original)$/.test(name) && isRecord(child) && 'value' in child,
    ) ?? [];
  return key === undefined ? undefined : toId([...path, key]);
}

/** Numbers that are named as lengths, as some exports of Figma's variables have them. */
export function bareLengthWarnings(
  definitions: readonly Definition[],
  show: ShowLocation,
): string[] {
  const candidates = definitions.filter(
    ({ type, value, path, category, hidden }) =>
      type === 'number' &&
      category === undefined &&
      !hidden &&
      Number(value) > 1 &&
      !/scale|scaling|^(?:base|root).*size$/i.test(path.at(-1) ?? '') &&
      inferCategory(path, 'number') === undefined &&
      inferCategoryOfBareLength(path) !== undefined,
  );
  if (candidates.length === 0) return [];

  // One that a length is made from is meant to be a number.
  const lengths = JSON.stringify(
    definitions.filter(({ type }) => type === 'dimension').map(({ value }) => value),
  );
  const [first, ...others] = candidates.filter(({ path }) => !lengths.includes(`{${toId(path)}}`));
  if (!first) return [];
  return [
    `${show(locationOf(first))}: ${toId(first.path)} is named as a length but has the type "number", so no rule checks against it.${andMore(others)} Give it the type "dimension" and a unit, or a scope in Figma.`,
  ];
}
