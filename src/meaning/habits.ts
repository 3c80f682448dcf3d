import { memoised } from '../data/memoised.js';
import type { Category } from '../values/roles.js';
import type { RoleCounts } from './category/classify.js';

/** How a project uses its tokens, and what its people have decided. */
export interface Habits {
  readonly tokens: ReadonlyMap<string, Habit>;
  readonly decisions: readonly Decision[];
}

/** Each number counts files, and is rounded down to a power of two. */
export interface Habit {
  readonly files: number;
  /** How many unrelated parts of the project use it besides its namesake, up to three. */
  readonly spread: number;
  readonly roles: RoleCounts;
  /** By the family of the property. */
  readonly properties: Readonly<Record<string, number>>;
  /** The colour function that it is given to as its channels. */
  readonly notation?: string;
  /** The folders of the packages that use it, from the config's. */
  readonly packages: readonly string[];
}

/** The token to write for a value in a family of properties. */
export interface Decision {
  readonly value: string;
  readonly category: Category;
  readonly property: string;
  readonly token: string;
}

export const NO_HABITS: Habits = { tokens: new Map(), decisions: [] };

const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [/^(?:--|[$@])/, 'variable'],
  [/^(?:scroll-)?(padding|margin).*/, '$1'],
  [/.*gap$/, 'gap'],
  [/^(?:top|right|bottom|left|inset.*)$/, 'inset'],
  [/^border.*radius$/, 'border-radius'],
  [/^(border|outline|background|transition|animation).*/, '$1'],
  [/^(?:(?:min|max)-)?(?:width|height|(?:block|inline)-size)$/, 'size'],
];

/** One name for a property's sides and longhands: `padding` for `padding-inline-start`. */
export const familyOf = memoised((property): string => {
  const bare = property.replace(/^-(?:webkit|moz|ms|o)-/, '');
  const [pattern, family] = FAMILIES.find(([candidate]) => candidate.test(bare)) ?? [];
  return pattern && family ? (family === '$1' ? bare.replace(pattern, family) : family) : bare;
});
