import { parseColor } from '../../values/color.js';
import { isLength, parseQuantity } from '../../values/quantity.js';

/** What a Tailwind utility sets. */
export interface Utility {
  readonly property: string;
  /** The scale of the theme that it takes keys from. */
  readonly scale?: string;
  /** The function that the utility puts its value in. */
  readonly wrapper?: string;
  /** The type hint without which Tailwind would take a `var()` for something else. */
  readonly hint?: string;
}

type ValueKind = 'color' | 'length' | 'number' | 'other';

/** In the order in which Tailwind 4 tries their scales. */
type Meanings = Partial<Record<ValueKind | 'any' | 'position' | 'size', Utility>>;

const SIDE = '(?:-(?:[xytrblse]|[bi][se]))?';

const sets = (property: string, scale?: string): Meanings => ({ any: { property, scale } });
const paints = (property: string, scale: string): Meanings => ({ color: { property, scale } });
const colorOrWidth = (name: string, scale = name): Meanings => ({
  ...paints(`${name}-color`, `${scale}Color`),
  length: { property: `${name}-width`, hint: 'length', scale: `${scale}Width` },
});
/** A meaning that no rule covers, but whose keys make classes of the same names. */
const rival = (name: string, scale: string): Utility => ({ property: `${name}-*`, scale });

const ROWS: readonly (readonly [pattern: string, meanings: Meanings, version?: 3 | 4])[] = [
  ['p[xytrblse]?|pb[se]', sets('padding', 'padding')],
  ['m[xytrblse]?|mb[se]', sets('margin', 'margin')],
  ['scroll-p[xytrblse]?', sets('padding', 'scrollPadding')],
  ['scroll-m[xytrblse]?', sets('margin', 'scrollMargin')],
  ['space-[xy]', sets('margin', 'space')],
  ['inset(?:-[xyse]|-b[se])?|top|right|bottom|left|start|end', sets('inset', 'inset')],
  ['gap(?:-[xy])?', sets('gap', 'gap')],
  ['border-spacing(?:-[xy])?', sets('gap', 'borderSpacing')],
  ['rounded(?:-(?:[trblse]|[tb][lr]|[se]{2}))?', sets('border-radius', 'borderRadius')],
  [`border${SIDE}`, colorOrWidth('border')],
  ['divide', paints('border-color', 'divideColor')],
  ['divide-[xy]', { length: { property: 'border-width', hint: 'length', scale: 'divideWidth' } }],
  ['outline', colorOrWidth('outline')],
  ['ring|inset-ring', colorOrWidth('outline', 'ring')],
  [
    'ring-offset',
    {
      length: rival('ring-offset', 'ringOffsetWidth'),
      ...paints('outline-color', 'ringOffsetColor'),
    },
  ],
  [
    'bg',
    {
      ...paints('background-color', 'backgroundColor'),
      other: { property: 'background-image', scale: 'backgroundImage' },
      position: rival('bg', 'backgroundPosition'),
      size: rival('bg', 'backgroundSize'),
    },
  ],
  ['from|via|to', paints('background-image', 'backgroundColor'), 4],
  [
    'from|via|to',
    {
      ...paints('background-image', 'gradientColorStops'),
      position: rival('from', 'gradientColorStopPositions'),
    },
  ],
  [
    'text',
    {
      ...paints('color', 'textColor'),
      length: { property: 'font-size', hint: 'length', scale: 'fontSize' },
    },
  ],
  ['placeholder', paints('color', 'placeholderColor')],
  ['caret', paints('color', 'caretColor')],
  [
    'decoration',
    {
      length: rival('decoration', 'textDecorationThickness'),
      ...paints('color', 'textDecorationColor'),
    },
  ],
  ['fill', paints('fill', 'fill')],
  ['stroke', { ...paints('fill', 'stroke'), length: rival('stroke', 'strokeWidth') }],
  ['accent', paints('fill', 'accentColor')],
  [
    'font',
    {
      other: { property: 'font-family', hint: 'family-name', scale: 'fontFamily' },
      number: { property: 'font-weight', hint: 'number', scale: 'fontWeight' },
    },
  ],
  [
    'shadow',
    {
      other: { property: 'box-shadow', hint: 'shadow', scale: 'boxShadow' },
      color: { property: 'fill', hint: 'color', scale: 'boxShadowColor' },
    },
  ],
  ['drop-shadow', { other: { property: 'filter', wrapper: 'drop-shadow' } }],
  ['blur', { any: { property: 'filter', wrapper: 'blur', scale: 'blur' } }],
  ['backdrop-blur', { any: { property: 'filter', wrapper: 'blur', scale: 'backdropBlur' } }],
  ['leading', sets('line-height', 'lineHeight')],
  ['tracking', sets('letter-spacing', 'letterSpacing')],
  ['opacity', sets('opacity', 'opacity')],
  ['z', sets('z-index', 'zIndex')],
  ['duration', sets('transition-duration', 'transitionDuration')],
  ['delay', sets('transition-delay')],
  ['ease', sets('transition-timing-function', 'transitionTimingFunction')],
  ['animate', sets('animation', 'animation')],
];

const TABLE = ROWS.map(([pattern, meanings, version]) => ({
  pattern: new RegExp(`^(?:${pattern})$`),
  meanings,
  version,
}));

const HINTED_KINDS: Readonly<Record<string, ValueKind>> = {
  color: 'color',
  length: 'length',
  number: 'number',
  weight: 'number',
};

/**
 * The utility behind `name-[hint:value]`. One that no rule covers, or whose value could be of
 * several kinds, gets a name that is no property: its references count, but no literal has a role.
 */
export function findUtility(name: string, value: string, hint: string | undefined): Utility {
  const meanings = meaningsOf(name);
  const kind = hint === undefined ? kindOf(value) : (HINTED_KINDS[hint] ?? 'other');
  return meanings?.any ?? (kind && meanings?.[kind]) ?? { property: `${name}-*` };
}

/** All that a utility may set. */
export function utilitiesNamed(name: string, version?: 3 | 4): Utility[] {
  return Object.values(meaningsOf(name, version) ?? {});
}

function meaningsOf(name: string, version?: 3 | 4): Meanings | undefined {
  return TABLE.find((row) => row.pattern.test(name) && (row.version ?? version) === version)
    ?.meanings;
}

function kindOf(value: string): ValueKind | undefined {
  const quantity = parseQuantity(value);
  if (quantity) return quantity.unit === '' ? 'number' : isLength(quantity) ? 'length' : undefined;
  if (parseColor(value) || /^(?:color-mix|light-dark|rgba?|hsla?|oklch)\(/.test(value))
    return 'color';
  if (/^(?:calc|clamp|min|max)\(/.test(value)) return 'length';
  return /^var\([^()]*\)$/.test(value) ? undefined : 'other';
}
