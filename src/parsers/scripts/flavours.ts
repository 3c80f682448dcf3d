import type { Block, Trait } from '../site.js';

/** How one way of writing styles in a script differs from the others. */
export interface Flavour {
  /** What a bare number means where a length belongs: pixels, nothing valid, or a theme's steps. */
  readonly numbers: 'px' | 'unitless' | 'theme' | 'native';
  /** Whether selectors and at-rules nest, and `//` starts a comment. */
  readonly nests?: boolean;
  /** Whether a property takes an object or a list of values, one for each condition. */
  readonly conditional?: boolean;
  /**
   * Whether the theme has a scale for nearly every property, whose keys are numbers and words, as
   * in System UI. It is `maybe` where the library is not known, and `words` where a
   * number is always a length.
   */
  readonly keys?: 'yes' | 'maybe' | 'words';
  /** The library in whose tokens a value is looked up, and the scale for each property. */
  readonly lookup?: {
    readonly library: string;
    readonly scaleOf: (property: string) => string | undefined;
  };
  /** Whether a member of an imported object cannot stand here. */
  readonly noImports?: boolean;
  /** Whether a key may end in the unit of its numbers, as Angular's `'margin.px'` does. */
  readonly keysHaveUnits?: boolean;
  /** The unit that such a key gives. */
  readonly unit?: string;
  /** @internal Where the styles stand. */
  readonly block?: Block;
  /** @internal */
  readonly traits?: readonly Trait[];
  /** The quote for a new string, when the surroundings leave only one. */
  readonly quote?: string;
}

export const REACT_STYLE: Flavour = { numbers: 'px' };
export const DOM_STYLE: Flavour = { numbers: 'unitless' };
export const MARKUP_STYLE: Flavour = { numbers: 'unitless', noImports: true };
export const CSS_IN_JS: Flavour = { numbers: 'px', nests: true };
export const SX: Flavour = { numbers: 'theme', nests: true, conditional: true };
export const KEYED: Flavour = { ...SX, keys: 'yes' };
export const STYLEX: Flavour = { ...CSS_IN_JS, conditional: true, noImports: true };
export const LIT: Flavour = { numbers: 'unitless', noImports: true };
export const NATIVE: Flavour = { numbers: 'native' };

export function withTraits(flavour: Flavour, traits: readonly Trait[] = []): Flavour {
  return traits.length === 0
    ? flavour
    : { ...flavour, traits: [...(flavour.traits ?? []), ...traits] };
}

export function withUnit(flavour: Flavour, unit: string | undefined): Flavour {
  return unit === undefined ? flavour : withTraits({ ...flavour, unit }, ['unit-in-name']);
}

/** The flavour for what stands under a selector or a condition. */
export function below(key: string, flavour: Flavour): Flavour {
  const block: Block = {
    prelude: key.replace(/^(?=:)|^_/, (mark) => (mark ? '&:' : '&')),
    outer: flavour.block,
  };
  return { ...flavour, block };
}

const SIDES = {
  t: 'top',
  r: 'right',
  b: 'bottom',
  l: 'left',
  x: 'inline',
  y: 'block',
  s: 'inline-start',
  e: 'inline-end',
};

const SX_KEYS: ReadonlyMap<string, string> = new Map([
  ['bgcolor', 'background-color'],
  ['bg', 'background-color'],
  ['bgColor', 'background-color'],
  ['rounded', 'border-radius'],
  ['shadow', 'box-shadow'],
  ...['margin', 'padding'].flatMap((name): [string, string][] => [
    [name.charAt(0), name],
    ...Object.entries(SIDES).map(([key, side]): [string, string] => [
      name.charAt(0) + key,
      `${name}-${side}`,
    ]),
    [`${name}X`, `${name}-inline`],
    [`${name}Y`, `${name}-block`],
  ]),
]);

const NATIVE_KEYS: readonly (readonly [RegExp, string])[] = [
  [/Horizontal$/, 'Inline'],
  [/Vertical$/, 'Block'],
  [/^(margin|padding|border)(Start|End)/, '$1Inline$2'],
  [/^(?:shadow|textShadow|tint|overlay)Color$/, 'fill'],
];

const UNITLESS = /^(?:--|(?:[a-z]+-)?opacity$|z-index$|font-weight$|line-height$|flex|order$)/;
const THEME_STEPS =
  /^(?:(?:margin|padding)(?:-|$)|(?:row-|column-)?gap$|border-radius$|box-shadow$)/;

/** The CSS property that a key of a style object sets. */
export function propertyOfKey(key: string, { numbers }: Flavour): string {
  if (key.startsWith('--')) return key;
  const short = numbers === 'theme' ? SX_KEYS.get(key) : undefined;
  const name =
    numbers === 'native'
      ? NATIVE_KEYS.reduce((text, [from, to]) => text.replace(from, to), key)
      : key;
  return (
    short ?? name.replace(/[A-Z]|^(?:ms|webkit)(?=[A-Z])/g, (hump) => `-${hump.toLowerCase()}`)
  );
}

/** The unit that a bare number gets in a property, or nothing if it is no CSS value there. */
export function unitOfNumber(property: string, { numbers, unit }: Flavour): string | undefined {
  if (unit !== undefined) return unit;
  if (numbers === 'native' && property === 'line-height') return 'px';
  if (numbers === 'unitless' || UNITLESS.test(property)) return '';
  // In `sx`, `border: 1` also sets a style, which a variable in its place would not.
  const isShorthand = /^(?:border(?:-(?:top|right|bottom|left))?|outline)$/.test(property);
  return numbers === 'theme' && (THEME_STEPS.test(property) || isShorthand) ? undefined : 'px';
}

/** Whether the library looks a value up in the theme rather than pass it on. */
export function isThemeKey(property: string, literal: KeyLike, flavour: Flavour): boolean {
  if (flavour.keys === 'yes') return looksLikeKey(property, literal);
  if (flavour.keys === 'words') {
    // No colour of CSS has several words, as `red lighten-1` has.
    const key = property.endsWith('color') ? /^[a-z][\w. -]*$/i : /^[a-z][\w.-]*$/i;
    return key.test(literal.text);
  }
  const isFont = /^font(?:-family|-weight)?$/.test(property);
  return flavour.numbers === 'theme' && isFont && /^[a-z][\w.]*$/.test(literal.text);
}

export interface KeyLike {
  readonly text: string;
  readonly isNumber: boolean;
}

/** A theme may also keep whole borders under keys such as `1px`. */
export function looksLikeKey(property: string, { text, isNumber }: KeyLike): boolean {
  if (property === 'opacity' || property.startsWith('--')) return false;
  const isBorderKey =
    /^border(?:-(?:top|right|bottom|left))?$/.test(property) && /^\d+px$/.test(text);
  return isNumber || isBorderKey || /^(?:[a-z][\w.-]*|[\d.]+)(?:\/\d+)?!?$/i.test(text);
}
