import { memoised } from '../data/memoised.js';
import type { Category } from '../values/roles.js';
import type { Scheme } from '../values/schemes.js';
import type { RoleCounts } from './category/classify.js';

/** How a project uses its tokens, and what its people have decided. */
export interface Habits {
  readonly tokens: ReadonlyMap<string, Habit>;
  readonly decisions: readonly Decision[];
  readonly reach: readonly Reach[];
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

/** A literal in one job: what one answer settles. */
export interface Question {
  readonly category: Category;
  /** As it is written, without a sign. For a class of a palette, its key: `zinc-400`. */
  readonly value: string;
  /** The family of the property. */
  readonly property: string;
  readonly state?: string;
  /** If the literal is only for one colour scheme. */
  readonly scheme?: Scheme;
  /** The value of its dark twin, if the two are to become one token. */
  readonly dark?: string;
}

/** An answer: the token to write, or that the literal stays. */
export interface Decision extends Question {
  readonly token?: string;
  readonly keep?: boolean;
  /** Whether the token is written whatever its value. Otherwise it is only the choice among equal ones. */
  readonly always?: boolean;
}

/** What people have said of a package whose code does not show whether the tokens reach it. */
export interface Reach {
  /** Its folder, from the config's. */
  readonly package: string;
  readonly isReached: boolean;
}

export const NO_HABITS: Habits = { tokens: new Map(), decisions: [], reach: [] };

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
