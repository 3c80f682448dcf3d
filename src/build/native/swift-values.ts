import type { Rgba } from '../../values/color.js';
import { GENERIC_FAMILIES } from '../../values/keywords.js';
import { roundAmount } from '../../values/quantity.js';
import type { NativeGradient, NativeValue, Point, Stroke, Suite, TextStyle } from './model.js';

const WEIGHTS = [
  'ultraLight',
  'thin',
  'light',
  'regular',
  'medium',
  'semibold',
  'bold',
  'heavy',
  'black',
];

const DESIGNS: readonly (readonly [RegExp, string])[] = [
  [/monospace$/, 'monospaced'],
  [/^(?:ui-)?serif$/, 'serif'],
  [/rounded$/, 'rounded'],
];

/** The types that a suite declares for its values, with their fields. */
export const SWIFT_TYPES: Readonly<
  Partial<Record<Suite, readonly [name: string, ...fields: string[]]>>
> = {
  typography: [
    'TextStyle',
    'font: Font',
    'size: CGFloat',
    'lineHeight: CGFloat?',
    'tracking: CGFloat',
  ],
  shadows: [
    'Layer',
    'color: Color',
    'radius: CGFloat',
    'x: CGFloat',
    'y: CGFloat',
    'spread: CGFloat',
    'isInset: Bool',
  ],
  borders: ['Border', 'color: Color', 'style: StrokeStyle'],
  motion: ['Curve', 'x1: Double', 'y1: Double', 'x2: Double', 'y2: Double'],
};

/** The type of a constant, and its value. */
export function toSwift(value: NativeValue): [type: string, expression: string] {
  switch (value.kind) {
    case 'color':
      return ['Color', printColor(value.color)];
    case 'length':
      return ['CGFloat', printNumber(value.points)];
    case 'number':
      return ['Double', printNumber(value.amount)];
    case 'families':
      return ['[String]', list(value.families.map(quote))];
    case 'weight':
      return ['Font.Weight', printWeight(value.weight)];
    case 'textStyle':
      return ['TextStyle', printTextStyle(value)];
    case 'gradient':
      return printGradient(value);
    case 'shadow':
      return [
        '[Layer]',
        // The radius of SwiftUI is the deviation of the blur, which is half the blur of CSS.
        list(
          value.layers.map(({ color, blur, x, y, spread, isInset }) =>
            call('Layer', {
              color: printColor(color),
              radius: blur / 2,
              x,
              y,
              spread,
              isInset: String(isInset),
            }),
          ),
        ),
      ];
    case 'stroke':
      return ['StrokeStyle', printStroke(value)];
    case 'border':
      return [
        'Border',
        call('Border', { color: printColor(value.color), style: printStroke(value) }),
      ];
    case 'duration':
      return ['Double', printNumber(value.ms / 1000)];
    case 'curve': {
      const [x1 = 0, y1 = 0, x2 = 1, y2 = 1] = value.curve;
      return ['Curve', call('Curve', { x1, y1, x2, y2 })];
    }
    case 'transition': {
      const delay = value.delayMs === 0 ? '' : `.delay(${printNumber(value.delayMs / 1000)})`;
      const curve = value.curve.map(printNumber).join(', ');
      return [
        'Animation',
        `Animation.timingCurve(${curve}, duration: ${printNumber(value.ms / 1000)})${delay}`,
      ];
    }
    case 'text':
      return ['String', quote(value.text)];
    case 'flag':
      return ['Bool', String(value.isOn)];
  }
}

function call(name: string, args: Readonly<Record<string, string | number>>): string {
  const printed = Object.entries(args).map(
    ([label, arg]) => `${label}: ${typeof arg === 'number' ? printNumber(arg) : arg}`,
  );
  return `${name}(${printed.join(', ')})`;
}

function list(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

function printNumber(amount: number): string {
  return String(roundAmount(amount, 4));
}

function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);
  return `"${escaped}"`;
}

/** Channels beyond 0 and 1 are kept: SwiftUI reads them as extended sRGB. */
function printColor({ r, g, b, alpha }: Rgba): string {
  return call('Color', { red: r, green: g, blue: b, opacity: alpha });
}

function printWeight(weight: number): string {
  return `.${WEIGHTS[Math.min(9, Math.max(1, Math.round(weight / 100))) - 1] ?? 'regular'}`;
}

function printTextStyle({
  families,
  size,
  weight,
  isItalic,
  lineHeight,
  letterSpacing,
}: TextStyle): string {
  const [family = 'system-ui'] = families;
  const design = DESIGNS.find(([pattern]) => pattern.test(family))?.[1] ?? 'default';
  const font =
    GENERIC_FAMILIES.has(family) || family === '-apple-system'
      ? call('Font.system', { size, weight: printWeight(weight), design: `.${design}` })
      : `Font.custom(${quote(family)}, size: ${printNumber(size)}).weight(${printWeight(weight)})`;
  return call('TextStyle', {
    font: isItalic ? `${font}.italic()` : font,
    size,
    lineHeight: lineHeight ?? 'nil',
    tracking: letterSpacing,
  });
}

function printStroke({ width, cap, dashes }: Stroke): string {
  return call('StrokeStyle', {
    lineWidth: width,
    lineCap: `.${cap}`,
    dash: list(dashes.map(printNumber)),
  });
}

function printGradient({ shape, angle, center, stops }: NativeGradient): [string, string] {
  const point = ({ x, y }: Point): string => call('UnitPoint', { x, y });
  const printed = list(
    stops.map(({ color, position }) =>
      call('Gradient.Stop', { color: printColor(color), location: position }),
    ),
  );
  const typed = (
    type: string,
    args: Readonly<Record<string, string | number>>,
  ): [string, string] => [type, call(type, { stops: printed, ...args })];

  if (shape === 'radial')
    return typed('EllipticalGradient', {
      center: point(center),
      startRadiusFraction: 0,
      endRadiusFraction: Math.SQRT1_2,
    });
  // SwiftUI counts from the right, and CSS from the top.
  if (shape === 'conic')
    return typed('AngularGradient', {
      center: point(center),
      angle: `.degrees(${printNumber(angle - 90)})`,
    });

  // In CSS the line is just so long that the corners of the box have the first and the last colour.
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const reach = (Math.abs(sin) + Math.abs(cos)) / 2;
  return typed('LinearGradient', {
    startPoint: point({ x: 0.5 - sin * reach, y: 0.5 + cos * reach }),
    endPoint: point({ x: 0.5 + sin * reach, y: 0.5 - cos * reach }),
  });
}
