import path from 'node:path';
import { groupBy } from '../../data/group-by.js';
import type { TokenSet } from '../../tokens/token-set.js';
import { ROLE_NOUNS, type Category } from '../../values/roles.js';

/** What a run cannot check. */
export interface BlindSpots {
  /** The categories that have no token. */
  readonly categories: readonly Category[];
  /** By extension, how many files may hold styles and are not read. */
  readonly unreadFiles: Readonly<Record<string, number>>;
}

/** Nearly all styles have values of these, so that their absence is worth a word. */
const COMMON_CATEGORIES: readonly Category[] = [
  'colors',
  'spacing',
  'borderRadius',
  'borderWidths',
  'shadows',
  'fonts',
  'fontSizes',
  'fontWeights',
  'lineHeights',
  'durations',
  'zIndex',
];

export function findBlindSpots(sets: readonly TokenSet[], unread: readonly string[]): BlindSpots {
  const byKind = groupBy(unread, (file) => path.extname(file).toLowerCase());
  return {
    categories: COMMON_CATEGORIES.filter((category) =>
      sets.every((tokens) => tokens.index(category).tokens.length === 0),
    ),
    unreadFiles: Object.fromEntries(Array.from(byKind, ([kind, files]) => [kind, files.length])),
  };
}

/** A sentence for each kind of blind spot that there is. */
export function describeBlindSpots({ categories, unreadFiles }: BlindSpots): string[] {
  const nouns = categories.map((category) => ROLE_NOUNS[category]);
  const kinds = Object.entries(unreadFiles).map(([kind, count]) => `${kind} (${String(count)})`);
  return [
    ...(nouns.length > 0 ? [`Not checked, for want of tokens: ${nouns.join(', ')}.`] : []),
    ...(kinds.length > 0 ? [`Not checked, as these files are not read: ${kinds.join(', ')}.`] : []),
  ];
}
