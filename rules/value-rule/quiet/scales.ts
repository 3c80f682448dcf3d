import {
  familyOf,
  generalRole,
  isSizeStep,
  soleQuantity,
  type Role,
  type RuleContext,
  type Token,
  type ValueIndex,
} from '../../../src/engine/rule-api.js';
import { isAlwaysWithinReach, isWithinReach } from '../equal.js';
import type { Literal } from '../literal.js';
import type { Excuse } from './excuse.js';
import { isFromStylesheet, mayBeOutOfReach } from './reach.js';

/** Below this, a z-index orders the parts of one component. */
const LOCAL_Z_INDEX = 10;

/** A radius from this many pixels on only says "round". */
const PILL_RADIUS = 500;

/** A font of glyphs is the only one that draws them, so no text font can take its place. */
const ICON_FONT = /icons?\b|\bsymbols\b|awesome|glyph|icomoon|emoji/i;

/** A value that is off a lone token by no more than this share may be meant as that one. Font sizes lie closer together. */
const SLIP_SHARE = 0.1;

const STEPPED = new Set<Role>(['colors', 'spacing', 'borderRadius', 'fontSizes']);

const NO_SCALE = 'There is no scale of its category that could be named here.';

const plainScales = new WeakMap<readonly Token[], boolean>();

export const hasNoScale: Excuse = (literal, context) => {
  const scale = scaleAt(literal, context);
  const [first] = scale;
  // For these, Tailwind takes any number, and its few steps are no one's decision.
  const ownSteps = (): number => scale.filter(({ isBuiltIn }) => !isBuiltIn).length;
  if (!first || (!STEPPED.has(literal.role) && ownSteps() < Math.min(scale.length, 2)))
    return NO_SCALE;

  const { check } = literal.declaration.propose(literal.part, first);
  // A stylesheet may write out the colour of a constant, and then should not miss it.
  const isCopied = (path: readonly string[]): boolean =>
    literal.role === 'colors' && path.length > 0;
  const isUnnameable = ({
    anonymous,
    references: { css, js, scss, less, tailwind, library },
  }: Token): boolean =>
    !anonymous &&
    !css &&
    !tailwind &&
    !library &&
    Boolean(scss ?? less ?? (js?.script && !isCopied(js.script.source.path)));
  if (check === 'has-name' && scale.every(isUnnameable))
    return 'Only a script, Sass or Less can name the tokens, and this place is none of those.';
  return mayBeOutOfReach(first)(literal, context);
};

/** What its place says of a literal, whatever the scale. */
export const isNoStep: Excuse = ({ declaration, part, role }, { tokens }) => {
  if (part.fallbackOf.length > 0) return 'It is the default of a variable that is no token.';
  if (generalRole(role) === 'colors') return undefined;
  if (part.isFluidTerm === true || part.adjusts?.some((name) => tokens.byVariable(name)))
    return 'It is a term that adjusts another in a sum.';
  if (/\binfinity\s*\*/.test(declaration.value)) return 'It only gives infinity a unit.';
  if (role === 'durations' && /\binfinite\b/.test(declaration.value))
    return 'It is the period of a loop.';
  if (role === 'fonts')
    return ICON_FONT.test(part.text.split(',')[0] ?? '') && 'It is a font of glyphs.';

  const quantity = quantityOf(part.text, tokens.index(role));
  if (!quantity) return undefined;
  const size = Math.abs(quantity.amount);
  if (role === 'lineHeights') return part.text === '1' && 'It takes the leading away.';
  if (role === 'zIndex') return size < LOCAL_Z_INDEX && 'It orders the parts of one component.';
  if (role === 'borderWidths')
    return (
      quantity.unit === 'px' &&
      size === 1 &&
      'It is a hairline, and the scale has no step for that.'
    );
  if (role !== 'spacing') return undefined;
  if (quantity.unit === 'px' && size <= 1) return 'It is a nudge of a pixel.';
  return familyOf(declaration.property) === 'inset' && 'It is an offset, and no spacing.';
};

