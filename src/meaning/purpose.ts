import type { Token } from '../tokens/token.js';
import type { ValuePart } from '../values/parts.js';
import { generalRole } from '../values/roles.js';
import type { NameReading } from './names.js';
import { isOwnersPlace, type Place } from './place.js';
import { BRAND_AND_STATUS_WORDS, HUE_WORDS, isStep, PAINT_WORDS } from './vocabulary.js';

/** Whether a colour is named for how it looks: `gray-900`, `primary-100`, `white`. */
export function isPaletteStep({ words }: NameReading): boolean {
  if (words.some((word) => PAINT_WORDS.has(word))) return false;
  const isGraded = words.some((word) => isStep(word) && Number(word.replace(/\D/g, '')) >= 10);
  return isGraded || words.some((word) => HUE_WORDS.has(word));
}

/** Whether a token's name says that it is for what a literal does in its place. */
export function namesPurpose(
  token: Token,
  name: NameReading,
  part: ValuePart,
  place: Place,
): boolean {
  const isOwned = name.owner.length > 0;
  if (isOwned && !isOwnersPlace(name.owner, place)) return false;
  if (generalRole(part.role) !== 'colors') return true;
  if (token.surface !== undefined) return token.surface === part.surface;
  if (isPaletteStep(name)) return false;
  return isOwned || name.words.some((word) => BRAND_AND_STATUS_WORDS.has(word));
}
