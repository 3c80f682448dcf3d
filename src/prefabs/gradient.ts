import { shiftLightness, toColorValue, type ColorLike, type ColorValue } from './color-value.js';
import { clampShare, finite, TokenPrefab, trimmed, type TokenPathInput } from './token-prefab.js';

/** From 0 to 1, or a CSS length such as `40%`. */
type Position = number | string;

type Center = string | { readonly x: number; readonly y: number };

export interface GradientStop<Paint = ColorValue> {
  readonly position: Position;
  readonly color: Paint;
  readonly hint?: Position;
}

/** Each is kept only for the kinds of gradient that have it, as DTIF requires. */
export interface GradientOptions {
  /** For linear and conic ones. */
  readonly angle?: number | string;
  /** For radial and conic ones. */
  readonly center?: Center;
  /** For radial ones. */
  readonly shape?: string;
}

export interface GradientValue<Paint = ColorValue> extends GradientOptions {
  readonly gradientType: 'linear' | 'radial' | 'conic';
  readonly stops: readonly GradientStop<Paint>[];
}

type Stops = readonly GradientStop<ColorLike>[];

export class GradientPrefab extends TokenPrefab<GradientValue> {
  static linear(path: TokenPathInput, stops: Stops, options?: GradientOptions): GradientPrefab {
    return new GradientPrefab(
      'gradient',
      path,
      normalise({ ...options, gradientType: 'linear', stops }),
    );
  }

  static radial(path: TokenPathInput, stops: Stops, options?: GradientOptions): GradientPrefab {
    return new GradientPrefab(
      'gradient',
      path,
      normalise({ ...options, gradientType: 'radial', stops }),
    );
  }

  static conic(path: TokenPathInput, stops: Stops, options?: GradientOptions): GradientPrefab {
    return new GradientPrefab(
      'gradient',
      path,
      normalise({ ...options, gradientType: 'conic', stops }),
    );
  }

  withStops(stops: Stops): this {
    return this.with({ stops });
  }

  addStop(stop: GradientStop<ColorLike>): this {
    return this.withStops([...this.value.stops, stop]);
  }

  withAngle(angle: GradientOptions['angle']): this {
    return this.with({ angle });
  }

  withCenter(center: GradientOptions['center']): this {
    return this.with({ center });
  }

  withShape(shape: GradientOptions['shape']): this {
    return this.with({ shape });
  }

  lighten(amount: number): this {
    return this.withStops(
      this.value.stops.map((stop) => ({ ...stop, color: shiftLightness(stop.color, amount) })),
    );
  }

  darken(amount: number): this {
    return this.lighten(-amount);
  }

  private with(changes: Partial<GradientValue<ColorLike>>): this {
    return this.withValue(normalise({ ...this.value, ...changes }));
  }
}

function normalise({
  gradientType,
  stops,
  angle,
  center,
  shape,
}: GradientValue<ColorLike>): GradientValue {
  if (stops.length < 2) throw new TypeError('A gradient needs at least two stops.');
  const normalised = stops.map(({ position, color, hint }) => ({
    position: toPosition(position),
    color: toColorValue(color),
    hint: hint === undefined ? undefined : toPosition(hint),
  }));
  // CSS would move a stop that is out of order up to the one before it.
  if (normalised.every(({ position }) => typeof position === 'number'))
    normalised.sort((first, second) => Number(first.position) - Number(second.position));

  return {
    gradientType,
    stops: normalised,
    angle:
      gradientType === 'radial'
        ? undefined
        : typeof angle === 'number'
          ? finite(angle, 'An angle')
          : keyword(angle),
    center: gradientType === 'linear' ? undefined : toCenter(center),
    shape: gradientType === 'radial' ? keyword(shape) : undefined,
  };
}

function keyword(text: string | undefined): string | undefined {
  return trimmed(text)?.toLowerCase();
}

function toPosition(position: Position): Position {
  return typeof position === 'string'
    ? position.trim()
    : clampShare(position, 'The position of a stop');
}

function toCenter(center: Center | undefined): Center | undefined {
  if (typeof center !== 'object') return keyword(center);
  return { x: clampShare(center.x, 'The centre'), y: clampShare(center.y, 'The centre') };
}
