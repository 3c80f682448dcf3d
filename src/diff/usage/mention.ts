import type { Range } from '../../text/range.js';
import type { Meaning, Name } from './names.js';

/** A place where code names a token that the diff touches. */
export interface Mention {
  /** The id of the token in the previous version. */
  readonly id: string;
  readonly range: Range;
  readonly replacement?: string;
  readonly caveat?: string;
}

export const CAVEATS = {
  computed: 'the name is computed',
  group: 'it reads a whole group',
  unsure: 'it may not be a variable',
  unnamed: 'the new token has no such name; build the tokens first',
} as const;

/** `spell` gives the text for another name, if it can be written there. */
export function toMention(
  { id, isRenamed, successor }: Meaning,
  range: Range,
  spell: (name: Name) => string | undefined,
): Mention {
  if (!isRenamed) return { id, range };
  const replacement = successor && spell(successor);
  return replacement === undefined
    ? { id, range, caveat: CAVEATS.unnamed }
    : { id, range, replacement };
}