export const isOffTheScale: Excuse = (literal, context) => {
  const { part, role } = literal;
  const index = context.tokens.index(role);
  const quantity = generalRole(role) === 'colors' ? undefined : quantityOf(part.text, index);
  if (!quantity) return undefined;

  const size = Math.abs(quantity.amount);
  const scale = scaleAt(literal, context);
  const steps = (): number[] =>
    scale.flatMap(({ css }) => quantityOf(css ?? '', index)?.amount || []);
  if (
    scale.every(
      ({ references, isBuiltIn }) => references.library ?? (isBuiltIn && role === 'fontSizes'),
    ) &&
    (size < Math.min(...steps()) || size > Math.max(...steps()))
  )
    return "A library leaves what is beyond its scale's ends to plain numbers.";
  if (role === 'borderRadius' && size >= PILL_RADIUS && Math.max(...steps()) < PILL_RADIUS)
    return 'It makes a pill, and the scale has no step for that.';
  if (isLoneValue(scale, context) || isOutOfScope(scale, literal)) {
    const slip = role === 'fontSizes' ? SLIP_SHARE / 2 : SLIP_SHARE;
    if (role === 'opacity' || steps().every((own) => Math.abs(size - own) > own * slip))
      return 'Its category has no scale at hand, and it is no slip for any value.';
  }
  return (
    role === 'zIndex' &&
    scale.length * 2 < index.tokens.length &&
    'Most layers are one component’s own, so the rest are no scale.'
  );
};

/** One value is a scale only if it is named as a step, or if a file of tokens has it for a category of its own. */
function isLoneValue(scale: readonly Token[], { tokens, meaning }: RuleContext): boolean {
  const isStep = (token: Token): boolean =>
    (token.variable !== null && token.category !== 'opacity' && !isFromStylesheet(token)) ||
    token.anonymous ||
    meaning.of(token).words.some(isSizeStep);
  const [first] = scale;
  const isUnit = (token: Token): boolean => meaning.of(token).words.at(-1) === 'unit';
  const isLone =
    first &&
    (scale.every((token) => tokens.keyOf(token) === tokens.keyOf(first)) || scale.every(isUnit));
  return isLone === true && !scale.some(isStep);
}

function isOutOfScope(scale: readonly Token[], { declaration, part }: Literal): boolean {
  const isOnlyInSass = ({ references: { css, js, scss, less } }: Token): boolean =>
    !css && !js && Boolean(scss ?? less);
  const [first] = scale;
  return (
    first !== undefined &&
    scale.every(isOnlyInSass) &&
    declaration.propose(part, first).check === 'in-scope'
  );
}

export const isIncomparable: Excuse = (literal, context) => {
  const { part, role } = literal;
  const index = context.tokens.index(role);
  const unit = quantityOf(part.text, index)?.unit;
  return (
    unit !== undefined &&
    !scaleAt(literal, context).some(({ css }) => quantityOf(css ?? '', index)?.unit === unit) &&
    'No step of the scale is in a unit that it can be compared with.'
  );
};

export const isHidingTrick: Excuse = ({ declaration, part }) =>
  part.text === '-1px' &&
  /visually-?hidden|sr-only|screen-?reader|hidden/i.test(declaration.preludes().join(' ')) &&
  'It is the margin of the rule that hides an element from all but screen readers.';

function scaleAt(literal: Literal, { meaning }: RuleContext): readonly Token[] {
  const scale = meaning.scaleOf(literal.role);
  const isPlain = plainScales.get(scale) ?? scale.every(isAlwaysWithinReach);
  plainScales.set(scale, isPlain);
  return isPlain ? scale : scale.filter((token) => isWithinReach(token, literal));
}

function quantityOf(css: string, index: ValueIndex): ReturnType<typeof soleQuantity> {
  const value = index.measure(css);
  return value && soleQuantity(value);
}

/** In `min(var(--radius-md), 10px)` the literal is there so that the token may grow. */
export const isCap: Excuse = ({ declaration, role }) =>
  role === 'borderRadius' &&
  /^min\(\s*var\(/.test(declaration.value) &&
  'It is the limit for a token.';
