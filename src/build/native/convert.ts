import { isList, isRecord, memberOf } from '../../data/records.js';
import type { Token } from '../../tokens/token.js';
import { parseColor } from '../../values/color.js';
import {
  bezierOf,
  borderMembersOf,
  familiesOf,
  shadowLayersOf,
  transitionMembersOf,
} from '../../values/composite-members.js';
import { InvalidValueError } from '../../values/print/index.js';
import { printDimension } from '../../values/print/scalars.js';
import { printTypographyProperties } from '../../values/print/typography.js';
import { parseQuantity, roundAmount, toCanonicalUnit } from '../../values/quantity.js';
import { toNativeGradient } from './gradient.js';
import { Inexpressible, required, type NativeValue, type Stroke, type TextStyle } from './model.js';

/** In a token that is meant for an app, `pt` is the point of iOS and not that of print. */
const NATIVE_UNITS = new Set(['', 'pt', 'dp', 'sp']);

const TEXT_CATEGORIES = new Set(['fontSizes', 'lineHeights', 'letterSpacings']);

/** Gives nothing for a value that only a browser can work out, such as `2em` or `calc()`. */
export function toNativeValue(token: Token, rootFontSize: number): NativeValue | undefined {
  try {
    return new Converter(rootFontSize).convert(token);
  } catch (error) {
    if (error instanceof Inexpressible || error instanceof InvalidValueError) return undefined;
    throw error;
  }
}

class Converter {
  constructor(private readonly rootFontSize: number) {}

  convert(token: Token): NativeValue | undefined {
    const { type, value } = token;
    if (type === 'typography') return { kind: 'textStyle', ...this.textStyle(value) };
    const css = required(token.css ?? undefined);
    if (type !== 'string' && css.includes('var(')) return undefined;

    switch (type) {
      case 'color':
        return { kind: 'color', color: required(parseColor(css)) };
      case 'dimension':
      case 'number':
      case 'opacity':
      case 'z-index':
      case 'line-height':
        return this.amount(token, css);
      case 'fontFamily':
      case 'font':
        return { kind: 'families', families: familiesOf(css) };
      case 'fontWeight':
        return { kind: 'weight', weight: numberOf(css) };
      case 'gradient':
        return { kind: 'gradient', ...toNativeGradient(css) };
      case 'shadow':
      case 'elevation':
        return this.shadow(css);
      case 'strokeStyle':
        return { kind: 'stroke', ...this.stroke(css, value, 1) };
      case 'border': {
        const { width, style, color } = required(borderMembersOf(css));
        const stroke = this.stroke(style, memberOf(value, 'style'), this.points(width));
        return { kind: 'border', color: required(parseColor(color)), ...stroke };
      }
      case 'duration':
        return { kind: 'duration', ms: this.ms(css) };
      case 'cubicBezier':
      case 'easing':
        return { kind: 'curve', curve: required(bezierOf(css)) };
      case 'transition': {
        const { duration, delay, timing } = required(transitionMembersOf(css));
        return {
          kind: 'transition',
          ms: this.ms(duration),
          delayMs: this.ms(delay),
          curve: required(bezierOf(timing)),
        };
      }
      case 'string':
        return { kind: 'text', text: css };
      case 'boolean':
        return { kind: 'flag', isOn: css === 'true' };
      default:
        return undefined;
    }
  }

  private amount({ type, category }: Token, css: string): NativeValue {
    const { amount, unit } = required(parseQuantity(css));
    if (type !== 'dimension' && (unit === '' || unit === '%'))
      return { kind: 'number', amount: unit === '%' ? roundAmount(amount / 100) : amount };
    return {
      kind: 'length',
      points: this.points(css),
      scalesWithText: unit === 'sp' || TEXT_CATEGORIES.has(category ?? ''),
    };
  }

  private textStyle(value: unknown): TextStyle {
    const properties = printTypographyProperties(value);
    const size = this.points(required(properties.get('font-size')));
    const besideSize = (property: string): number | undefined => {
      const text = properties.get(property);
      if (text === undefined || text === 'normal' || text === 'auto') return undefined;
      const { amount, unit } = required(parseQuantity(text));
      const isRelative = unit === '' || unit === 'em' || unit === '%';
      return isRelative
        ? roundAmount((size * amount) / (unit === '%' ? 100 : 1), 4)
        : this.points(text);
    };
    const family = properties.get('font-family');
    return {
      families: family === undefined ? [] : familiesOf(family),
      size,
      weight: numberOf(properties.get('font-weight') ?? '400'),
      isItalic: /^(?:italic|oblique)/i.test(properties.get('font-style') ?? ''),
      lineHeight: besideSize('line-height'),
      letterSpacing: besideSize('letter-spacing') ?? 0,
    };
  }

  private shadow(css: string): NativeValue {
    const layers = required(shadowLayersOf(css)).map(({ color, x, y, blur, spread, inset }) => ({
      color: required(parseColor(color)),
      x: this.points(x),
      y: this.points(y),
      blur: this.points(blur),
      spread: this.points(spread),
      isInset: inset,
    }));
    return { kind: 'shadow', layers };
  }

  /** `pattern` is the style as the token has it, since CSS text loses a dash pattern. */
  private stroke(keyword: string, pattern: unknown, width: number): Stroke {
    if (isRecord(pattern) && isList(pattern.dashArray)) {
      const { dashArray, lineCap } = pattern;
      const cap = lineCap === 'round' || lineCap === 'square' ? lineCap : 'butt';
      return { width, cap, dashes: dashArray.map((dash) => this.points(printDimension(dash))) };
    }
    if (keyword === 'dotted') return { width, cap: 'round', dashes: [0, width * 2] };
    if (keyword === 'dashed') return { width, cap: 'butt', dashes: [width * 3, width * 3] };
    if (keyword === 'solid') return { width, cap: 'butt', dashes: [] };
    throw new Inexpressible();
  }

  private points(text: string): number {
    const quantity = required(parseQuantity(text));
    return NATIVE_UNITS.has(quantity.unit) ? quantity.amount : this.inUnit(text, 'px');
  }

  private ms(text: string): number {
    return this.inUnit(text, 'ms');
  }

  private inUnit(text: string, wanted: string): number {
    const { amount, unit } = toCanonicalUnit(required(parseQuantity(text)), this.rootFontSize);
    return required(unit === wanted || amount === 0 ? amount : undefined);
  }
}

function numberOf(text: string): number {
  return required(parseQuantity(text)).amount;
}
