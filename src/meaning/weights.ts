/**
 * What each clue of `clues.ts` adds to a candidate's score. One point is about a factor of two in
 * the odds that the authors wrote that token; `npm run bench:choice` measures the result.
 */
export const WEIGHTS = {
  firstOwnerWord: 1.5,
  furtherOwnerWord: 3,
  ownerWordInSubject: 2.5,
  missingOwnerWord: -2,
  ownerInFile: 2.5,

  state: 4.5,
  misplaced: -3,
  variant: 3,
  missingVariant: -1,
  step: 2,

  filesForProperty: 0.5,
  aloneForProperty: 3.5,
  files: 0.75,
  usedInFile: 0.5,
  usedInPackage: 0.5,

  paint: 2.5,
  otherPaint: -2.5,
  propertyWord: 1.25,
  otherPropertyWord: -2.5,

  meaningOverStep: 3,
  origin: 2.5,
  paletteStep: -0.5,
  extraWord: -0.3,
} as const;

export type Clue = keyof typeof WEIGHTS;

/** What one clue says of a candidate, and what that adds to its score. */
export interface Evidence {
  readonly says: string;
  readonly points: number;
}

/** How far the best candidate has to be ahead of each other one to be written. */
export const LEADS = {
  byNames: 2,
  /** Habits spread the scores, and flatter the commonest token. */
  withHabits: 3,
  /** This much more if the two part ways in some theme, where a wrong choice shows. */
  acrossThemes: 2,
} as const;
