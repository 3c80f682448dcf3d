import { shiftLightness, toColorValue, type ColorLike, type ColorValue } from './color-value.js';
import { toLength, type Length, type LengthInput } from './length.js';
import { TokenPrefab, trimmed, type TokenPathInput } from './token-prefab.js';

export interface ShadowLayer<Distance = Length, Paint = ColorValue> {
  /** By default `css.box-shadow`. */
  readonly shadowType?: string;
  readonly offsetX: Distance;
  readonly offsetY: Distance;
  readonly blur: Distance;
  readonly spread?: Distance;
  readonly color: Paint;
}

export type ShadowLayerInput = ShadowLayer<LengthInput, ColorLike>;

export class ShadowPrefab extends TokenPrefab<readonly ShadowLayer[]> {
  static create(
    path: TokenPathInput,
    layers: ShadowLayerInput | readonly ShadowLayerInput[],
  ): ShadowPrefab {
    return new ShadowPrefab('shadow', path, normalise([layers].flat()));
  }

  withLayers(layers: readonly ShadowLayerInput[]): this {
    return this.withValue(normalise(layers));
  }

  addLayer(layer: ShadowLayerInput): this {
    return this.withLayers([...this.value, layer]);
  }

  lighten(amount: number): this {
    return this.withLayers(
      this.value.map((layer) => ({ ...layer, color: shiftLightness(layer.color, amount) })),
    );
  }

  darken(amount: number): this {
    return this.lighten(-amount);
  }
}

function normalise(layers: readonly ShadowLayerInput[]): ShadowLayer[] {
  if (layers.length === 0) throw new TypeError('A shadow needs at least one layer.');
  return layers.map(({ shadowType, offsetX, offsetY, blur, spread, color }) => ({
    shadowType: trimmed(shadowType)?.toLowerCase() ?? 'css.box-shadow',
    offsetX: toLength(offsetX),
    offsetY: toLength(offsetY),
    blur: toLength(blur, 0),
    spread: spread && toLength(spread),
    color: toColorValue(color),
  }));
}
