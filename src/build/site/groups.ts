import { groupBy } from '../../data/group-by.js';
import { toId, withoutRootKey } from '../../tokens/names/paths.js';
import type { BuildToken } from '../plugin-api.js';

/** Fewer tokens than this are not worth a heading. */
const FEWEST = 3;
/** A group with more is split by its next key, where that gives groups worth a heading. */
const MOST = 48;

export function nameOf({ path }: Pick<BuildToken, 'path'>): string {
  return toId(withoutRootKey(path));
}

/** The file's order, but with numbered steps by their numbers: a parsed object lists `200` before `050`. */
export function inScaleOrder(tokens: readonly BuildToken[], depth = 0): BuildToken[] {
  if (tokens.length < 2) return [...tokens];
  const byKey = groupBy(tokens, ({ path }) => withoutRootKey(path)[depth]);
  const own = byKey.get(undefined) ?? [];
  const keys = [...byKey.keys()].filter((key) => key !== undefined);
  const amountOf = (key: string): number =>
    /^-?\d/.test(key) ? Number(key.replace(/(?<=\d)[,_-]/, '.')) : NaN;
  const steps = keys.filter((key) => !Number.isNaN(amountOf(key)));
  const ordered = new Set([
    ...steps.sort((first, second) => amountOf(first) - amountOf(second)),
    ...keys,
  ]);
  return [...own, ...[...ordered].flatMap((key) => inScaleOrder(byKey.get(key) ?? [], depth + 1))];
}

/** Tokens by their heading. Those with none go first, or they would seem to belong to the one above them. */
export function groupsOf(tokens: readonly BuildToken[], depth = 0): [string, BuildToken[]][] {
  const heading = toId(tokens[0]?.path.slice(0, depth) ?? []);
  const byKey = groupBy(tokens, ({ path }) => (path.length > depth + 1 ? path[depth] : undefined));
  byKey.delete(undefined);

  const inner = [...byKey.values()].filter(({ length }) => length >= FEWEST);
  const taken = new Set(inner.flat());
  const own = tokens.filter((token) => !taken.has(token));
  const isAllInGroups = own.length === 0 && (depth < 2 || inner.length === 1);
  if (depth > 0 && tokens.length <= MOST && !isAllInGroups) return [[heading, [...tokens]]];

  return [
    ...(own.length > 0 ? [[heading, own] satisfies [string, BuildToken[]]] : []),
    ...inner.flatMap((members) => groupsOf(members, depth + 1)),
  ];
}
