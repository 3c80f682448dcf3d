import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';
import type { Category } from '../../values/roles.js';

export type Traits = Pick<LibraryToken, 'category' | 'surface' | 'isExactOnly' | 'isNeverOffered'>;

const STEP = '(?:XXS|XS|SM|MD|LG|XL|XXL)?';

/** The first row that matches counts. What none does is plumbing. */
const ROWS: readonly (readonly [RegExp, Traits])[] = [
  [
    /^colorText(?:Secondary|Tertiary|Quaternary|Disabled)?$|^colorLink(?:Hover|Active)?$/,
    { category: 'colors', surface: 'text' },
  ],
  [
    /^colorBg(?:Container|Layout|Elevated|Mask)$|^colorFill(?:Secondary|Tertiary|Quaternary)?$/,
    { category: 'colors', surface: 'background' },
  ],
  [/^color(?:Primary|Success|Warning|Error)Bg$/, { category: 'colors', surface: 'background' }],
  [
    /^color(?:Primary|Success|Warning|Error)?Border(?:Secondary)?$|^colorSplit$/,
    { category: 'colors', surface: 'border' },
  ],
  [/^color(?:Primary|Success|Warning|Error)(?:Hover|Active)?$/, { category: 'colors' }],
  // The others repeat those above under a component's name, or are the steps of a palette.
  [
    /^color|^controlItemBg|^[a-z]+\d+$|^(?:red|volcano|orange|gold|yellow|lime|green|cyan|blue|geekblue|purple|magenta|pink)$/,
    { category: 'colors', isNeverOffered: true },
  ],
  [new RegExp(`^(?:padding|margin)${STEP}$`), { category: 'spacing' }],
  [new RegExp(`^(?:size${STEP}$|paddingContent)`), { category: 'spacing', isNeverOffered: true }],
  [new RegExp(`^borderRadius${STEP}$`), { category: 'borderRadius' }],
  [new RegExp(`^fontSize${STEP}$`), { category: 'fontSizes' }],
  [/^fontSize/, { category: 'fontSizes', isNeverOffered: true }],
  [/^lineHeight/, { category: 'lineHeights', isNeverOffered: true }],
  [/^fontWeightStrong$/, { category: 'fontWeights', isNeverOffered: true }],
  [/^fontFamily/, { category: 'fonts', isExactOnly: true }],
  [/^boxShadow(?:Secondary|Tertiary)?$/, { category: 'shadows', isExactOnly: true }],
  [/^motionDuration/, { category: 'durations', isExactOnly: true }],
  [/^motionEase/, { category: 'easings', isExactOnly: true }],
];

const FACTORS: readonly (Category | null | undefined)[] = ['lineHeights', 'fontWeights', null];

export function traitsOf(name: string): Traits {
  return ROWS.find(([pattern]) => pattern.test(name))?.[1] ?? { category: null };
}

/** What a number stands for in a category. */
export function unitOf({ category }: Traits): string {
  return FACTORS.includes(category) ? '' : 'px';
}
