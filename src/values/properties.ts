import type { Role, Surface } from './roles.js';

/** Which role each kind of literal has in a property. A kind that is absent has none. */
export interface PropertyRoles {
  readonly color?: 'colors' | 'borderColors';
  readonly surface?: Surface;
  readonly length?: Role;
  readonly number?: Role;
  readonly percentage?: Role;
  readonly time?: Role;
  readonly easing?: Role;
  /** The role of a length inside `blur()`. */
  readonly blur?: Role;
  /** The role of the value as a whole. */
  readonly whole?: Role;
  /** A further role that a token may have here, though no literal does. */
  readonly also?: Role;
  readonly allowsNegative?: boolean;
  readonly allowsSlash?: boolean;
  /** A variable or an argument: nothing says what its value is for. */
  readonly untyped?: boolean;
}

const SIDE = '(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?';

const BORDER_COLOR = { color: 'borderColors', surface: 'border' } as const;
const LINE_COLOR = { color: 'colors', surface: 'border' } as const;
const MOTION = { time: 'durations', easing: 'easings', allowsNegative: true } as const;

/** The first row whose pattern matches the whole unprefixed name applies. */
const ROWS: readonly (readonly [pattern: string, roles: PropertyRoles])[] = [
  [`(?:scroll-)?margin${SIDE}|inset${SIDE}`, { length: 'spacing', allowsNegative: true }],
  ['top|right|bottom|left', { length: 'spacing', allowsNegative: true }],
  [`(?:scroll-)?padding${SIDE}`, { length: 'spacing' }],
  ['(?:grid-)?(?:row-|column-)?gap|border-spacing', { length: 'spacing' }],

  [`border${SIDE}`, { ...BORDER_COLOR, length: 'borderWidths', whole: 'border', also: 'outlines' }],
  [`border${SIDE}-color`, BORDER_COLOR],
  [`(?:border${SIDE}|outline|column-rule)-width`, { length: 'borderWidths' }],
  ['border(?:-[a-z]+){0,2}-radius', { length: 'borderRadius', allowsSlash: true }],
  ['outline', { ...LINE_COLOR, length: 'borderWidths', whole: 'outlines' }],
  ['column-rule', { ...LINE_COLOR, length: 'borderWidths' }],
  ['(?:outline|column-rule)-color|border-image(?:-source)?', LINE_COLOR],

  ['color|caret(?:-color)?|text-fill-color', { color: 'colors', surface: 'text' }],
  ['text-(?:decoration|emphasis|stroke)(?:-color)?', { color: 'colors', surface: 'text' }],
  ['background(?:-color|-image)?', { color: 'colors', surface: 'background', allowsSlash: true }],
  ['box-shadow', { color: 'colors', whole: 'shadows' }],
  ['(?:backdrop-)?filter', { color: 'colors', blur: 'blurs' }],
  ['text-shadow', { color: 'colors', also: 'shadows' }],
  ['fill|stroke|(?:accent|scrollbar|tap-highlight)-color', { color: 'colors' }],
  ['(?:stop|flood|lighting)-color', { color: 'colors' }],

  ['font', { whole: 'typography', allowsSlash: true }],
  ['font-family', { whole: 'fonts' }],
  ['font-size', { length: 'fontSizes', percentage: 'fontSizes' }],
  ['font-weight', { number: 'fontWeights' }],
  ['line-height', { length: 'lineHeights', number: 'lineHeights', percentage: 'lineHeights' }],
  ['letter-spacing', { length: 'letterSpacings', allowsNegative: true }],

  ['transition', { ...MOTION, whole: 'transition' }],
  ['animation', { ...MOTION, whole: 'animations' }],
  ['(?:transition|animation)-duration', { time: 'durations' }],
  ['(?:transition|animation)-delay', { time: 'durations', allowsNegative: true }],
  ['(?:transition|animation)-timing-function', { easing: 'easings' }],

  ['(?:fill-|stroke-|stop-|flood-)?opacity', { number: 'opacity', percentage: 'opacity' }],
  ['z-index', { number: 'zIndex', allowsNegative: true }],
];

const TABLE = ROWS.map(([pattern, roles]) => ({ pattern: new RegExp(`^(?:${pattern})$`), roles }));
const NO_ROLES: PropertyRoles = {};
const UNTYPED: PropertyRoles = { color: 'colors', untyped: true };
const known = new Map<string, PropertyRoles>();

/** Whether a name is a custom property, or a preprocessor's variable or mixin. */
function isVariableName(property: string): boolean {
  return /^(?:--|[$@])/.test(property);
}

export function rolesOf(property: string): PropertyRoles {
  if (isVariableName(property)) return UNTYPED;

  let roles = known.get(property);
  if (!roles) {
    const unprefixed = property.replace(/^-(?:webkit|moz|ms|o)-/, '');
    roles = TABLE.find(({ pattern }) => pattern.test(unprefixed))?.roles ?? NO_ROLES;
    known.set(property, roles);
  }
  return roles;
}

export function hasRoles(property: string): boolean {
  return rolesOf(property) !== NO_ROLES;
}
