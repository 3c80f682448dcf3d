import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';

type Traits = Pick<
  LibraryToken,
  'category' | 'surface' | 'isExactOnly' | 'isNeverOffered' | 'keys'
>;

const NEVER_OFFERED: Traits = { category: 'colors', isNeverOffered: true };

/** By the names of the variables. The first that matches holds, and the rest is plumbing. */
const TRAITS: readonly (readonly [RegExp, Traits])[] = [
  [/^radius-\d$/, { category: 'borderRadius' }],
  [/^font-size-\d$/, { category: 'fontSizes' }],
  [/^font-weight-/, { category: 'fontWeights', isExactOnly: true }],
  [/^line-height-\d$/, { category: 'lineHeights', isExactOnly: true }],
  [/^letter-spacing-\d$/, { category: 'letterSpacings', isExactOnly: true }],
  [/^shadow-\d$/, { category: 'shadows', isExactOnly: true }],
  [/^color-background$/, { category: 'colors', surface: 'background' }],
  [/^color-|^[a-z]+-(?:contrast|surface|indicator|track)$/, NEVER_OFFERED],
  [/^(?:accent|gray)-\d+$/, { category: 'colors' }],
  // The greys are reached through `gray`, and `focus` repeats the accent.
  [/^(?:focus|mauve|olive|sage|sand|slate)-a?\d+$/, NEVER_OFFERED],
  [/^[a-z]+-a?\d+$/, { category: 'colors', isExactOnly: true }],
];

export function traitsOf(variable: string, accentColor: string): Traits {
  const name = variable.slice('--'.length);
  const step = /^space-(\d)$/.exec(name)?.[1];
  if (step !== undefined) return { category: 'spacing', keys: { spacing: [step] } };
  if (accentColor !== 'gray' && name.startsWith(`${accentColor}-`)) return NEVER_OFFERED;
  return TRAITS.find(([names]) => names.test(name))?.[1] ?? { category: null };
}
