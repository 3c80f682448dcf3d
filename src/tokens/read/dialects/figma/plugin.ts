import { isRecord, memberOf, type DataRecord, isList } from '../../../../data/records.js';
import { inferCategory } from '../../../../meaning/category/infer-category.js';
import { roundAmount } from '../../../../values/quantity.js';
import type { Category } from '../../../../values/roles.js';
import type { Definition } from '../../definition.js';
import { refineType } from '../studio/token.js';
import { withStyleDictionaryName } from '../style-dictionary.js';

const EXTENSION = 'org.lukasoppermann.figmaDesignTokens';

interface CustomType {
  readonly type: string;
  readonly category?: Category | null;
  readonly convert?: (value: DataRecord) => unknown;
}

const pixels = (amount: unknown): string => `${String(amount)}px`;

/** One length where all sides agree, and else all four. */
function sides(value: DataRecord, ...keys: string[]): string {
  const lengths = keys.map((key) => pixels(value[key]));
  return (new Set(lengths).size === 1 ? lengths.slice(0, 1) : lengths).join(' ');
}

function toGradient({ gradientType, rotation, stops }: DataRecord): unknown {
  return {
    gradientType: gradientType === 'angular' ? 'conic' : gradientType,
    angle: rotation,
    stops,
  };
}

function toTransition({ duration, easingFunction }: DataRecord): unknown {
  const curve = ['x1', 'y1', 'x2', 'y2'].map((key) =>
    roundAmount(Number(memberOf(easingFunction, key)), 4),
  );
  return {
    duration: `${String(duration)}s`,
    timingFunction: curve.includes(NaN) ? undefined : curve,
  };
}

const CUSTOM_TYPES: ReadonlyMap<unknown, CustomType> = new Map<unknown, CustomType>([
  [
    'custom-shadow',
    {
      type: 'shadow',
      category: 'shadows',
      convert: ({ shadowType, radius, ...rest }) => ({
        ...rest,
        blur: radius,
        inset: shadowType === 'innerShadow',
      }),
    },
  ],
  [
    'custom-fontStyle',
    {
      type: 'typography',
      convert: (font) => ({
        ...font,
        lineHeight: font.lineHeight === undefined ? undefined : pixels(font.lineHeight),
      }),
    },
  ],
  ['custom-gradient', { type: 'gradient', convert: toGradient }],
  ['custom-transition', { type: 'transition', convert: toTransition }],
  [
    'custom-stroke',
    {
      type: 'border',
      convert: ({ weight, color, dashPattern }) => ({
        width: weight,
        color,
        style: Number(memberOf(dashPattern, '1')) > 0 ? 'dashed' : 'solid',
      }),
    },
  ],
  [
    'custom-spacing',
    {
      type: 'dimension',
      category: 'spacing',
      convert: (value) => sides(value, 'top', 'right', 'bottom', 'left'),
    },
  ],
  [
    'custom-radius',
    {
      type: 'dimension',
      category: 'borderRadius',
      convert: (value) => sides(value, 'topLeft', 'topRight', 'bottomRight', 'bottomLeft'),
    },
  ],
  ['custom-opacity', { type: 'opacity' }],
  ['custom-grid', { type: 'string', category: null }],
]);

/** The plugin's first format has a unit beside each number. */
const UNITS: ReadonlyMap<unknown, readonly [type: string, suffix: string]> = new Map([
  ['pixel', ['dimension', 'px']],
  ['s', ['duration', 's']],
  ['degree', ['string', 'deg']],
]);

const unitOf = ({ document, keys }: Definition): unknown =>
  [...keys, 'unit'].reduce(memberOf, document.data);

/** Whether a token shows that its file comes from the Figma plugin "Design Tokens". */
export function isPluginToken(definition: Definition): boolean {
  const { type, extensions } = definition;
  return (
    CUSTOM_TYPES.has(type) ||
    extensions?.[EXTENSION] !== undefined ||
    (type === 'number' && unitOf(definition) === 'pixel')
  );
}

export function readPluginToken(given: Definition): Definition {
  let definition = withStyleDictionaryName(given);
  const { type, value, extensions } = definition;

  // CSS has no such gradient.
  if (memberOf(value, 'gradientType') === 'diamond')
    return { ...definition, type: 'string', category: null };
  const custom = CUSTOM_TYPES.get(type);
  if (custom) {
    if (typeof value === 'string' && value.startsWith('{'))
      return { ...definition, type: undefined, category: custom.category };
    return {
      ...definition,
      ...custom,
      convert: (item) => (isRecord(item) ? custom.convert?.(item) : item),
    };
  }

  if (isMemberOfStyle(definition)) definition = { ...definition, category: null };
  const unit = type === 'number' ? unitOf(definition) : undefined;
  if (unit === 'percent') return readPercent(definition);
  const [unitType, suffix] = UNITS.get(unit) ?? [];
  if (unitType)
    return { ...definition, type: unitType, convert: (item) => `${String(item)}${suffix ?? ''}` };

  // Every number among the variables is exported as a dimension, also a weight or an opacity.
  const scopes = memberOf(extensions?.[EXTENSION], 'scopes');
  const isNumber =
    (isList(scopes) &&
      scopes.some((scope) => !/^(?:ALL_SCOPES|EFFECT_FLOAT)$/.test(String(scope)))) ||
    inferCategory(definition.path, 'number') !== undefined;
  return type === 'dimension' && isNumber
    ? { ...definition, type: 'number', extensions: { ...extensions, 'com.figma.scopes': scopes } }
    : refineType(definition);
}

/** The first format spreads a style over tokens, and the radius of an effect rounds no corner. */
function isMemberOfStyle({ document, keys }: Definition): boolean {
  const groups = keys.map((_, length) => keys.slice(0, length).reduce(memberOf, document.data));
  return (
    keys.at(-1) === 'smoothing' ||
    groups.some((group) => /^(?:effect|grid|gradient)$/.test(String(memberOf(group, 'category'))))
  );
}

function readPercent(definition: Definition): Definition {
  const isLineHeight = inferCategory(definition.path, 'number') === 'lineHeights';
  const share = (value: unknown): number => roundAmount(Number(value) / 100);
  return isLineHeight
    ? { ...definition, type: 'line-height', convert: share }
    : { ...definition, type: 'dimension', convert: (value) => `${String(share(value))}em` };
}
