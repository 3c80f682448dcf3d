import {
  familyOf,
  soleQuantity,
  type RuleContext,
  type ValueIndex,
} from '../../src/engine/rule-api.js';
import type { Literal } from './judge.js';

/** Below this, a z-index orders the parts of one component. */
const LOCAL_Z_INDEX = 10;

/** A font of glyphs is the only one that draws them, so no text font can take its place. */
const ICON_FONT = /icons?\b|\bsymbols\b|awesome|glyph|icomoon/i;

/** The checks that say that the tokens do not get to a file at all. */
const OUT_OF_REACH = new Set([
  'own-code',
  'written-by-hand',
  'package-has-tokens',
  'page-loads-tokens',
  'linked-with-tokens',
]);

/** Whether no scale was meant for a literal, so that it is worth a word only if it equals a token. */
export function isBeyondScale(
  { declaration, part, role }: Literal,
  { tokens, meaning }: RuleContext,
): boolean {
  const scale = meaning.scaleOf(role);
  const [first] = scale;
  if (!first || OUT_OF_REACH.has(declaration.propose(part, first).check ?? '')) return true;
  if (part.adjusts?.some((name) => tokens.byVariable(name))) return true;

  if (role === 'fonts') return ICON_FONT.test(part.text.split(',')[0] ?? '');

  const quantity = quantityOf(part.text, tokens.index(role));
  if (!quantity) return false;
  const size = Math.abs(quantity.amount);
  if (role === 'zIndex') return size < LOCAL_Z_INDEX;
  const isNudge = quantity.unit === 'px' && size <= 1;
  return role === 'spacing' && (isNudge || familyOf(declaration.property) === 'inset');
}

/** Whether no step of the scale is in a unit that a literal can be compared with, as `em` with `px`. */
export function isIncomparable({ part, role }: Literal, { tokens, meaning }: RuleContext): boolean {
  const index = tokens.index(role);
  const unit = quantityOf(part.text, index)?.unit;
  return (
    unit !== undefined &&
    !meaning.scaleOf(role).some(({ css }) => quantityOf(css ?? '', index)?.unit === unit)
  );
}

function quantityOf(css: string, index: ValueIndex): ReturnType<typeof soleQuantity> {
  const value = index.measure(css);
  return value && soleQuantity(value);
}
