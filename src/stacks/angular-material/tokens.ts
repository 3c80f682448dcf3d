import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';

type Traits = Pick<
  LibraryToken,
  'category' | 'surface' | 'isExactOnly' | 'isNeverOffered' | 'doubt'
>;

export const PREFIX = '--mat-sys-';

const OF_ONE_ROLE = 'It is the size of one style of text, so use it only for text of that style.';

/** By the names of the variables. The first that matches holds, and the rest is plumbing. */
const TRAITS: readonly (readonly [RegExp, Traits])[] = [
  [/^corner-(?:(?:extra-)?(?:small|large)|medium|full)$/, { category: 'borderRadius' }],
  [/^level[1-5]$/, { category: 'shadows', isExactOnly: true }],
  [/-size$/, { category: 'fontSizes', isExactOnly: true, doubt: OF_ONE_ROLE }],
  [/^on-surface(?:-variant)?$/, { category: 'colors', surface: 'text' }],
  [/^surface(?:-container(?:-\w+)?)?$/, { category: 'colors', surface: 'background' }],
  [/^outline(?:-variant)?$/, { category: 'colors', surface: 'border' }],
  [/^(?:primary|secondary|tertiary|error)(?:-container)?$/, { category: 'colors' }],
  // These repeat another colour, or are for text on one colour alone.
  [
    /^(?:on-|inverse-|surface-|neutral|background$|scrim$|shadow$)|-fixed(?:-dim)?$/,
    { category: 'colors', isNeverOffered: true },
  ],
];

export function traitsOf(variable: string): Traits {
  const name = variable.slice(PREFIX.length);
  return TRAITS.find(([names]) => names.test(name))?.[1] ?? { category: null };
}
