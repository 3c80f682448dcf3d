import type {
  fontWeightValues,
  strokeStyleLineCapValues,
  strokeStyleStringValues,
  tokenTypeNames,
} from './constants.js';

export type AliasValue = `{${string}}`;

export type TokenTypeName = (typeof tokenTypeNames)[number];

export declare namespace Json {
  type Primitive = string | number | boolean | null;
  type Value = Primitive | Object | Array;
  type Array = Value[];
  interface Object {
    [key: string]: Value;
  }
}

/** What groups and tokens alike may have. */
interface Metadata {
  $description?: string;
  $deprecated?: boolean | string;
  $private?: boolean;
  $extensions?: Json.Object;
}

export interface GroupProperties extends Metadata {
  $schema?: string;
  $type?: TokenTypeName;
  $extends?: AliasValue;
}

/** Groups and tokens under any names. A token may leave its `$type` to its group. */
export interface JSONTokenTree extends GroupProperties {
  [name: string]: DesignToken | JSONTokenTree | Json.Object | string | boolean | undefined;
}

interface TokenOf<Type extends TokenTypeName, Value> extends Metadata {
  $type?: Type;
  $value: Value;
}

/** A value, or a reference to one. */
type OrAlias<Value> = Value | AliasValue | { $ref: string };

interface ColorObject {
  colorSpace: string;
  components: readonly OrAlias<number | 'none'>[];
  alpha?: number;
  hex?: string;
}

interface ShadowLayer {
  color: Color.Value;
  offsetX: Dimension.Value;
  offsetY: Dimension.Value;
  blur: Dimension.Value;
  spread: Dimension.Value;
  inset?: boolean;
}

export declare namespace Color {
  type TypeName = 'color';
  type Value = OrAlias<string | ColorObject>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Dimension {
  type TypeName = 'dimension';
  type Value = OrAlias<string | { value: number; unit: string }>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace FontFamily {
  type TypeName = 'fontFamily';
  type Value = OrAlias<string | readonly string[]>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace FontWeight {
  type TypeName = 'fontWeight';
  type Value = OrAlias<number | Extract<(typeof fontWeightValues)[number], string>>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Duration {
  type TypeName = 'duration';
  type Value = OrAlias<string | { value: number; unit: 'ms' | 's' }>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace CubicBezier {
  type TypeName = 'cubicBezier';
  type Value = OrAlias<readonly [number, number, number, number]>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Number {
  type TypeName = 'number';
  type Value = OrAlias<number>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace StrokeStyle {
  type TypeName = 'strokeStyle';
  type Value = OrAlias<
    | (typeof strokeStyleStringValues)[number]
    | { dashArray: readonly Dimension.Value[]; lineCap: (typeof strokeStyleLineCapValues)[number] }
  >;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Border {
  type TypeName = 'border';
  type Value = OrAlias<{ color: Color.Value; width: Dimension.Value; style: StrokeStyle.Value }>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Transition {
  type TypeName = 'transition';
  type Value = OrAlias<{
    duration: Duration.Value;
    delay?: Duration.Value;
    timingFunction: CubicBezier.Value;
  }>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Shadow {
  type TypeName = 'shadow';
  type Value = OrAlias<ShadowLayer | readonly (ShadowLayer | AliasValue)[]>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Gradient {
  type TypeName = 'gradient';
  type Value = OrAlias<readonly { color: Color.Value; position: Number.Value }[]>;
  type Token = TokenOf<TypeName, Value>;
}

export declare namespace Typography {
  type TypeName = 'typography';
  type Value = OrAlias<{
    fontFamily: FontFamily.Value;
    fontSize: Dimension.Value;
    fontWeight?: FontWeight.Value;
    letterSpacing?: Dimension.Value;
    lineHeight?: number | Dimension.Value;
  }>;
  type Token = TokenOf<TypeName, Value>;
}

export type DesignToken =
  | Color.Token
  | Dimension.Token
  | FontFamily.Token
  | FontWeight.Token
  | Duration.Token
  | CubicBezier.Token
  | Number.Token
  | StrokeStyle.Token
  | Border.Token
  | Transition.Token
  | Shadow.Token
  | Gradient.Token
  | Typography.Token;
