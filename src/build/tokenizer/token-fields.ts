import { isList, memberOf, scalarText } from '../../data/records.js';
import {
  bezierOf,
  borderMembersOf,
  familiesOf,
  gradientMembersOf,
  shadowLayersOf,
  transitionMembersOf,
} from '../../values/composite-members.js';
import { printValue } from '../../values/print/index.js';
import { printTypographyProperties } from '../../values/print/typography.js';
import { parseQuantity, roundAmount } from '../../values/quantity.js';
import type { BuildToken } from '../plugin-api.js';
import { colorFormatsOf } from './color-formats.js';
import type { TokenizerSettings } from './extension.js';

/** Texts by the name that follows the token's own in a template. `value` needs no name there. */
type Fields = Record<string, string | undefined>;

export function fieldsOf(
  token: BuildToken,
  { scss, colophon = {} }: TokenizerSettings,
): Map<string, string> {
  const css = token.css ?? undefined;
  const typefaces = Object.entries(colophon).map(([key, { name, designer, url }]) => ({
    [key]: name,
    ...below(key, { designer, url }),
  }));
  const fields: Fields[] = [
    ...typefaces,
    {
      name: token.id,
      description: token.description,
      scss: scss && [scss.module, scss.variable].filter(Boolean).join('.'),
      value: css,
      css,
    },
    fieldsOfType(token, css ?? ''),
  ];
  return new Map(
    fields
      .flatMap((some) => Object.entries(some))
      .filter((field): field is [string, string] => field[1] !== undefined),
  );
}

function fieldsOfType({ type, value }: BuildToken, css: string): Fields {
  switch (type) {
    case 'color':
      return colorFormatsOf(css);
    case 'cubicBezier':
    case 'easing':
      return curveFields(css);
    case 'fontFamily':
    case 'font':
      return { value: familyList(css), family: familyList(css) };
    case 'fontWeight':
      return { value: scalarText(value), weight: scalarText(value) };
    case 'strokeStyle':
      return dashFields(value);
    case 'border':
      return borderFields(css, memberOf(value, 'style'));
    case 'shadow':
    case 'elevation':
      return shadowFields(css);
    case 'transition': {
      const { duration, delay, timing = '' } = transitionMembersOf(css) ?? {};
      const curve = curveFields(timing);
      return { duration, delay, timing: curve.value, 'timing.url': curve.url };
    }
    case 'gradient':
      return gradientFields(css);
    case 'typography':
      return typographyFields(value);
    default:
      return {};
  }
}

function below(prefix: string, fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, text]) => [`${prefix}.${name}`, text]),
  );
}

function colorFields(css: string | undefined): Fields {
  const formats = colorFormatsOf(css ?? '');
  return { ...formats, color: css, ...below('color', formats) };
}

function familyList(css: string): string {
  return familiesOf(css).join(', ');
}

function curveFields(css: string): Fields {
  const curve = bezierOf(css);
  return { value: curve?.join(', '), url: curve && `https://cubic-bezier.com/#${curve.join()}` };
}

function dashFields(style: unknown): Fields {
  const dashes = memberOf(style, 'dashArray');
  return {
    'dash-array': isList(dashes)
      ? dashes.map((dash) => printValue('dimension', dash)).join(', ')
      : undefined,
    'line-cap': scalarText(memberOf(style, 'lineCap')),
  };
}

function borderFields(css: string, pattern: unknown): Fields {
  const { width, style, color } = borderMembersOf(css) ?? {};
  return {
    width,
    style,
    ...colorFields(color),
    ...dashFields(pattern),
    ...below('style', dashFields(pattern)),
  };
}

/** The first layer needs no index. */
function shadowFields(css: string): Fields {
  const layers = (shadowLayersOf(css) ?? []).map(({ x, y, blur, spread, color }) => ({
    'offset.x': x,
    'offset.y': y,
    blur,
    spread,
    ...colorFields(color),
  }));
  return { ...layers[0], ...indexed(layers) };
}

function gradientFields(css: string): Fields {
  const stops = (gradientMembersOf(css)?.stops ?? []).map(({ color, position }) => {
    const quantity = parseQuantity(position ?? '');
    return {
      position: quantity?.unit === '%' ? String(roundAmount(quantity.amount / 100)) : position,
      ...colorFields(color),
    };
  });
  return indexed(stops);
}

function indexed(items: readonly Fields[]): Fields {
  return Object.fromEntries(
    items.flatMap((fields, index) => Object.entries(below(String(index), fields))),
  );
}

function typographyFields(value: unknown): Fields {
  const properties = printTypographyProperties(value);
  const [family, size, line] = ['font-family', 'font-size', 'line-height'].map((name) =>
    properties.get(name),
  );
  const [sizeAmount, lineAmount] = [parseQuantity(size ?? ''), parseQuantity(line ?? '')];
  const absolute =
    sizeAmount && lineAmount?.unit === ''
      ? `${String(roundAmount(sizeAmount.amount * lineAmount.amount, 4))}${sizeAmount.unit}`
      : line;
  return {
    family: family && familyList(family),
    size,
    weight: properties.get('font-weight'),
    style: properties.get('font-style') ?? 'normal',
    'spacing.letter': properties.get('letter-spacing'),
    'spacing.line': line,
    'spacing.line.abs': absolute,
  };
}
