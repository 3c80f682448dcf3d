import type { Rgba } from '../../values/color.js';
import { roundAmount } from '../../values/quantity.js';
import { toArgbHex } from './android-color.js';
import type { NativeValue, Stroke, TextStyle } from './model.js';

/** The suites that are Kotlin for Compose, each with its imports and the types that it declares. */
export const KOTLIN_SUITES = {
  typography: {
    imports: [
      'ui.text.TextStyle',
      'ui.text.font.FontStyle',
      'ui.text.font.FontWeight',
      'ui.unit.sp',
    ],
    types: ['data class Style(val fontFamilies: List<String>, val textStyle: TextStyle)'],
  },
  gradients: {
    imports: ['ui.geometry.Offset', 'ui.graphics.Color'],
    types: [
      'enum class Shape { LINEAR, RADIAL, CONIC }',
      '/** The angle is in degrees, clockwise from the top. The centre is a share of the box. */',
      'data class Gradient(val shape: Shape, val angle: Float, val center: Offset, val stops: List<Pair<Float, Color>>)',
    ],
  },
  shadows: {
    imports: ['ui.graphics.Color', 'ui.unit.Dp', 'ui.unit.dp'],
    types: [
      'data class Layer(val color: Color, val x: Dp, val y: Dp, val blur: Dp, val spread: Dp, val isInset: Boolean)',
    ],
  },
  borders: {
    imports: ['ui.graphics.Color', 'ui.graphics.StrokeCap', 'ui.unit.Dp', 'ui.unit.dp'],
    types: [
      'data class Stroke(val width: Dp, val dashes: List<Dp>, val cap: StrokeCap)',
      'data class Border(val color: Color, val stroke: Stroke)',
    ],
  },
  motion: {
    imports: ['animation.core.CubicBezierEasing', 'animation.core.Easing'],
    types: [
      'data class Transition(val durationMillis: Int, val delayMillis: Int, val easing: Easing)',
    ],
  },
} as const;

export type KotlinSuite = keyof typeof KOTLIN_SUITES;

export function toKotlin(value: NativeValue): string {
  switch (value.kind) {
    case 'families':
      return listOf('String', value.families.map(quote));
    case 'weight':
      return printWeight(value.weight);
    case 'textStyle':
      return `Style(${listOf('String', value.families.map(quote))}, ${printTextStyle(value)})`;
    case 'gradient': {
      const { shape, angle, center } = value;
      const stops = value.stops.map(
        ({ color, position }) => `${float(position)} to ${printColor(color)}`,
      );
      return `Gradient(Shape.${shape.toUpperCase()}, ${float(angle)}, Offset(${float(center.x)}, ${float(center.y)}), ${listOf('Pair<Float, Color>', stops)})`;
    }
    case 'shadow':
      return listOf(
        'Layer',
        value.layers.map(
          ({ color, x, y, blur, spread, isInset }) =>
            `Layer(${printColor(color)}, x = ${dp(x)}, y = ${dp(y)}, blur = ${dp(blur)}, spread = ${dp(spread)}, isInset = ${String(isInset)})`,
        ),
      );
    case 'stroke':
      return printStroke(value);
    case 'border':
      return `Border(${printColor(value.color)}, ${printStroke(value)})`;
    case 'duration':
      return whole(value.ms);
    case 'curve':
      return printCurve(value.curve);
    case 'transition':
      return `Transition(${whole(value.ms)}, ${whole(value.delayMs)}, ${printCurve(value.curve)})`;
    default:
      throw new TypeError(`A ${value.kind} belongs in a resource file.`);
  }
}

/** An empty list needs its type. */
function listOf(type: string, items: readonly string[]): string {
  return items.length > 0 ? `listOf(${items.join(', ')})` : `emptyList<${type}>()`;
}

function quote(text: string): string {
  return JSON.stringify(text).replace(/\\.|\$/g, (found) =>
    found === '$' ? '\\$' : found.replace('\\f', '\\u000c'),
  );
}

function float(amount: number): string {
  return `${String(roundAmount(amount, 4))}f`;
}

function whole(amount: number): string {
  return String(Math.round(amount));
}

function withUnit(amount: number, unit: string): string {
  const text = String(roundAmount(amount, 4));
  return `${amount < 0 ? `(${text})` : text}.${unit}`;
}

function dp(amount: number): string {
  return withUnit(amount, 'dp');
}

function printColor(color: Rgba): string {
  return `Color(0x${toArgbHex(color)})`;
}

function printWeight(weight: number): string {
  return `FontWeight(${whole(weight)})`;
}

function printCurve(curve: readonly number[]): string {
  return `CubicBezierEasing(${curve.map(float).join(', ')})`;
}

function printStroke({ width, dashes, cap }: Stroke): string {
  const capName = cap.charAt(0).toUpperCase() + cap.slice(1);
  return `Stroke(${dp(width)}, ${listOf('Dp', dashes.map(dp))}, StrokeCap.${capName})`;
}

function printTextStyle({ size, weight, isItalic, lineHeight, letterSpacing }: TextStyle): string {
  const args = [
    `fontSize = ${withUnit(size, 'sp')}`,
    `fontWeight = ${printWeight(weight)}`,
    `fontStyle = FontStyle.${isItalic ? 'Italic' : 'Normal'}`,
    `letterSpacing = ${withUnit(letterSpacing, 'sp')}`,
    ...(lineHeight === undefined ? [] : [`lineHeight = ${withUnit(lineHeight, 'sp')}`]),
  ];
  return `TextStyle(${args.join(', ')})`;
}
