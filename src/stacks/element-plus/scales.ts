import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';

type Traits = Pick<LibraryToken, 'category' | 'surface' | 'isExactOnly' | 'isNeverOffered'>;

/** The first that matches a name holds. */
const TRAITS: readonly (readonly [RegExp, Traits])[] = [
  // It is a second name for `danger`.
  [/^color-error/, { category: 'colors', isNeverOffered: true }],
  [/^color-.+-rgb$/, { category: 'colors', isExactOnly: true }],
  [/^(?:bg|fill)-color/, { category: 'colors', surface: 'background' }],
  [/^(?:color-|(?:text|border)-color)/, { category: 'colors' }],
  [/^font-size-/, { category: 'fontSizes' }],
  [/^font-family$/, { category: 'fonts', isExactOnly: true }],
  [/^border-radius-(?!circle)/, { category: 'borderRadius', isExactOnly: true }],
  [/^box-shadow/, { category: 'shadows', isExactOnly: true }],
  [/^transition-duration/, { category: 'durations', isExactOnly: true }],
];

/** What a variable is for, by its name without the prefix. */
export function traitsOf(name: string): Traits {
  return TRAITS.find(([names]) => names.test(name))?.[1] ?? { category: null };
}
