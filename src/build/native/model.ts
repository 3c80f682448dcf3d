import type { Rgba } from '../../values/color.js';

// Token values as iOS and Android need them. Lengths are in points, which are also dp and sp.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface TextStyle {
  readonly families: readonly string[];
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly lineHeight?: number;
  readonly letterSpacing: number;
}

export interface NativeGradient {
  readonly shape: 'linear' | 'radial' | 'conic';
  /** In degrees, clockwise from the top. */
  readonly angle: number;
  /** From 0 to 1 across the box. */
  readonly center: Point;
  readonly stops: readonly { readonly color: Rgba; readonly position: number }[];
}

export interface NativeShadowLayer extends Point {
  readonly color: Rgba;
  readonly blur: number;
  readonly spread: number;
  readonly isInset: boolean;
}

export interface Stroke {
  readonly width: number;
  /** Empty for a solid line. */
  readonly dashes: readonly number[];
  readonly cap: 'butt' | 'round' | 'square';
}

export type NativeValue =
  | { readonly kind: 'color'; readonly color: Rgba }
  | { readonly kind: 'length'; readonly points: number; readonly scalesWithText: boolean }
  | { readonly kind: 'number'; readonly amount: number }
  | { readonly kind: 'families'; readonly families: readonly string[] }
  | { readonly kind: 'weight'; readonly weight: number }
  | ({ readonly kind: 'textStyle' } & TextStyle)
  | ({ readonly kind: 'gradient' } & NativeGradient)
  | { readonly kind: 'shadow'; readonly layers: readonly NativeShadowLayer[] }
  | ({ readonly kind: 'stroke' } & Stroke)
  | ({ readonly kind: 'border'; readonly color: Rgba } & Stroke)
  | { readonly kind: 'duration'; readonly ms: number }
  | { readonly kind: 'curve'; readonly curve: readonly number[] }
  | {
      readonly kind: 'transition';
      readonly ms: number;
      readonly delayMs: number;
      readonly curve: readonly number[];
    }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'flag'; readonly isOn: boolean };

/** The token types of each formatter of a platform. */
export const SUITES = {
  colors: ['color'],
  dimensions: ['dimension', 'number', 'opacity', 'z-index', 'line-height'],
  typography: ['typography', 'fontFamily', 'font', 'fontWeight'],
  gradients: ['gradient'],
  shadows: ['shadow', 'elevation'],
  borders: ['border', 'strokeStyle'],
  motion: ['duration', 'cubicBezier', 'easing', 'transition'],
  strings: ['string', 'boolean'],
} as const;

export type Suite = keyof typeof SUITES;

export const SUITE_NAMES = Object.keys(SUITES) as Suite[];

/** Thrown on the way to a native value, by the part that has none. */
export class Inexpressible extends Error {}

export function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Inexpressible();
  return value;
}
