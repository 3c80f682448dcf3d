import type { Category } from '../../values/roles.js';

const SIDE = '(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?';

/** Each scale, its category, and the properties that look a key up in it. */
const ROWS: readonly (readonly [scale: string, category: Category, properties?: string])[] = [
  ['blurs', 'blurs'],
  ['borderWidths', 'borderWidths', `(?:border${SIDE}|outline)-width`],
  [
    'colors',
    'colors',
    `color|background|fill|stroke|(?:background|border${SIDE}|outline|accent|caret|text-decoration)-color`,
  ],
  ['durations', 'durations', '(?:transition|animation)-(?:duration|delay)'],
  ['easings', 'easings', '(?:transition|animation)-timing-function'],
  ['fonts', 'fonts', 'font-family'],
  ['fontSizes', 'fontSizes', 'font-size'],
  ['fontWeights', 'fontWeights', 'font-weight'],
  ['letterSpacings', 'letterSpacings', 'letter-spacing'],
  ['lineHeights', 'lineHeights', 'line-height'],
  ['opacity', 'opacity', 'opacity'],
  ['radii', 'borderRadius', 'border(?:-[a-z]+){0,2}-radius'],
  ['shadows', 'shadows', '(?:box|text)-shadow'],
  [
    'spacing',
    'spacing',
    `(?:(?:scroll-)?(?:margin|padding)|inset)${SIDE}|top|right|bottom|left|(?:row-|column-)?gap`,
  ],
  ['zIndex', 'zIndex', 'z-index'],
];

const SCALES = ROWS.map(([scale, category, properties]) => ({
  scale,
  category,
  properties: properties === undefined ? undefined : new RegExp(`^(?:${properties})$`),
}));

export function categoryOf(name: string): Category | null {
  return SCALES.find(({ scale }) => scale === name)?.category ?? null;
}

export function scaleOf(property: string): string | undefined {
  return SCALES.find(({ properties }) => properties?.test(property))?.scale;
}
