import type { Token } from '../tokens/token.js';
import type { Ground } from './category/classify.js';
import { CLUES } from './clues.js';
import type { Meaning } from './meaning.js';
import { contestOf } from './ranking.js';
import type { TokenMeaning, Use } from './token-meaning.js';
import { WEIGHTS, type Clue, type Evidence } from './weights.js';

const CATEGORY_GROUNDS: Readonly<Record<Ground, string>> = {
  config: 'the config says so',
  source: 'its source says so',
  use: 'the code uses it so',
  family: 'the code uses its other steps so',
  name: 'its type and name',
  alias: 'the token that it is an alias of',
  scale: 'it is a step of a plain scale of lengths',
};

const CLUE_TEXTS: Readonly<Record<Clue, string>> = {
  firstOwnerWord: 'the place names its owner',
  furtherOwnerWord: 'the place names the part of its owner too',
  ownerWordInSubject: 'the element itself is named for its owner',
  missingOwnerWord: 'the place lacks words of its owner',
  ownerInFile: 'this file uses other tokens of its owner',
  state: 'it is for this state',
  misplaced: 'it is for another component or state',
  variant: 'the place names its variant',
  missingVariant: 'the place does not name its variant',
  step: 'the selector names its size',
  filesForProperty: 'files use it for this property',
  aloneForProperty: 'no rival is used for this property',
  files: 'files use it',
  usedInFile: 'this file uses it',
  usedInPackage: 'this package uses it',
  paint: 'it is named for what this paints',
  otherPaint: 'it is named for painting something else',
  propertyWord: 'it is named for this property',
  otherPropertyWord: 'it is named for another property',
  meaningOverStep: 'it gives a meaning to a step of the palette',
  origin: 'its rivals are aliases of it',
  paletteStep: 'it is a step of the palette',
  extraWord: 'the length of its name',
};

/** What speaks for and against each of some tokens in a place. */
export function weigh(
  tokens: readonly Token[],
  use: Use,
  meaning: Meaning,
): Map<Token, Evidence[]> {
  const contest = contestOf(tokens, use, meaning);
  return new Map(
    contest.candidates.map((candidate) => [
      candidate.token,
      (Object.keys(WEIGHTS) as Clue[]).map((clue) => ({
        says: CLUE_TEXTS[clue],
        points: WEIGHTS[clue] * Number(CLUES[clue](candidate, contest)),
      })),
    ]),
  );
}

/** Why a token has its category and its owner, or has none. */
export function explain({ token, owner, ownerGround }: TokenMeaning): {
  category: string;
  owner: string;
} {
  const byName = owner.length > 0 ? 'its name' : 'its name has none';
  return {
    category: token.categoryGround ? CATEGORY_GROUNDS[token.categoryGround] : 'nothing tells one',
    owner: {
      config: 'the config says so',
      use: 'unrelated parts of the code use it',
      name: byName,
    }[ownerGround],
  };
}
