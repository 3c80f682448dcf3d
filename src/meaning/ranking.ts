import type { Token } from '../tokens/token.js';
import { isBlackOrWhite } from '../values/color.js';
import {
  CLUES,
  filesUsing,
  type Contest,
  isAround,
  isForOtherAxis,
  compareWithProperty,
} from './clues.js';
import { ESTABLISHED, type Meaning } from './meaning.js';
import type { TokenMeaning, Use } from './token-meaning.js';
import { COMPONENT_WORDS, BRAND_AND_STATUS_WORDS, isHueWord } from './vocabulary.js';
import { LEADS, WEIGHTS, type Clue } from './weights.js';

/** Tokens of one value, in the order in which they may be meant. */
export interface Ranking {
  /** The one that is meant, if that is clear. */
  readonly winner?: Token;
  /** Those that may serve in the place, the likeliest first. */
  readonly ranked: readonly Token[];
  /** Those that belong to another component or state. */
  readonly misplaced: readonly Token[];
}

interface Entry {
  readonly candidate: TokenMeaning;
  readonly score: number;
}

/** From this many files on, a component's token is written for a property outside the component. */
const BORROWED_WIDELY = 4;

const WEIGHED_CLUES = (Object.keys(WEIGHTS) as Clue[]).map((name) => ({
  weight: WEIGHTS[name],
  amountIn: CLUES[name],
}));

/** A `prefer` glob that matches one candidate decides, then a decision, and else the evidence. */
export function rank(candidates: readonly Token[], use: Use, meaning: Meaning): Ranking {
  const chosen = findChosen(candidates, use, meaning);
  const contest = contestOf(candidates, use, meaning);
  const entries = contest.candidates
    .map((candidate) => ({
      candidate,
      score: candidates.length > 1 ? scoreOf(candidate, contest) : 0,
    }))
    .sort((first, second) => second.score - first.score);
  const others = entries.filter(({ candidate }) => candidate.token !== chosen);
  const serving = others.filter(({ candidate }) => contest.serves(candidate));
  const tokensOf = (list: readonly Entry[]): Token[] =>
    list.map(({ candidate }) => candidate.token);
  const misplaced = tokensOf(others.filter((entry) => !serving.includes(entry)));
  if (chosen) return { winner: chosen, ranked: [chosen, ...tokensOf(serving)], misplaced };

  const [best] = serving;
  const isClear =
    best &&
    fitsByItself(best.candidate, contest, meaning) &&
    leadsClearly(best, entries, contest, meaning);
  return {
    winner: isClear ? best.candidate.token : undefined,
    ranked: tokensOf(serving),
    misplaced,
  };
}

/** Tokens of any values, the likeliest first. Those of another component or state come last. */
export function likeliestFirst(candidates: readonly Token[], use: Use, meaning: Meaning): Token[] {
  const contest = contestOf(candidates, use, meaning, false);
  const entries = contest.candidates.map((candidate) => ({
    token: candidate.token,
    isMisplaced: Number(!contest.serves(candidate)),
    score: scoreOf(candidate, contest),
  }));
  return entries
    .sort((first, second) => first.isMisplaced - second.isMisplaced || second.score - first.score)
    .map(({ token }) => token);
}

function scoreOf(candidate: TokenMeaning, contest: Contest): number {
  let score = 0;
  for (const { weight, amountIn } of WEIGHED_CLUES)
    score += weight * Number(amountIn(candidate, contest));
  return score;
}

/** `dialog-header-padding` may be meant anywhere in a dialog, but is sure to be only in its header. */
function fitsByItself(candidate: TokenMeaning, contest: Contest, meaning: Meaning): boolean {
  const { owner, token } = candidate;
  const { use } = contest;
  if (meaning.isMiscast(token, use) || isForOtherAxis(candidate, use)) return false;
  if (isBrandByChance(candidate, use)) return false;
  if (!meaning.isAtHome(token, use)) return filesUsing(candidate, use) >= BORROWED_WIDELY;
  if (owner.length === 0) return true;

  const [, ...parts] = owner.filter((word) => !isAround(word, use) || word === owner[0]);
  const isOtherPart =
    parts.some((word) => COMPONENT_WORDS.has(word)) ||
    (parts.length * 2 >= owner.length && !contest.hasOwnerInFile(owner));
  const isOtherVariant = candidate.variants.some(
    (word) => BRAND_AND_STATUS_WORDS.has(word) && !isAround(word, use),
  );
  return !isOtherPart && !isOtherVariant && compareWithProperty(candidate, use).other === 0;
}

/** Most white and black is not the brand's, even where the brand's colour is white or black. */
function isBrandByChance(candidate: TokenMeaning, use: Use): boolean {
  const { token, paint, words } = candidate;
  const isBrand =
    paint === undefined && words.some((word) => /^(?:brand|primary|accent)$/.test(word));
  return (
    isBrand &&
    !words.some(isHueWord) &&
    isBlackOrWhite(token.css ?? '') &&
    filesUsing(candidate, use) < ESTABLISHED
  );
}

/** A token for another state is a rival all the same if the team writes it for this property. */
function leadsClearly(
  best: Entry,
  entries: readonly Entry[],
  contest: Contest,
  { tokens }: Meaning,
): boolean {
  const isUsedSo = (candidate: TokenMeaning): boolean =>
    candidate.owner.length === 0 && filesUsing(candidate, contest.use) > 0;
  const rivals = entries.filter(
    (entry) => entry !== best && (contest.serves(entry.candidate) || isUsedSo(entry.candidate)),
  );
  const lead = [best, ...rivals].some(({ candidate }) => candidate.habit)
    ? LEADS.withHabits
    : LEADS.byNames;
  return rivals.every(({ candidate, score }) => {
    const gap = best.score - score;
    return (
      gap >= lead + LEADS.acrossThemes ||
      (gap >= lead && tokens.agreeInEveryTheme(best.candidate.token, candidate.token))
    );
  });
}

function findChosen(candidates: readonly Token[], use: Use, meaning: Meaning): Token | undefined {
  const tests = [
    ...meaning.tokens.preferences.map((matches) => (token: Token) => matches(token.id)),
    (token: Token) => meaning.isDecided(token, use),
  ];
  return tests.map((holds) => candidates.filter(holds)).find((found) => found.length === 1)?.[0];
}

/** That one token is an alias of another speaks only between tokens of one value. */
export function contestOf(
  tokens: readonly Token[],
  use: Use,
  meaning: Meaning,
  areEqual = true,
): Contest {
  const candidates = tokens.map((token) => meaning.of(token));
  const serving = new Set(candidates.filter(({ token }) => meaning.serves(token, use)));
  const related = areEqual && candidates.length > 1 ? candidates : [];
  const byId = new Map(related.map((candidate) => [candidate.token.id, candidate]));
  const origins = new Map(
    related.map((candidate) => [
      candidate,
      chainOf(candidate.token, meaning).flatMap((id) => byId.get(id) ?? []),
    ]),
  );
  return {
    use,
    candidates,
    serves: (candidate) => serving.has(candidate),
    origins: new Set([...origins.values()].flat()),
    originsOf: (candidate) => origins.get(candidate) ?? [],
    hasOwnerInFile: (owner) => meaning.hasOwnerIn(use.place.file, owner),
  };
}

/** The ids of the tokens that one is an alias of, directly or not. */
export function chainOf({ aliasOf }: Token, { tokens }: Pick<Meaning, 'tokens'>): string[] {
  const target = aliasOf === undefined ? undefined : tokens.get(aliasOf);
  return target ? [target.id, ...chainOf(target, { tokens })] : [];
}
