import {
  familyOf,
  soleQuantity,
  type RuleContext,
  type ValueIndex,
  generalRole,
  type Token,
  isSizeStep,
  parseColor,
  componentsIn,
  type Role,
} from '../../src/engine/rule-api.js';
import { isWithinReach, isAlwaysWithinReach } from './equal.js';
import type { Literal } from './literal.js';

/** Below this, a z-index orders the parts of one component. */
const LOCAL_Z_INDEX = 10;

/** A font of glyphs is the only one that draws them, so no text font can take its place. */
const ICON_FONT = /icons?\b|\bsymbols\b|awesome|glyph|icomoon/i;

/** A value that is off a lone token by no more than this share may be meant as that one. */
const SLIP_SHARE = 0.25;

/** The chroma, in OKLCH, of a grey with a slight tint. */
const NO_HUE = 0.04;

const BLACK_OR_WHITE = /^(?:#0{3}|#0{6}|#f{3}|#f{6}|black|white)$/i;

/** A variable that is named so defines a palette of its own. */
const PALETTE_STEP =
  /^(?:--|[$@])(?:\w+-)*?(?:gr[ae]y|red|orange|yellow|green|teal|cyan|blue|indigo|violet|purple|pink)-?\d+$/;

const STEPPED = new Set<Role>(['colors', 'spacing', 'borderRadius', 'fontSizes']);

const plainScales = new WeakMap<readonly Token[], boolean>();

/** The checks that say that the tokens do not get to a file at all. */
const OUT_OF_REACH = new Set([
  'own-code',
  'written-by-hand',
  'package-has-tokens',
  'page-loads-tokens',
  'linked-with-tokens',
  'theme-reaches-renderer',
  'has-variables',
]);

/** Whether people have said that the tokens do not reach a literal's package. */
export function isOutOfReach({ declaration }: Literal, context: RuleContext): boolean {
  return context.meaning.habits.reach.some(
    (said) => !said.isReached && said.package === context.placeOf(declaration).file.package,
  );
}

/** Whether no scale was meant for a literal, so that it is worth a word only if it equals a token. */
export function isBeyondScale(literal: Literal, context: RuleContext): boolean {
  const { declaration, part, role } = literal;
  const { tokens } = context;
  const scale = scaleAt(literal, context);
  const [first] = scale;
  // For these, Tailwind takes any number, and its few steps are no one's decision.
  const ownSteps = (): number => scale.filter(({ isBuiltIn }) => !isBuiltIn).length;
  if (!STEPPED.has(role) && ownSteps() < Math.min(scale.length, 2)) return true;
  const check = first && declaration.propose(part, first).check;
  if (!first || OUT_OF_REACH.has(check ?? '') || context.placeOf(declaration).file.isApart)
    return true;
  // A stylesheet cannot follow a theme that a script hands down.
  if (
    check === 'has-name' &&
    scale.every(({ references }) => references.js?.script?.source.path.length === 0)
  )
    return true;
  // The fallback of a variable that is no token is that one's default.
  if (part.fallbackOf.length > 0) return true;
  if (generalRole(role) === 'colors')
    return PALETTE_STEP.test(declaration.property) || isPlainShade(literal, context);
  if (part.isFluidTerm === true || part.adjusts?.some((name) => tokens.byVariable(name)))
    return true;

  if (role === 'durations' && /\binfinite\b/.test(declaration.value)) return true;
  if (role === 'fonts') return ICON_FONT.test(part.text.split(',')[0] ?? '');

  const quantity = quantityOf(part.text, tokens.index(role));
  if (!quantity) return false;
  const size = Math.abs(quantity.amount);
  if (isOutsideLibraryScale(size, scale, tokens.index(role))) return true;
  if (isLoneValue(scale, context)) {
    const own = quantityOf(first.css ?? '', tokens.index(role))?.amount ?? 0;
    if (role === 'opacity' || Math.abs(size - own) > own * SLIP_SHARE) return true;
  }
  // Where most layers are one component's own, the rest are no scale.
  if (role === 'zIndex')
    return size < LOCAL_Z_INDEX || scale.length * 2 < tokens.index(role).tokens.length;
  const isNudge = quantity.unit === 'px' && size <= 1;
  return role === 'spacing' && (isNudge || familyOf(declaration.property) === 'inset');
}

/** A library leaves what is below its smallest step, or above its largest, to plain numbers. */
function isOutsideLibraryScale(size: number, scale: readonly Token[], index: ValueIndex): boolean {
  if (!scale.every(({ references }) => references.library)) return false;
  const steps = scale.flatMap(({ css }) => quantityOf(css ?? '', index)?.amount || []);
  return size < Math.min(...steps) || size > Math.max(...steps);
}

/** One opacity, or one among the variables and constants of a program, is no scale unless it is named as a step. */
function isLoneValue(scale: readonly Token[], { tokens, meaning }: RuleContext): boolean {
  const isStep = (token: Token): boolean =>
    (token.variable !== null && token.category !== 'opacity') ||
    token.anonymous ||
    meaning.of(token).words.some(isSizeStep);
  const [first] = scale;
  const isLone = first && scale.every((token) => tokens.keyOf(token) === tokens.keyOf(first));
  return isLone === true && !scale.some(isStep);
}

/** A shadow's colour in a set that has nothing of the kind, or a stop of a gradient that only shades a picture. */
function isPlainShade({ declaration, part }: Literal, { meaning }: RuleContext): boolean {
  const color = parseColor(part.text);
  const scale = meaning.scaleOf('colors');
  if (!color || color.alpha === 1 || scale.some(({ anonymous }) => anonymous)) return false;

  if (/shadow$|filter$/.test(declaration.property) && part.surface !== 'border')
    return (
      (meaning.scaleOf('shadows').length === 0 || declaration.property.endsWith('filter')) &&
      !scale.some((token) => meaning.of(token).paint === 'shadow')
    );
  const [, chroma = 0] = componentsIn(color, 'oklch').map(Number);
  return part.whole?.role === 'gradient' && chroma < NO_HUE;
}

/** Whether no step of the scale is in a unit that a literal can be compared with, as `em` with `px`. */
export function isIncomparable(literal: Literal, context: RuleContext): boolean {
  const { part, role } = literal;
  const index = context.tokens.index(role);
  const unit = quantityOf(part.text, index)?.unit;
  return (
    unit !== undefined &&
    !scaleAt(literal, context).some(({ css }) => quantityOf(css ?? '', index)?.unit === unit)
  );
}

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

/** Whether Sass or Less makes other colours of one, so that an equal token is chance: `$gray-8: #333`, `rgba(#000, 0.2)`. */
export function isIngredient({ declaration: { property, value }, part }: Literal): boolean {
  if (part.substitution !== 'static') return false;
  if (PALETTE_STEP.test(property)) return true;
  if (!BLACK_OR_WHITE.test(part.text)) return false;
  const veil = new RegExp(
    String.raw`(?:rgba|fade|transparentize|color\.\w+)\(\s*${part.text}\s*,\s*(?:\$alpha|[\d.])`,
  );
  return veil.test(value);
}

/** The margin in the well-known rule that hides an element from all but screen readers is no spacing. */
export function isHidingTrick({ declaration, part }: Literal): boolean {
  return (
    part.text === '-1px' &&
    /visually-?hidden|sr-only|screen-?reader|hidden/i.test(declaration.preludes().join(' '))
  );
}
