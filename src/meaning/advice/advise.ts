import type { Token } from '../../tokens/token.js';
import { deltaE } from '../../values/color.js';
import { filesUsing, isAround } from '../clues.js';
import { ESTABLISHED, type Meaning } from '../meaning.js';
import { isNamedIn } from '../place.js';
import { paintOf, type TokenMeaning, type Use } from '../token-meaning.js';
import { BRAND_AND_STATUS_WORDS } from '../vocabulary.js';
import type { Evidence } from '../weights.js';
import { jobsOf, type Job } from './jobs.js';
import { gapBetween, hueGap, lookOf, type Look } from './look.js';

/** A colour, and the theme that it was written for. */
export interface Wanted {
  readonly css: string;
  readonly theme: string;
}

/** A token that has the hue of a colour, and about its step. */
interface Alike {
  readonly token: Token;
  readonly job: Job;
  readonly gap: number;
  /** Whether it is so close that it may be meant whatever it is for. */
  readonly isNear: boolean;
  readonly isNeutral: boolean;
}

interface Candidate extends Alike {
  readonly meaning: TokenMeaning;
  readonly use: Use;
  readonly isThemed: boolean;
}

/** How far in lightness one step of emphasis reaches. Text has few steps, and surfaces many. */
const STEP: Readonly<Record<string, number>> = { text: 0.28, icon: 0.28, border: 0.16 };
const SURFACE_STEP = 0.12;
const STEP_OF_A_HUE = 0.2;

const LIMITS = { near: 10, slip: 2, hue: 25, chromaShare: 0.4, alpha: 0.15 };

/** A token that is this many points behind the best is not worth a word. */
const FAR_BEHIND = 7;

/** As in `weights.ts`, one point is about a factor of two. `npm run bench:replay` measures the result. */
const CLUES: readonly (readonly [
  weight: number,
  says: string,
  amountIn: (candidate: Candidate) => number | boolean,
])[] = [
  [-1.6, 'its colour differs', ({ gap }) => Math.log2(1 + gap / 2)],
  [2.5, 'it is for what this paints', ({ job, use }) => paintsThis(job, use)],
  [
    -3,
    'it paints something else',
    ({ job, use }) => job.paint !== undefined && !paintsThis(job, use),
  ],
  [1, 'it is named for a purpose', ({ job }) => job.isSemantic],
  // A grey that no theme changes is what a migration is to get rid of.
  [1.5, 'it follows the theme', ({ isThemed, isNeutral }) => isThemed && isNeutral],
  [
    0.4,
    'files use it for this property',
    ({ meaning, use }) => Math.log2(1 + filesUsing(meaning, use)),
  ],
  [0.5, 'this file uses it', ({ token, use }) => use.place.file.uses.has(token)],
  [2, 'it is for this state', ({ meaning }) => meaning.state !== undefined],
  [
    1.5,
    'the place names its owner',
    ({ meaning: { namedOwner }, use }) => isNamedIn(namedOwner, use.place),
  ],
  [
    -2.5,
    "it is another component's",
    ({ meaning: { namedOwner }, job, use }) =>
      namedOwner.length > 0 && !job.isPlainSurface && !isNamedIn(namedOwner, use.place),
  ],
  [
    2,
    'the place names its status',
    ({ meaning, use }) => statusWordsOf(meaning).some((word) => isAround(word, use)),
  ],
  [
    -1,
    "a grey is seldom a brand's or a status's",
    ({ meaning, isNeutral }) => isNeutral && !meaning.paint && statusWordsOf(meaning).length > 0,
  ],
  [-3, 'it is the text of one surface', ({ job }) => job.grounds.length > 0],
  [
    7,
    'that surface is in this block',
    ({ job, use }) => job.grounds.some((ground) => use.place.beside().has(ground)),
  ],
  [-1, 'it is not the first of its kind', ({ job }) => job.order],
];

/**
 * The colours that could be meant in a place, the likeliest first. They have its job, its hue and
 * its step of emphasis, in each theme that a value is given for.
 */
export function adviseOn(wanted: readonly Wanted[], use: Use, meaning: Meaning): Token[] {
  const scored = candidatesFor(wanted, use, meaning)
    .map((candidate) => ({ ...candidate, score: scoreOf(candidate) }))
    .sort((one, other) => other.score - one.score);
  const [best] = scored;
  // Beside a colour for any text, the inks of other surfaces are not meant.
  const isWorth = ({ score, job }: (typeof scored)[number]): boolean =>
    score >= (best?.score ?? 0) - FAR_BEHIND &&
    (job.grounds.length === 0 || best?.job.grounds.length !== 0);
  return scored.filter(isWorth).map(({ token }) => token);
}

