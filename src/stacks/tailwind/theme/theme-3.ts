import type { ThemeEntry } from '../../../values/tailwind.js';
import { categoryOfScale, parentOfScale } from '../scales.js';
import { defaultValuesOf } from './default-theme.js';
import type { ConfigTheme, TailwindFacts } from './facts.js';
import { isWithin, type Theme } from './theme.js';

/** Lays the configs over Tailwind 3's own theme. */
export function themeOf3(facts: readonly TailwindFacts[]): Theme {
  const configs = facts.flatMap(({ configTheme }) => configTheme ?? []);
  const own = configs.flatMap(({ entries }) => entries);
  const unknown = configs.flatMap((config) => config.unknown);
  const replaced = configs.flatMap((config) => config.replaced);

  const isCovered = coverOf(own, unknown);
  const defaults = defaultValuesOf(3).filter(
    ({ key }) => key && configs.every(keepsScale(key.scale)) && !isCovered(key.scale, key),
  );
  const entries = [
    ...defaults.flatMap(({ key, value }) => (key ? { ...key, value } : [])),
    ...own.filter(hasClass),
  ];
  const narrower = new Set(
    [...own.map(({ scale }) => scale), ...unknown.map(scaleIn)].filter(parentOfScale),
  );
  const hidden = [...narrower].flatMap((scale) =>
    entries
      .filter((entry) => inheritsFrom(scale, entry.scale) && isCovered(scale, entry))
      .map((entry) => ({ ...entry, scale })),
  );
  return { entries, hidden, replaced, defaults, variables: new Map() };
}

const scaleIn = (path: string): string => path.split('.')[0] ?? '';

function keepsScale(scale: string): (config: ConfigTheme) => boolean {
  return ({ hasDefaults, replaced }) => hasDefaults && !replaced.includes(scale);
}

function inheritsFrom(scale: string, other: string): boolean {
  const parent = parentOfScale(scale);
  return parent !== undefined && (parent === other || inheritsFrom(parent, other));
}

/** Only colours nest. */
function hasClass({ scale, key, path }: ThemeEntry): boolean {
  return categoryOfScale(scale) === 'colors' || path === `${scale}.${key}`;
}

/**
 * Tells whether the configs' part of a scale takes the place of an entry that lies beneath it. One
 * colour replaces a group of its name, and a group one colour.
 */
function coverOf(
  own: readonly ThemeEntry[],
  unknown: readonly string[],
): (scale: string, beneath: ThemeEntry) => boolean {
  const colors = own.filter(({ scale }) => categoryOfScale(scale) === 'colors');
  const leaves = new Set(colors.map(({ path }) => path));
  const nested = [...colors, ...own.filter((entry) => !hasClass(entry))];
  const groups = new Set(nested.flatMap(({ path }) => groupsAround(path)));
  return (scale, beneath) => {
    const path = scale + beneath.path.slice(beneath.scale.length);
    return (
      groups.has(path) ||
      groupsAround(path).some((group) => leaves.has(group)) ||
      unknown.some((outer) => isWithin(path, outer))
    );
  };
}

function groupsAround(path: string): string[] {
  return Array.from(path.matchAll(/\./g), ({ index }) => path.slice(0, index));
}
