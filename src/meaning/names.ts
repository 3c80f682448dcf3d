import { groupBy } from '../data/group-by.js';
import { wordsOf } from '../tokens/names/paths.js';
import type { Token } from '../tokens/token.js';
import {
  ANY_CATEGORY_WORD,
  CATEGORY_WORDS,
  COMPANY_WORDS,
  COMPONENT_WORDS,
  HUE_WORDS,
  isSpecific,
  isStep,
  LAYER_WORDS,
  PAINT_WORDS,
  STATE_WORDS,
  stemOf,
} from './vocabulary.js';

/** What the words of a token's name say. */
export interface NameReading {
  /** Those after the set's prefix. */
  readonly words: readonly string[];
  /** The stems of the words that name its component or feature; none for a general token. */
  readonly owner: readonly string[];
  /** Whether only the number of its strange words says so, as in `deep-sea` or `kleur-tekst`. */
  readonly isOwnerGuessed: boolean;
  /** Those, or else of its other words that could name one: `dialog` in `z-index-dialog`. */
  readonly subjects: readonly string[];
  readonly state: string | undefined;
  /** For a colour, what it paints: `text`, `background`, `border`, `icon` or `shadow`. */
  readonly paint: string | undefined;
  /** Whether it is a colour that is named for how it looks: `gray-900`, `primary-100`, `white`. */
  readonly isPaletteStep: boolean;
}

/** A first word that this share of the tokens has is the set's, and says nothing of any one. */
const PREFIX_SHARE = 0.6;
/** So is one that stands before steps of this many scales. */
const PREFIX_SCALES = 3;
const MAX_PREFIX_WORDS = 3;

/** Reads the names of one set of tokens. */
export class NameReader {
  private readonly prefixes = new Set<string>();

  constructor(tokens: readonly Token[]) {
    this.findPrefixes(
      tokens.map(({ path }) => wordsOf(path)),
      [],
    );
  }

  read(token: Token): NameReading {
    // In Tailwind, what stands before a colour's key is no part of its name.
    const { tailwind } = token.references;
    const all = wordsOf(
      tailwind && (tailwind.scale === 'colors' || token.isBuiltIn) ? [tailwind.key] : token.path,
    );
    let start = 0;
    while (start < all.length - 1 && this.prefixes.has(all.slice(0, start + 1).join('-'))) start++;
    const words = all.slice(start);

    const isColor = token.type === 'color';
    // A colour has no axis, so there `x` is a company too.
    const companies = isColor
      ? words.filter((word) => word === 'x' || COMPANY_WORDS.has(word))
      : [];
    const owner = token.isBuiltIn ? [] : companies.length > 0 ? companies : ownerIn(words, token);
    const paint = isColor ? paintIn(words, token) : undefined;
    const isGraded = words.some((word) => HUE_WORDS.has(word) || /\d\d/.test(word));
    return {
      words,
      owner: owner.map(stemOf),
      isOwnerGuessed:
        owner.length > companies.length &&
        !words.some((word) => ANY_CATEGORY_WORD.has(word) || COMPONENT_WORDS.has(stemOf(word))),
      subjects: (owner.length > 0 || token.isBuiltIn ? owner : words.filter(isSpecific)).map(
        stemOf,
      ),
      state: words
        .filter((word) => !owner.includes(word))
        .map((word) =>
          word === 'ring' && isColor && words.at(-1) === word ? 'focus' : STATE_WORDS.get(word),
        )
        .findLast(Boolean),
      paint,
      isPaletteStep: isColor && paint === undefined && owner.length === 0 && isGraded,
    };
  }

  private findPrefixes(names: readonly (readonly string[])[], before: readonly string[]): void {
    if (before.length === MAX_PREFIX_WORDS) return;
    for (const [word, group] of groupBy(names, (words) => words[before.length] ?? '')) {
      const isInitial = word.length === 1 && before.length === 0 && !ANY_CATEGORY_WORD.has(word);
      if (!(isSpecific(word) || isInitial) || COMPONENT_WORDS.has(stemOf(word))) continue;
      const rests = group.map((words) => words.slice(before.length + 1));
      const scales = new Set(
        rests.flatMap(([kind = '', ...rest]) =>
          ANY_CATEGORY_WORD.has(kind) && rest.some(isStep) ? kind : [],
        ),
      );
      const isCommon = group.length > 1 && group.length >= names.length * PREFIX_SHARE;
      if (!isCommon && scales.size < PREFIX_SCALES) continue;
      this.prefixes.add([...before, word].join('-'));
      this.findPrefixes(group, [...before, word]);
    }
  }
}

function paintIn(words: readonly string[], { surface }: Token): string | undefined {
  const last = words.map((word) => PAINT_WORDS.get(word)).findLast(Boolean);
  return last === 'icon' || last === 'shadow' ? last : surface;
}

/** The specific words before the last one that gives the category, or else several after it. */
function ownerIn(words: readonly string[], { category }: Token): string[] {
  const categoryWords = category ? CATEGORY_WORDS[category] : ANY_CATEGORY_WORD;
  const end = words.findLastIndex((word) => categoryWords.has(word));
  const leading = words.slice(0, Math.max(0, end));
  const before = specificIn(leading);
  if (before.length > 0) return before;
  const things = leading.filter(
    (word) =>
      namesThing(word, category) ||
      (words[0] === 'typography' && /^(?:caption|overline)$/.test(word)),
  );
  if (things.length > 0) return things;

  // One strange word is a name for the value, and so are any before a number.
  const rest = specificIn(words.slice(end + 1));
  if (rest.length > 1) return isStep(words.at(-1) ?? '') && end < 0 ? [] : rest;
  const [only = ''] = rest;
  const isComponent = COMPONENT_WORDS.has(stemOf(only));
  if (category === 'zIndex') return isComponent || LAYER_WORDS.has(only) ? [] : rest;
  return isComponent && end < 0 ? rest : [];
}

/** A word that is common in other categories may name an owner in this one: `heading-margin`. */
function namesThing(word: string, category: Token['category']): boolean {
  if (category === 'opacity') return PAINT_WORDS.has(word);
  if (category === 'spacing')
    return /^(?:heading|headline|caption|separator|divider|h\d)$/.test(word);
  // These are the members of one text style, which no other text shares.
  return /^(?:font|line|letter)/.test(category ?? '') && /^(?:h\d|(?:subtitle|body)\d)$/.test(word);
}

/** A state that opens a name is a part of what it names, as in `hover-controls`. */
function specificIn(words: readonly string[]): string[] {
  const specific = words.filter(isSpecific);
  const [first = ''] = words;
  return specific.length > 0 && STATE_WORDS.has(first) ? [first, ...specific] : specific;
}
