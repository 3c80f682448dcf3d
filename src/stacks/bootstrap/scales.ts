import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';
import { parseColor } from '../../values/color.js';

type Traits = Pick<LibraryToken, 'category' | 'surface' | 'isExactOnly' | 'isNeverOffered'>;

/** The Sass variables that are tokens also in a version that has no custom property for them. */
export const SASS_TOKENS =
  /^\$(?:primary|secondary|success|info|warning|danger|light|dark|white|black|blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan|gray-\d00|body-(?:color|bg)|text-muted|link-(?:hover-)?color|border-color|border-radius(?:-sm|-lg|-pill)?|box-shadow(?:-sm|-lg)?|spacer|font-size-(?:base|sm|lg)|font-weight-(?:light|normal|semibold|bold))$/;

/** The first that matches a name holds. */
const TRAITS: readonly (readonly [RegExp, Traits])[] = [
  [
    /^(?:form|focus|highlight|code|heading|breakpoint|root)-|^body-(?!color$|bg$)|-2xl$/,
    { category: null },
  ],
  [/^(?:white|black|light|dark|.+-(?:color|bg))-rgb$/, { category: null }],
  [/^(?:gray|gray-dark|border-color-translucent)$/, { category: 'colors', isNeverOffered: true }],
  [/-rgb$/, { category: 'colors', isExactOnly: true }],
  [
    /^(?:body|emphasis|secondary|tertiary|link|link-hover)-color$|^text-muted$/,
    { category: 'colors', surface: 'text' },
  ],
  [/^border-radius-pill$/, { category: 'borderRadius', isExactOnly: true }],
  [/^border-radius/, { category: 'borderRadius' }],
  [/^box-shadow/, { category: 'shadows', isExactOnly: true }],
  [/^font-(?:family-)?(?:sans-serif|monospace)$/, { category: 'fonts', isExactOnly: true }],
  // Bootstrap's own sizes are computed from these, which makes them no steps of a scale.
  [/^spacer$/, { category: 'spacing', isNeverOffered: true }],
  [/^font-size-/, { category: 'fontSizes', isNeverOffered: true }],
  [/^font-weight-/, { category: 'fontWeights', isNeverOffered: true }],
];

/** What a token is for, by its name without the prefix. */
export function traitsOf(name: string, value: string): Traits {
  const known = TRAITS.find(([names]) => names.test(name))?.[1];
  return known ?? { category: parseColor(value) ? 'colors' : null };
}
