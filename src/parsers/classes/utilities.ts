import { parseColor } from '../../values/color.js';
import { isLength, parseQuantity } from '../../values/quantity.js';

/** What a Tailwind utility sets. */
export interface Utility {
  readonly property: string;
  /** The scales of the theme that it takes keys from, the narrowest first. */
  readonly scales?: readonly string[];
  /** The function that the utility puts its value in. */
  readonly wrapper?: string;
  /** The type hint without which Tailwind would take a `var()` for something else. */
  readonly hint?: string;
}

type ValueKind = 'color' | 'length' | 'number' | 'other';
type Meanings = Partial<Record<ValueKind | 'any', Utility>>;

const SIDE = '(?:-(?:[xytrblse]|[bi][se]))?';

const sets = (property: string, ...scales: string[]): Meanings => ({ any: { property, scales } });
const paints = (property: string, ...scales: string[]): Meanings => ({
  color: { property, scales: [...scales, 'colors'] },
});
const colorOrWidth = (name: string, scale = name): Meanings => ({
  ...paints(`${name}-color`, `${scale}Color`),
  length: { property: `${name}-width`, hint: 'length', scales: [`${scale}Width`] },
});

const ROWS: readonly (readonly [pattern: string, meanings: Meanings])[] = [
  ['p[xytrblse]?|pb[se]', sets('padding', 'padding', 'spacing')],
  ['m[xytrblse]?|mb[se]', sets('margin', 'margin', 'spacing')],
  ['scroll-p[xytrblse]?', sets('padding', 'spacing')],
  ['scroll-m[xytrblse]?|space-[xy]', sets('margin', 'spacing')],
  ['inset(?:-[xyse]|-b[se])?|top|right|bottom|left|start|end', sets('inset', 'inset', 'spacing')],
  ['gap(?:-[xy])?', sets('gap', 'gap', 'spacing')],
  ['border-spacing(?:-[xy])?', sets('gap', 'spacing')],
  ['rounded(?:-(?:[trblse]|[tb][lr]|[se]{2}))?', sets('border-radius', 'borderRadius')],
  [`border${SIDE}|divide(?:-[xy])?`, colorOrWidth('border')],
  ['outline', colorOrWidth('outline')],
  ['ring|inset-ring', colorOrWidth('outline', 'ring')],
  ['ring-offset', paints('outline-color')],
  [
    'bg',
    { ...paints('background-color', 'backgroundColor'), other: { property: 'background-image' } },
  ],
  ['from|via|to', paints('background-image')],
  [
    'text',
    {
      ...paints('color', 'textColor'),
      length: { property: 'font-size', hint: 'length', scales: ['fontSize'] },
    },
  ],
  ['placeholder|caret|decoration', paints('color')],
  ['fill', paints('fill', 'fill')],
  ['stroke', paints('fill', 'stroke')],
  ['accent', paints('fill')],
  [
    'font',
    {
      number: { property: 'font-weight', hint: 'number', scales: ['fontWeight'] },
      other: { property: 'font-family', hint: 'family-name', scales: ['fontFamily'] },
    },
  ],
  [
    'shadow',
    {
      other: { property: 'box-shadow', hint: 'shadow', scales: ['boxShadow'] },
      color: { property: 'fill', hint: 'color', scales: ['colors'] },
    },
  ],
  ['drop-shadow', { other: { property: 'filter', wrapper: 'drop-shadow' } }],
  ['(?:backdrop-)?blur', { any: { property: 'filter', wrapper: 'blur', scales: ['blur'] } }],
  ['leading', sets('line-height', 'lineHeight')],
  ['tracking', sets('letter-spacing', 'letterSpacing')],
  ['opacity', sets('opacity', 'opacity')],
  ['z', sets('z-index', 'zIndex')],
  ['duration', sets('transition-duration', 'transitionDuration')],
  ['delay', sets('transition-delay')],
  ['ease', sets('transition-timing-function', 'transitionTimingFunction')],
  ['animate', sets('animation', 'animation')],
];

const TABLE = ROWS.map(([pattern, meanings]) => ({
  pattern: new RegExp(`^(?:${pattern})$`),
  meanings,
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
export function utilitiesNamed(name: string): Utility[] {
  return Object.values(meaningsOf(name) ?? {});
}

function meaningsOf(name: string): Meanings | undefined {
  return TABLE.find(({ pattern }) => pattern.test(name))?.meanings;
}

function kindOf(value: string): ValueKind | undefined {
  const quantity = parseQuantity(value);
  if (quantity) return quantity.unit === '' ? 'number' : isLength(quantity) ? 'length' : undefined;
  if (parseColor(value) || /^(?:color-mix|light-dark|rgba?|hsla?|oklch)\(/.test(value))
    return 'color';
  if (/^(?:calc|clamp|min|max)\(/.test(value)) return 'length';
  return /^var\([^()]*\)$/.test(value) ? undefined : 'other';
}