/** What speaks for and against each colour that may be advised. */
export function weighAdvice(wanted: Wanted, use: Use, meaning: Meaning): Map<Token, Evidence[]> {
  return new Map(
    candidatesFor([wanted], use, meaning).map((candidate) => [
      candidate.token,
      CLUES.map(([weight, says, amountIn]) => ({
        says,
        points: weight * Number(amountIn(candidate)),
      })),
    ]),
  );
}

function candidatesFor(wanted: readonly Wanted[], use: Use, meaning: Meaning): Candidate[] {
  const [first = [], ...others] = wanted.map((item) => alikeTo(item, paintOf(use) ?? '', meaning));
  return first.flatMap((alike) => {
    const { token } = alike;
    const twins = others.flatMap((list) => list.find((other) => other.token === token) ?? []);
    const gap = twins.reduce((sum, twin) => sum + twin.gap, alike.gap) / wanted.length;
    const isThemed = meaning.tokens.variesByTheme(token);
    const candidate = { ...alike, gap, use, isThemed, meaning: meaning.of(token) };
    return twins.length === others.length && mayServe(candidate, meaning) ? candidate : [];
  });
}

function scoreOf(candidate: Candidate): number {
  return CLUES.reduce((sum, [weight, , amountIn]) => sum + weight * Number(amountIn(candidate)), 0);
}

function statusWordsOf({ words }: TokenMeaning): string[] {
  return words.filter((word) => BRAND_AND_STATUS_WORDS.has(word));
}

function paintsThis({ paint }: Job, use: Use): boolean {
  const here = paintOf(use);
  return paint !== undefined && (paint === here || (paint === 'text' && here === 'icon'));
}

function mayServe(candidate: Candidate, meaning: Meaning): boolean {
  const { token, job, use, isNear, isNeutral } = candidate;
  const isInPlace = meaning.serves(token, use) || (job.isPlainSurface && paintsThis(job, use));
  if (!isInPlace || meaning.isMiscast(token, use)) return false;

  const isUsedSo = filesUsing(candidate.meaning, use) >= ESTABLISHED;
  // The colour of a brand or a status paints anything, and a grey surface nothing else.
  const isFree = !isNeutral && candidate.meaning.paint === undefined && job.isSemantic;
  if (job.paint !== undefined) return paintsThis(job, use) || isUsedSo || isFree;
  return isNear || isFree || (job.isSemantic && isUsedSo);
}

const shortlists = new WeakMap<Meaning, Map<string, readonly Alike[]>>();

/** The same few literals recur all over a project. */
function alikeTo(wanted: Wanted, paint: string, meaning: Meaning): readonly Alike[] {
  const known = shortlists.get(meaning) ?? new Map<string, readonly Alike[]>();
  const key = [wanted.theme, paint, wanted.css].join('\n');
  const list = known.get(key) ?? findAlike(wanted, paint, meaning);
  shortlists.set(meaning, known.set(key, list));
  return list;
}

function findAlike({ css, theme }: Wanted, paint: string, meaning: Meaning): Alike[] {
  const index = meaning.tokens.indexIn(theme, 'colors');
  const isOnDark = meaning.themes.isDark(theme);
  const own = lookOf(css, isOnDark);
  if (!own) return [];

  return [...jobsOf(meaning)].flatMap(([token, job]) => {
    if (token.private || token.deprecated || token.references.library?.isExactOnly) return [];
    const other = lookOf(index.cssOf(token), isOnDark);
    if (!other || !isSameKind(own, other, paint)) return [];
    const veil = Math.abs(own.color.alpha - other.color.alpha);
    const isNear = deltaE(own.color, other.color) + veil * 100 <= LIMITS.near;
    return {
      token,
      job,
      isNear,
      isNeutral: own.isNeutral,
      gap: gapBetween(own, other) + veil * 10,
    };
  });
}

function isSameKind(own: Look, other: Look, paint: string): boolean {
  // What shows through a fill or a shadow is a part of its job.
  const showsThrough = !(paint in STEP) || other.color.alpha === 0;
  if (showsThrough && Math.abs(own.color.alpha - other.color.alpha) > LIMITS.alpha) return false;
  if (gapBetween(own, other) <= LIMITS.slip / 2) return true;
  if (own.isNeutral !== other.isNeutral)
    return gapBetween(own, other) <= LIMITS.slip && own.isNeutral;

  const step = own.isNeutral ? (STEP[paint] ?? SURFACE_STEP) : STEP_OF_A_HUE;
  const [paler = 0, fuller = 0] = [own.chroma, other.chroma].sort(
    (first, second) => first - second,
  );
  const isSameHue =
    own.isNeutral || (hueGap(own, other) <= LIMITS.hue && paler >= fuller * LIMITS.chromaShare);
  return isSameHue && Math.abs(own.lightness - other.lightness) <= step;
}
