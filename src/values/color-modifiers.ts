import { converter, interpolate, type Color } from 'culori';
import { clip, type Rgba } from './color.js';

/** A change to a colour, as Tokens Studio defines them. `amount` runs from 0 to 1. */
export interface ColorModifier {
  readonly kind: 'alpha' | 'lighten' | 'darken' | 'mix';
  readonly amount: number;
  readonly space: string;
  readonly mixWith?: Rgba;
}

type Mode = 'rgb' | 'p3' | 'hsl' | 'lch';

const MODES: readonly Mode[] = ['p3', 'hsl', 'lch'];

export function modifyColor(color: Rgba, { kind, amount, space, mixWith }: ColorModifier): Rgba {
  if (kind === 'alpha') return { ...color, alpha: amount };

  const mode = MODES.find((name) => name === space) ?? 'rgb';
  const start: Color = { mode: 'rgb', ...color };
  const changed =
    kind === 'mix'
      ? interpolate([start, { mode: 'rgb', ...(mixWith ?? color) }], mode)(amount)
      : shiftLightness(converter(mode)(start), kind === 'lighten' ? 1 : 0, amount);

  const { r, g, b, alpha = 1 } = converter('rgb')(changed);
  return { r: clip(r), g: clip(g), b: clip(b), alpha };
}

/** Moves a colour part of the way to white (`end` 1) or black (`end` 0). */
function shiftLightness(color: Extract<Color, { mode: Mode }>, end: number, amount: number): Color {
  const move = (from: number, to: number): number => from + (to - from) * amount;
  if (color.mode === 'hsl') return { ...color, l: move(color.l, end) };
  if (color.mode === 'lch') return { ...color, l: move(color.l, end * 100), c: move(color.c, 0) };
  return { ...color, r: move(color.r, end), g: move(color.g, end), b: move(color.b, end) };
}
