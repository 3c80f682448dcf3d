import { memoised } from '../data/memoised.js';
import { familyOf } from './habits.js';
import { isNamedIn } from './place.js';
import { paintOf, paintsOtherThing, type TokenMeaning, type Use } from './token-meaning.js';
import { AXIS_WORDS, isSizeStep, PROPERTY_WORDS } from './vocabulary.js';
import type { Clue } from './weights.js';

/** The tokens of one value, at one place. */
export interface Contest {
  readonly use: Use;
  readonly candidates: readonly TokenMeaning[];
  readonly serves: (candidate: TokenMeaning) => boolean;
  /** Whether the file uses other tokens of an owner. */
  readonly hasOwnerInFile: (owner: readonly string[]) => boolean;
  /** The candidates that another is an alias of. */
  readonly origins: ReadonlySet<TokenMeaning>;
  /** The other candidates that one is an alias of. */
  readonly originsOf: (candidate: TokenMeaning) => readonly TokenMeaning[];
}

const count = <Item>(items: readonly Item[], holds: (item: Item) => boolean): number =>
  items.filter(holds).length;

/** 1 for one file, and one more each time that their number doubles. */
const doublings = (files = 0): number => Math.log2(files + 1);

export function filesUsing({ habit }: TokenMeaning, { property }: Use): number {
  return habit?.properties[familyOf(property)] ?? 0;
}

export function isAround(word: string, { place }: Use): boolean {
  return place.selector.has(word) || place.path.has(word);
}

/** The words of a name or a property, with the axis that a side lies on. */
const withAxes = memoised(
  (name): ReadonlySet<string> =>
    new Set(
      name
        .replace(/\bpad\b/, 'padding')
        .split('-')
        .flatMap((word) => [word, AXIS_WORDS.get(word) ?? word]),
    ),
);

interface Agreement {
  readonly same: number;
  readonly other: number;
}

const agreements = new WeakMap<TokenMeaning, Map<string, Agreement>>();

/** In how many respects a name agrees with a property, and in how many it says something else. */
export function compareWithProperty(candidate: TokenMeaning, { property }: Use): Agreement {
  const known = agreements.get(candidate) ?? new Map<string, Agreement>();
  const agreement = known.get(property) ?? compare(candidate.words, property);
  agreements.set(candidate, known.set(property, agreement));
  return agreement;
}

function compare(words: readonly string[], property: string): Agreement {
  const [own, wanted] = [withAxes(words.join('-')), withAxes(`${property}-${familyOf(property)}`)];
  const result = { same: 0, other: 0 };
  for (const row of PROPERTY_WORDS) {
    const [said, asked] = [own, wanted].map((set) => [...row].filter((word) => set.has(word)));
    if (said?.some((word) => asked?.includes(word))) result.same += 1;
    else if (said?.length && asked?.length) result.other += 1;
  }
  return result;
}

/** Whether a token is named for one axis, and the literal lies on another. */
export function isForOtherAxis({ namedOwner, words }: TokenMeaning, { axis }: Use): boolean {
  // In a step's name, `x` is also the start of `x-large`.
  const telling = namedOwner.length > 0 ? words : words.slice(-1);
  const named = telling.flatMap((word) => AXIS_WORDS.get(word) ?? []);
  return axis !== undefined && named.length > 0 && !named.includes(axis);
}

const distinct = (words: readonly string[]): string[] => [...new Set(words)];

/** How much of each clue a candidate has. */
export const CLUES: Readonly<
  Record<Clue, (candidate: TokenMeaning, contest: Contest) => number | boolean>
> = {
  firstOwnerWord: ({ namedOwner }, { use }) => isNamedIn(namedOwner, use.place),
  furtherOwnerWord: ({ namedOwner }, { use }) =>
    isNamedIn(namedOwner, use.place) &&
    count(distinct(namedOwner).slice(1), (word) => isAround(word, use)),
  ownerWordInSubject: ({ namedOwner }, { use }) =>
    count(distinct(namedOwner), (word) => use.place.subject.has(word)),
  missingOwnerWord: ({ owner }, { use }) => count(owner, (word) => !isAround(word, use)),
  ownerInFile: ({ namedOwner }, { hasOwnerInFile }) => hasOwnerInFile(namedOwner),

  state: (candidate, { serves }) => candidate.state !== undefined && serves(candidate),
  misplaced: (candidate, { serves }) => !serves(candidate),
  variant: ({ variants }, { use }) => count(variants, (word) => isAround(word, use)),
  // In `color-brand` the one word is all of the name, and qualifies nothing.
  missingVariant: ({ variants, token, paint, owner }, { use }) =>
    !(
      token.type === 'color' &&
      paint === undefined &&
      owner.length === 0 &&
      variants.length === 1
    ) && count(variants, (word) => !isAround(word, use)),
  step: ({ words }, { use }) =>
    words.some((word) => isSizeStep(word) && use.place.selector.has(word)),

  filesForProperty: (candidate, { use }) => doublings(filesUsing(candidate, use)),
  aloneForProperty: (candidate, { use, candidates }) =>
    filesUsing(candidate, use) > 1 &&
    count(candidates, (other) => filesUsing(other, use) > 0) === 1,
  files: ({ habit }) => doublings(habit?.files),
  usedInFile: ({ token }, { use }) => use.place.file.uses.has(token),
  usedInPackage: ({ habit }, { use }) => habit?.packages.includes(use.place.file.package) ?? false,

  paint: ({ paint }, { use }) => paint !== undefined && paint === paintOf(use),
  otherPaint: (candidate, { use }) => paintsOtherThing(candidate, use),
  propertyWord: (candidate, { use }) => compareWithProperty(candidate, use).same,
  otherPropertyWord: (candidate, { use }) => compareWithProperty(candidate, use).other,

  meaningOverStep: (candidate, { originsOf }) =>
    !candidate.isPaletteStep && originsOf(candidate).some(({ isPaletteStep }) => isPaletteStep),
  // Habits tell better than this whether a team writes a step or its aliases.
  origin: (candidate, { candidates, origins, originsOf }) =>
    origins.has(candidate) &&
    !candidate.isPaletteStep &&
    originsOf(candidate).every(({ isPaletteStep }) => isPaletteStep) &&
    candidates.every(({ habit }) => !habit),
  paletteStep: ({ isPaletteStep }) => isPaletteStep,
  extraWord: ({ words }) => words.length,
};
