import { isList, isRecord, memberOf } from '../../data/records.js';
import { isLength, isTime, parseQuantity, type Quantity } from '../../values/quantity.js';
import {
  fontWeightValues,
  strokeStyleLineCapValues,
  strokeStyleStringValues,
} from '../format/constants.js';
import { isLooseColor } from '../read/dialects/loose-colors.js';
import {
  anything,
  between,
  flag,
  listOf,
  number,
  object,
  oneOf,
  text,
  tuple,
  unless,
  when,
  type Shape,
} from './shapes.js';

const NAME = '[^${}.][^{}.]*';
const ALIAS = new RegExp(String.raw`^\{${NAME}(?:\.(?:${NAME}|\$root))*\}$`);

export const isAlias = (value: unknown): boolean => typeof value === 'string' && ALIAS.test(value);

function isPointer(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length === 1 && typeof value.$ref === 'string';
}

/** Any part of a value may be a `$ref`. Only a whole value, or a member that has a type, may be an alias. */
const part = (shape: Shape): Shape => unless(isPointer, shape);
const whole = (shape: Shape): Shape => unless(isAlias, part(shape));

const channel = (shape: Shape): Shape => part(unless((value) => value === 'none', shape));
const isAtLeastZero = (value: unknown): value is number => typeof value === 'number' && value >= 0;
const FRACTION = channel(between(0, 1));
const PERCENT = channel(between(0, 100));
const HUE = channel(
  when((value) => isAtLeastZero(value) && value < 360, 'a hue from 0 to below 360'),
);
const CHROMA = channel(when(isAtLeastZero, 'a number of 0 or more'));
const AXIS = channel(number);

const COMPONENTS: ReadonlyMap<unknown, Shape> = new Map([
  ...[
    'srgb',
    'srgb-linear',
    'display-p3',
    'a98-rgb',
    'prophoto-rgb',
    'rec2020',
    'xyz-d65',
    'xyz-d50',
  ].map((space) => [space, tuple([FRACTION, FRACTION, FRACTION])] as const),
  ['hsl', tuple([HUE, PERCENT, PERCENT])],
  ['hwb', tuple([HUE, PERCENT, PERCENT])],
  ['lab', tuple([PERCENT, AXIS, AXIS])],
  ['lch', tuple([PERCENT, CHROMA, HUE])],
  ['oklab', tuple([FRACTION, AXIS, AXIS])],
  ['oklch', tuple([FRACTION, CHROMA, HUE])],
]);

const colorObject: Shape = (value, keys) =>
  object(
    'A colour',
    {
      colorSpace: part(oneOf([...COMPONENTS.keys()])),
      components: part(COMPONENTS.get(memberOf(value, 'colorSpace')) ?? listOf(anything)),
    },
    {
      alpha: part(between(0, 1)),
      hex: part(when((hex) => /^#[\da-f]{6}$/i.test(String(hex)), 'six hex digits after a #')),
    },
  )(value, keys);

const color = whole(
  unless(
    (value) => typeof value === 'string' && value !== 'none' && !isLooseColor(value),
    colorObject,
  ),
);

/** The drafts wrote an amount as a string of CSS. Whether that can be read, loading finds out. */
function amount(
  kind: string,
  units: readonly string[],
  isInDraft: (quantity: Quantity) => boolean,
): Shape {
  const isDraft = (value: unknown): boolean => {
    const quantity = typeof value === 'string' ? parseQuantity(value) : undefined;
    return quantity
      ? isInDraft(quantity) || value === '0'
      : typeof value === 'string' && /[\d({]/.test(value);
  };
  const hasUnit = when(isRecord, `{ value, unit }, with the unit ${units.join(' or ')}`);
  const members = object(kind, { value: part(number), unit: part(oneOf(units)) });
  return whole(
    unless(isDraft, (value, keys) => (isRecord(value) ? members : hasUnit)(value, keys)),
  );
}

const dimension = amount(
  'A dimension',
  ['px', 'rem'],
  (quantity) => isLength(quantity) || quantity.unit === '%',
);
const duration = amount('A duration', ['ms', 's'], isTime);

const fontFamily = whole((value, keys) =>
  isList(value)
    ? listOf(
        part(when((name) => typeof name === 'string' && !isAlias(name), 'the name of a font')),
        1,
      )(value, keys)
    : text(value, keys),
);

const weightName = when(
  (value) => (fontWeightValues as readonly unknown[]).includes(value),
  'a number from 1 to 1000, or a name such as "semi-bold"',
);
const fontWeight = whole((value, keys) =>
  (typeof value === 'number' ? between(1, 1000) : weightName)(value, keys),
);

const cubicBezier = whole(tuple([between(0, 1), number, between(0, 1), number].map(part)));

const dashes = object('A stroke style', {
  dashArray: part(listOf(dimension, 1)),
  lineCap: part(oneOf(strokeStyleLineCapValues)),
});
const strokeStyle = whole((value, keys) =>
  (isRecord(value) ? dashes : oneOf(strokeStyleStringValues))(value, keys),
);

const layer = whole(
  object(
    'A shadow',
    { color, offsetX: dimension, offsetY: dimension, blur: dimension, spread: dimension },
    { inset: part(flag) },
  ),
);

/** The value of each type of DTCG 2025.10. */
export const VALUE_SHAPES: ReadonlyMap<unknown, Shape> = new Map([
  ['color', color],
  ['dimension', dimension],
  ['duration', duration],
  ['fontFamily', fontFamily],
  ['fontWeight', fontWeight],
  ['cubicBezier', cubicBezier],
  ['number', whole(number)],
  ['strokeStyle', strokeStyle],
  ['border', whole(object('A border', { color, width: dimension, style: strokeStyle }))],
  [
    'transition',
    whole(object('A transition', { duration, delay: duration, timingFunction: cubicBezier })),
  ],
  ['shadow', (value, keys) => (isList(value) ? listOf(layer, 1) : layer)(value, keys)],
  [
    'gradient',
    whole(listOf(whole(object('A gradient stop', { color, position: whole(between(0, 1)) })), 1)),
  ],
  [
    'typography',
    whole(
      object('A typography', {
        fontFamily,
        fontSize: dimension,
        fontWeight,
        letterSpacing: dimension,
        lineHeight: whole(unless((value) => typeof value === 'string', number)),
      }),
    ),
  ],
]);
