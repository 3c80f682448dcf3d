import { readTerms } from './terms.js';

export type Axis = 'block' | 'inline' | 'both';

const BOX_SHORTHAND = /^(?:margin|padding|inset|gap)$/;
const BLOCK_SIDE = /^(?:(?:margin|padding|inset)-(?:top|bottom|block)\b|(?:row-gap|top|bottom)$)/;
const INLINE_SIDE =
  /^(?:(?:margin|padding|inset)-(?:left|right|inline)\b|(?:column-gap|left|right)$)/;

/** The axis of a box on which the length at `offset` of a value lies, if the property tells. */
export function axisAt(property: string, value: string, offset: number): Axis | undefined {
  if (BLOCK_SIDE.test(property)) return 'block';
  if (INLINE_SIDE.test(property)) return 'inline';
  if (!BOX_SHORTHAND.test(property)) return undefined;

  const terms = readTerms(value);
  if (terms.length === 1) return 'both';
  return terms.findIndex(({ end }) => offset < end) % 2 === 0 ? 'block' : 'inline';
}
