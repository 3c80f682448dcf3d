import { memoised } from '../../data/memoised.js';
import { componentsIn } from '../../values/color-spaces.js';
import { parseColor, type Rgba } from '../../values/color.js';
import { composite } from '../../values/contrast.js';

/** How a colour shows on a page, in OKLCH. */
export interface Look {
  readonly color: Rgba;
  readonly lightness: number;
  readonly chroma: number;
  readonly hue: number;
  /** Whether it is a grey, be it a cool or a warm one. */
  readonly isNeutral: boolean;
}

const LIGHT_PAGE: Rgba = { r: 1, g: 1, b: 1, alpha: 1 };
const DARK_PAGE: Rgba = { r: 0.08, g: 0.08, b: 0.08, alpha: 1 };

/** The chroma that a grey may have. A pale tint has less than a dark slate. */
const GREY_CHROMA = { atWhite: 0.006, perStepDown: 0.15, most: 0.05 };

const lookOn = (page: Rgba): ((css: string) => Look | null) =>
  memoised((css) => {
    const color = parseColor(css);
    if (!color) return null;
    const [lightness = 0, chroma = 0, hue = 0] = componentsIn(composite(color, page), 'oklch').map(
      (component) => component || 0,
    );
    const { atWhite, perStepDown, most } = GREY_CHROMA;
    const isNeutral = chroma <= Math.min(most, atWhite + (1 - lightness) * perStepDown);
    return { color, lightness, chroma, hue, isNeutral };
  });

const onLight = lookOn(LIGHT_PAGE);
const onDark = lookOn(DARK_PAGE);

export function lookOf(css: string | null, isOnDark = false): Look | undefined {
  return (isOnDark ? onDark : onLight)(css ?? '') ?? undefined;
}

/** In degrees. */
export function hueGap(first: Look, second: Look): number {
  return Math.abs(((first.hue - second.hue + 540) % 360) - 180);
}

/** The distance in OKLab, where black to white is 100. */
export function gapBetween(first: Look, second: Look): number {
  const across = 2 * Math.sqrt(first.chroma * second.chroma);
  const turn = across * Math.sin((hueGap(first, second) * Math.PI) / 360);
  return 100 * Math.hypot(first.lightness - second.lightness, first.chroma - second.chroma, turn);
}
