import { groupBy } from '../data/group-by.js';
import { wordsOf } from '../tokens/names/paths.js';
import type { Token } from '../tokens/token.js';
import {
  BRAND_AND_STATUS_WORDS,
  CATEGORY_WORDS,
  COMPONENT_WORDS,
  HUE_WORDS,
  isStep,
  PAINT_WORDS,
  QUALIFIERS,
  STATE_WORDS,
  stemOf,
} from './vocabulary.js';

/** What the words of a token's name say. */
export interface NameReading {
  /** Those after the set's prefix. */
  readonly words: readonly string[];
  /** The stems of the words that name its component or feature; none for a general token. */
  readonly owner: readonly string[];
}

/** A first word that this share of the tokens has is the set's, and says nothing of any one. */
const PREFIX_SHARE = 0.6;
/** So is one that stands before steps of this many scales. */
const PREFIX_SCALES = 3;
const MAX_PREFIX_WORDS = 3;

function isCategoryWord(word: string): boolean {
  return CATEGORY_WORDS.has(word) || PAINT_WORDS.has(word);
}

/** Whether a word could be the name of a component or a feature. */
export function isSpecific(word: string): boolean {
  const lists = [QUALIFIERS, BRAND_AND_STATUS_WORDS, HUE_WORDS, STATE_WORDS];
  return (
    word.length > 1 &&
    !isStep(word) &&
    !isCategoryWord(word) &&
    !lists.some((list) => list.has(word))
  );
}

/** Reads the names of one set of tokens. */
export class NameReader {
  private readonly prefixes = new Set<string>();
  private readonly readings = new Map<string, NameReading>();

  constructor(tokens: readonly Token[]) {
    this.findPrefixes(
      tokens.map(({ path }) => wordsOf(path)),
      [],
    );
  }

  read({ id, path }: Token): NameReading {
    let reading = this.readings.get(id);
    if (!reading) {
      const all = wordsOf(path);
      let start = 0;
      while (start < all.length - 1 && this.prefixes.has(all.slice(0, start + 1).join('-')))
        start++;
      const words = all.slice(start);
      this.readings.set(id, (reading = { words, owner: ownerIn(words).map(stemOf) }));
    }
    return reading;
  }

  private findPrefixes(names: readonly (readonly string[])[], before: readonly string[]): void {
    if (before.length === MAX_PREFIX_WORDS) return;
    for (const [word, group] of groupBy(names, (words) => words[before.length] ?? '')) {
      if (!isSpecific(word) || COMPONENT_WORDS.has(stemOf(word))) continue;
      const rests = group.map((words) => words.slice(before.length + 1));
      const scales = new Set(
        rests.flatMap(([kind = '', ...rest]) =>
          isCategoryWord(kind) && rest.some(isStep) ? kind : [],
        ),
      );
      const isCommon = group.length > 1 && group.length >= names.length * PREFIX_SHARE;
      if (!isCommon && scales.size < PREFIX_SCALES) continue;
      this.prefixes.add([...before, word].join('-'));
      this.findPrefixes(group, [...before, word]);
    }
  }
}

/** The specific words before the last one that gives the category. */
function ownerIn(words: readonly string[]): string[] {
  const end = words.findLastIndex(isCategoryWord);
  if (end >= 0) return specificIn(words.slice(0, end));

  // With no such word, one strange word is a colour's name, and so are any before a number.
  const specific = specificIn(words);
  const isNamed = specific.some((word) => COMPONENT_WORDS.has(stemOf(word)));
  return isNamed || (specific.length > 1 && !isStep(words.at(-1) ?? '')) ? specific : [];
}

/** A state that opens a name is a part of what it names, as in `hover-controls`. */
function specificIn(words: readonly string[]): string[] {
  const specific = words.filter(isSpecific);
  const [first = ''] = words;
  return specific.length > 0 && STATE_WORDS.has(first) ? [first, ...specific] : specific;
}
