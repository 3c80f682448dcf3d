import {
  alphaOf,
  fromComponents,
  shiftLightness,
  toColorValue,
  type ColorValue,
} from './color-value.js';
import { TokenPrefab, type TokenPathInput } from './token-prefab.js';

type Components = readonly [number, number, number];

interface ComponentOptions {
  readonly colorSpace?: string;
  readonly alpha?: number;
}

export class ColorPrefab extends TokenPrefab<ColorValue> {
  static fromHex(path: TokenPathInput, hex: string): ColorPrefab {
    return new ColorPrefab('color', path, toColorValue(hex));
  }

  /** Red, green and blue, each from 0 to 1. */
  static srgb(
    path: TokenPathInput,
    components: Components,
    { alpha }: Pick<ComponentOptions, 'alpha'> = {},
  ): ColorPrefab {
    return ColorPrefab.fromComponents(path, components, { alpha });
  }

  static fromComponents(
    path: TokenPathInput,
    components: Components,
    options?: ComponentOptions,
  ): ColorPrefab {
    return new ColorPrefab('color', path, fromComponents(components, options));
  }

  lighten(amount: number): this {
    return this.withValue(shiftLightness(this.value, amount));
  }

  darken(amount: number): this {
    return this.lighten(-amount);
  }

  withAlpha(alpha: number): this {
    return this.withValue(
      fromComponents(this.value.components, { colorSpace: this.value.colorSpace, alpha }),
    );
  }

  withHex(hex: string): this {
    return this.withValue(toColorValue(hex));
  }

  /** Keeps the space and the alpha, unless the options give others. */
  withComponents(
    components: Components,
    { colorSpace = this.value.colorSpace, alpha = alphaOf(this.value) }: ComponentOptions = {},
  ): this {
    return this.withValue(fromComponents(components, { colorSpace, alpha }));
  }
}
