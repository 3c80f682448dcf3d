import { wordSet } from '../text/word-set.js';

export const CSS_WIDE_KEYWORDS = wordSet('inherit initial unset revert revert-layer');

export const GENERIC_FAMILIES = wordSet(`
  serif sans-serif monospace cursive fantasy system-ui ui-serif ui-sans-serif ui-monospace
  ui-rounded math emoji fangsong
`);

export const LINE_STYLES = wordSet(
  'none hidden auto solid dashed dotted double groove ridge inset outset',
);

export const LINE_WIDTHS: ReadonlyMap<string, number> = new Map([
  ['thin', 1],
  ['medium', 3],
  ['thick', 5],
]);

export const FONT_SIZE_KEYWORDS = wordSet(
  'xx-small x-small small medium large x-large xx-large xxx-large smaller larger',
);

export const EASING_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['linear', 'cubic-bezier(0, 0, 1, 1)'],
  ['ease', 'cubic-bezier(0.25, 0.1, 0.25, 1)'],
  ['ease-in', 'cubic-bezier(0.42, 0, 1, 1)'],
  ['ease-out', 'cubic-bezier(0, 0, 0.58, 1)'],
  ['ease-in-out', 'cubic-bezier(0.42, 0, 0.58, 1)'],
  ['step-start', 'steps(1, start)'],
  ['step-end', 'steps(1)'],
]);

export const EASING_FUNCTIONS = wordSet('cubic-bezier steps linear');

export const MATH_FUNCTIONS = wordSet('calc clamp min max round abs');

/** Functions that spell out one colour. */
export const COLOR_NOTATIONS = wordSet('rgb rgba hsl hsla hwb lab lch oklab oklch color');

/** CSS functions, besides gradients, that take colours as arguments. */
export const COLOR_CONSUMERS = wordSet('color-mix light-dark contrast-color drop-shadow');

/** Sass and Less functions that take colours; in any other, a word like `red` may be a key. */
export const PREPROCESSOR_COLOR_FUNCTIONS = wordSet(`
  rgb rgba hsl hsla lighten darken saturate desaturate adjust-hue opacify transparentize fade
  fade-in fade-out fadein fadeout mix tint shade spin invert complement grayscale greyscale
  adjust-color scale-color change-color contrast if
`);

/** Weight names of the token formats and of type foundries, without case, spaces or dashes. */
export const FONT_WEIGHT_NAMES: ReadonlyMap<string, number> = new Map([
  ['thin', 100],
  ['hairline', 100],
  ['extralight', 200],
  ['ultralight', 200],
  ['light', 300],
  ['normal', 400],
  ['regular', 400],
  ['book', 400],
  ['medium', 500],
  ['semibold', 600],
  ['demibold', 600],
  ['bold', 700],
  ['extrabold', 800],
  ['ultrabold', 800],
  ['black', 900],
  ['heavy', 900],
  ['extrablack', 950],
  ['ultrablack', 950],
  ['ultra', 950],
  ['roman', 400],
  ['super', 900],
  ['extraleicht', 200],
  ['leicht', 300],
  ['buch', 400],
  ['kräftig', 500],
  ['kraeftig', 500],
  ['halbfett', 600],
  ['dreiviertelfett', 700],
  ['fett', 800],
  ['extrafett', 900],
]);

export function isGradientFunction(name: string): boolean {
  return /(?:^|-)gradient$/.test(name);
}
