import { parseColor } from '../../values/color.js';
import { isLength, parseQuantity } from '../../values/quantity.js';

/** What a Tailwind utility sets. */
export interface Utility {
  readonly property: string;
  /** The function that the utility puts its value in. */
  readonly wrapper?: string;
  /** The type hint without which Tailwind would take a `var()` for something else. */
  readonly hint?: string;
}

type ValueKind = 'color' | 'length' | 'number' | 'other';

type Meanings = Partial<Record<ValueKind | 'any', Utility>>;

const SIDE = '(?:-(?:[xytrblse]|[bi][se]))?';

const sets = (property: string): Meanings => ({ any: { property } });
const colorOrWidth = (name: string): Meanings => ({
  color: { property: `${name}-color` },
  length: { property: `${name}-width`, hint: 'length' },
});

const ROWS: readonly (readonly [pattern: string, meanings: Meanings])[] = [
  ['p[xytrblse]?|pb[se]|scroll-p[xytrblse]?', sets('padding')],
  ['m[xytrblse]?|mb[se]|scroll-m[xytrblse]?|space-[xy]', sets('margin')],
  ['inset(?:-[xyse]|-b[se])?|top|right|bottom|left|start|end', sets('inset')],
  ['gap(?:-[xy])?|border-spacing(?:-[xy])?', sets('gap')],
  ['rounded(?:-[a-z]{1,2})?', sets('border-radius')],
  [`border${SIDE}|divide(?:-[xy])?`, colorOrWidth('border')],
  ['outline|ring|inset-ring', colorOrWidth('outline')],
  ['ring-offset', { color: { property: 'outline-color' } }],
  ['bg', { color: { property: 'background-color' }, other: { property: 'background-image' } }],
  ['from|via|to', { color: { property: 'background-image' } }],
  ['text', { color: { property: 'color' }, length: { property: 'font-size', hint: 'length' } }],
  ['placeholder|caret|decoration', { color: { property: 'color' } }],
  ['fill|stroke|accent', { color: { property: 'fill' } }],
  [
    'font',
    {
      number: { property: 'font-weight', hint: 'number' },
      other: { property: 'font-family', hint: 'family-name' },
    },
  ],
  [
    'shadow',
    {
      color: { property: 'fill', hint: 'color' },
      other: { property: 'box-shadow', hint: 'shadow' },
    },
  ],
  ['drop-shadow', { other: { property: 'filter', wrapper: 'drop-shadow' } }],
  ['(?:backdrop-)?blur', { any: { property: 'filter', wrapper: 'blur' } }],
  ['leading', sets('line-height')],
  ['tracking', sets('letter-spacing')],
  ['opacity', sets('opacity')],
  ['z', sets('z-index')],
  ['duration', sets('transition-duration')],
  ['delay', sets('transition-delay')],
  ['ease', sets('transition-timing-function')],
  ['animate', sets('animation')],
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
  const meanings = TABLE.find(({ pattern }) => pattern.test(name))?.meanings;
  const kind = hint === undefined ? kindOf(value) : (HINTED_KINDS[hint] ?? 'other');
  return meanings?.any ?? (kind && meanings?.[kind]) ?? { property: `${name}-*` };
}

function kindOf(value: string): ValueKind | undefined {
  const quantity = parseQuantity(value);
  if (quantity) return quantity.unit === '' ? 'number' : isLength(quantity) ? 'length' : undefined;
  if (parseColor(value) || /^(?:color-mix|light-dark)\(/.test(value)) return 'color';
  if (/^(?:calc|clamp|min|max)\(/.test(value)) return 'length';
  return /^var\([^()]*\)$/.test(value) ? undefined : 'other';
}
