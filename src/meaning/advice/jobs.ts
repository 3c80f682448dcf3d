import { groupBy } from '../../data/group-by.js';
import type { Token } from '../../tokens/token.js';
import type { Meaning } from '../meaning.js';
import { BRAND_AND_STATUS_WORDS, PAINT_WORDS } from '../vocabulary.js';

/** What a colour is there for, by its name and by the names around it. */
export interface Job {
  /** As in a `NameReading`. A colour that has an ink of its own is a background. */
  readonly paint: string | undefined;
  /** For an ink, the surfaces that it is made for: `card` for `card-foreground` or `on-card`. */
  readonly grounds: readonly Token[];
  /** Whether it is one of a few plain surfaces, though its name is that of a component. */
  readonly isPlainSurface: boolean;
  /** Whether it has any job, and is not named for its looks alone. */
  readonly isSemantic: boolean;
  /** Its place among the colours, from 0 to 1. Sets list their main colours first. */
  readonly order: number;
}

/** Quiet text stands on any surface, whatever else has its name. */
const QUIET_WORD = /^(?:muted|subtle|subdued)$/;
const INK_WORD = /^(?:foreground|fg|content|on|contrast)$/;
const COLOR_WORD = /^colou?rs?$/;

/** With more colours than a surface and its ink, a component has a theme of its own. */
const PAIR = 2;

const known = new WeakMap<Meaning, ReadonlyMap<Token, Job>>();

export function jobsOf(meaning: Meaning): ReadonlyMap<Token, Job> {
  const jobs = known.get(meaning) ?? workOut(meaning);
  known.set(meaning, jobs);
  return jobs;
}

function workOut(meaning: Meaning): Map<Token, Job> {
  const { tokens } = meaning.tokens.index('colors');
  const wordsOf = (token: Token): string[] =>
    meaning.of(token).words.filter((word) => !COLOR_WORD.test(word));
  // A variable and the class that passes it on have one name.
  const byName = groupBy(tokens, (token) => wordsOf(token).join());
  const families = groupBy(byName.keys(), (name) => name.split(',')[0]);

  const groundsOf = (token: Token): readonly Token[] => {
    const words = wordsOf(token);
    const rest = words.filter((word) => !INK_WORD.test(word));
    return rest.length < words.length && rest.length > 0 ? (byName.get(rest.join()) ?? []) : [];
  };
  const surfaces = new Set(tokens.flatMap(groundsOf));
  // A class that passes a variable on has that one's job, unless its own name tells another.
  const paintOf = (token: Token): string | undefined => {
    const origin = token.references.tailwind && meaning.tokens.get(token.aliasOf ?? '');
    return meaning.of(token).paint ?? (origin && meaning.of(origin).paint);
  };

  return new Map(
    tokens.map((token, index): [Token, Job] => {
      const { isPaletteStep, habit, namedOwner } = meaning.of(token);
      const words = wordsOf(token);
      const grounds = groundsOf(token);
      const isBrand = words.some((word) => BRAND_AND_STATUS_WORDS.has(word));
      const isInk = grounds.length > 0 || words[0] === 'on';
      const paint = isInk
        ? 'text'
        : (paintOf(token) ?? (surfaces.has(token) ? 'background' : undefined));
      const hasJob = paint !== undefined || isBrand || namedOwner.length > 0;
      const isThemed = habit !== undefined && meaning.tokens.variesByTheme(token);
      return [
        token,
        {
          paint,
          grounds: words.some((word) => QUIET_WORD.test(word)) ? [] : grounds,
          isPlainSurface:
            surfaces.has(token) &&
            words.length === 1 &&
            !PAINT_WORDS.has(words[0] ?? '') &&
            families.get(words[0])?.length === PAIR,
          isSemantic: !isPaletteStep && (hasJob || isThemed),
          order: index / tokens.length,
        },
      ];
    }),
  );
}
