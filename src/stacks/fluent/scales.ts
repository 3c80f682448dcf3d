import type { Category, Surface } from '../../values/roles.js';

/** Fluent's other colours are for one component or one backdrop, or are the palette of avatars. */
const GENERAL_COLOR = new RegExp(
  '^color(?:Neutral|Brand|Status[A-Z][a-z]+)(?:Foreground|Background|Stroke|Border)' +
    '(?:\\d|Link|OnBrand|Disabled)?(?:Hover|Pressed|Selected)?$',
);

const SCALES: readonly (readonly [RegExp, Category])[] = [
  [GENERAL_COLOR, 'colors'],
  [/^spacing(?:Horizontal|Vertical)/, 'spacing'],
  [/^borderRadius/, 'borderRadius'],
  [/^fontSize/, 'fontSizes'],
  [/^fontWeight/, 'fontWeights'],
  [/^fontFamily/, 'fonts'],
  [/^lineHeight/, 'lineHeights'],
  [/^shadow\d+$/, 'shadows'],
  [/^duration/, 'durations'],
  [/^curve/, 'easings'],
];

export function categoryOf(name: string): Category | null {
  return SCALES.find(([names]) => names.test(name))?.[1] ?? null;
}

export function surfaceOf(name: string): Surface | undefined {
  if (!name.startsWith('color')) return undefined;
  if (name.includes('Foreground')) return 'text';
  if (name.includes('Background')) return 'background';
  return /Stroke|Border/.test(name) ? 'border' : undefined;
}
