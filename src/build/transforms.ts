import * as z from 'zod';
import { check } from '../config/validation.js';
import { toSrgbBytes } from '../values/color-spaces.js';
import { printTypographyProperties } from '../values/print/typography.js';
import { parseQuantity, roundAmount, toCanonicalUnit } from '../values/quantity.js';
import { BuildError } from './build-error.js';
import { toArgbHex } from './native/android-color.js';
import { toNativeValue } from './native/convert.js';
import type { NativeValue } from './native/model.js';
import type { BuildToken, TransformFactory } from './plugin-api.js';

type Convert = (token: BuildToken, rootFontSize: number) => object | undefined;

const optionsSchema = z.strictObject({ rootFontSize: z.number().positive().optional() });

/** A transform is for the type that its name starts with, and for the kin of that type. */
const KIN: ReadonlyMap<string, string> = new Map([
  ['font', 'fontFamily'],
  ['shadow', 'elevation'],
]);

export function createCssTransformFactories(): TransformFactory[] {
  const asCss: Convert = ({ css }) => (css === null ? undefined : { css });
  return factoriesOf({
    'color.toCss': asCss,
    'dimension.toCss': asCss,
    'dimension.toRem': (token, rootFontSize) => inUnit('rem', token, rootFontSize),
    'dimension.toPx': (token, rootFontSize) => inUnit('px', token, rootFontSize),
    'gradient.toCss': asCss,
    'shadow.toCss': asCss,
    'border.toCss': asCss,
    'font.toCss': asCss,
    'typography.toCss': ({ css, value }) => ({
      css: css ?? undefined,
      properties: Object.fromEntries(printTypographyProperties(value)),
    }),
  });
}

export function createIosSwiftUiTransformFactories(): TransformFactory[] {
  return factoriesOf({
    'color.toSwiftUIColor': native('color', ({ color: { r, g, b, alpha } }) => ({
      red: r,
      green: g,
      blue: b,
      opacity: alpha,
    })),
    'dimension.toSwiftUiPoints': native('length', ({ points }) => ({ points })),
    'gradient.toSwiftUI': toNativeValue,
    'shadow.toSwiftUI': toNativeValue,
    'typography.toSwiftUI': toNativeValue,
  });
}

export function createAndroidMaterialTransformFactories(): TransformFactory[] {
  return factoriesOf({
    'color.toAndroidArgb': native('color', ({ color }) => {
      const [red, green, blue, alpha] = toSrgbBytes(color);
      return { alpha, red, green, blue, argbHex: `#${toArgbHex(color)}` };
    }),
    'dimension.toAndroidDp': native('length', ({ points }) => ({ dp: points })),
    'dimension.toAndroidSp': native('length', ({ points }) => ({ sp: points })),
    'gradient.toAndroidMaterial': toNativeValue,
    'shadow.toAndroidMaterial': toNativeValue,
    'typography.toAndroidMaterial': toNativeValue,
  });
}

function factoriesOf(converters: Readonly<Record<string, Convert>>): TransformFactory[] {
  return Object.entries(converters).map(([name, convert]) => ({
    name,
    create({ options = {} }, context) {
      const checked = check(optionsSchema, options, ['options']);
      if ('faults' in checked)
        throw new BuildError(
          `Invalid options for the transform ${name}: ${checked.faults.join(' ')}`,
        );
      const [type = ''] = name.split('.');
      return {
        name,
        selector: { types: [type, KIN.get(type) ?? type] },
        run: (token) => convert(token, checked.value.rootFontSize ?? context.rootFontSize),
      };
    },
  }));
}

function native<Kind extends NativeValue['kind']>(
  kind: Kind,
  shape: (value: Extract<NativeValue, { kind: Kind }>) => object,
): Convert {
  return (token, rootFontSize) => {
    const value = toNativeValue(token, rootFontSize);
    return value?.kind === kind ? shape(value as Extract<NativeValue, { kind: Kind }>) : undefined;
  };
}

function inUnit(unit: 'px' | 'rem', { css }: BuildToken, rootFontSize: number): object | undefined {
  const quantity = parseQuantity(css ?? '');
  const fixed = quantity && toCanonicalUnit(quantity, rootFontSize);
  if (fixed?.unit !== 'px') return undefined;
  const amount = unit === 'px' ? fixed.amount : roundAmount(fixed.amount / rootFontSize);
  return { [unit]: amount, css: `${String(amount)}${unit}` };
}
