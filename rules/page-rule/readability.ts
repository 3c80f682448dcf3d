import {
  contrastRatio,
  DEFAULT_THEME,
  MINIMUM_CONTRAST,
  parseColor,
  type Token,
  type TokenSet,
} from '../../src/engine/rule-api.js';
import type { Layer } from './paints.js';

export type Color = string | Token;

export interface Reading {
  readonly theme: string;
  readonly ratio: number;
}

/** Even large text needs this much. */
export const READABLE = MINIMUM_CONTRAST.large.aa;

export function cssIn(theme: string, color: Color, tokens: TokenSet): string {
  if (typeof color === 'string') return color;
  const css = tokens.changesOf(color).get(theme);
  return (css === undefined ? color.css : css) ?? '';
}

/** The contrast in each theme, the worst first. What shows through a background is not known, so such a theme is left out. */
export function readingsOf(colors: Readonly<Record<Layer, Color>>, tokens: TokenSet): Reading[] {
  const changed = Object.values(colors).flatMap((color) =>
    typeof color === 'string' ? [] : [...tokens.changesOf(color).keys()],
  );
  return [...new Set([DEFAULT_THEME, ...changed])]
    .flatMap((theme) => {
      const [ink, paper] = [colors.text, colors.background].map((color) =>
        parseColor(cssIn(theme, color, tokens)),
      );
      const isSeen = ink && ink.alpha > 0 && paper?.alpha === 1;
      return isSeen ? { theme, ratio: contrastRatio(ink, paper) } : [];
    })
    .sort((first, second) => first.ratio - second.ratio);
}
