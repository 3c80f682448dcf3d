import { parseColor, type Rgba } from '../values/color.js';
import { canvasOf, composite, contrastRatio } from '../values/contrast.js';
import { toDeclarationValue } from '../values/css-text.js';
import type { BuildToken } from './plugin-api.js';

export interface ColorToken {
  readonly token: BuildToken;
  readonly color: Rgba;
  /** Its value, ready for a `style` attribute. */
  readonly paint: string;
}

/** The tokens that are one plain colour. */
export function colorsAmong(tokens: readonly BuildToken[]): ColorToken[] {
  return tokens.flatMap((token) => {
    const color = token.type === 'color' ? parseColor(token.css ?? '') : undefined;
    return color ? { token, color, paint: toDeclarationValue(token.css ?? '') } : [];
  });
}

export function contrastOf(text: ColorToken, background: ColorToken): number {
  return contrastRatio(text.color, composite(background.color, canvasOf(background.token.theme)));
}
