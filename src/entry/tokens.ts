import { ColorPrefab } from '../prefabs/color.js';
import { GradientPrefab } from '../prefabs/gradient.js';
import { ShadowPrefab } from '../prefabs/shadow.js';
import { TypographyPrefab } from '../prefabs/typography.js';
import type * as Dtcg from '../tokens/format/types.js';

export type { ColorPrefab } from '../prefabs/color.js';
export type { ColorLike, ColorValue } from '../prefabs/color-value.js';
export { createTokenDocument } from '../prefabs/document.js';
export type { GradientPrefab } from '../prefabs/gradient.js';
export type { GradientOptions, GradientStop, GradientValue } from '../prefabs/gradient.js';
export type { Length, LengthInput } from '../prefabs/length.js';
export type { ShadowPrefab } from '../prefabs/shadow.js';
export type { ShadowLayer, ShadowLayerInput } from '../prefabs/shadow.js';
export type { TokenPrefab, TokenSnapshot } from '../prefabs/token-prefab.js';
export type { TypographyPrefab } from '../prefabs/typography.js';
export type { TypographyOptions, TypographyValue } from '../prefabs/typography.js';
export {
  ALIAS_PATH_SEPARATOR,
  fontWeightValues,
  strokeStyleLineCapValues,
  strokeStyleStringValues,
  tokenTypeNames,
} from '../tokens/format/constants.js';
export {
  CAPTURE_ALIAS_PATH_ERRORS,
  captureAliasPath,
  matchIsAliasValue,
  matchIsGroup,
  matchIsToken,
  matchIsTokenTypeName,
} from '../tokens/format/matchers.js';
export type { Result, ValidationError } from '../tokens/format/matchers.js';
export type {
  AliasValue,
  Border,
  CubicBezier,
  DesignToken,
  Dimension,
  Duration,
  FontFamily,
  FontWeight,
  GroupProperties,
  JSONTokenTree,
  Json,
  Number,
  StrokeStyle,
  TokenTypeName,
  Transition,
} from '../tokens/format/types.js';
export type { TokenSet } from '../tokens/token-set.js';
export type { SourceLocation, Token } from '../tokens/token.js';

// Each of these names is a prefab as a value, and holds the types of DTCG as a namespace.

export const Color = ColorPrefab;
export declare namespace Color {
  type TypeName = Dtcg.Color.TypeName;
  type Value = Dtcg.Color.Value;
  type Token = Dtcg.Color.Token;
}

export const Gradient = GradientPrefab;
export declare namespace Gradient {
  type TypeName = Dtcg.Gradient.TypeName;
  type Value = Dtcg.Gradient.Value;
  type Token = Dtcg.Gradient.Token;
}

export const Shadow = ShadowPrefab;
export declare namespace Shadow {
  type TypeName = Dtcg.Shadow.TypeName;
  type Value = Dtcg.Shadow.Value;
  type Token = Dtcg.Shadow.Token;
}

export const Typography = TypographyPrefab;
export declare namespace Typography {
  type TypeName = Dtcg.Typography.TypeName;
  type Value = Dtcg.Typography.Value;
  type Token = Dtcg.Typography.Token;
}
