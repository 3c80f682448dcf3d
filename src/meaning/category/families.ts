import { groupBy } from '../../data/group-by.js';
import { splitWords } from '../../text/words.js';
import { COMPONENT_WORDS, isSizeStep, isSpecific, stemOf } from '../vocabulary.js';
import type { RoleCounts } from './classify.js';
import { inferCategory } from './infer-category.js';

/** As much of a length as tells whether it is a step of a scale. */
export interface Length {
  readonly path: readonly string[];
  readonly pixels: number | undefined;
  readonly uses: RoleCounts | undefined;
  /** Whether the config or its dialect says that it is spacing. */
  readonly isStatedSpacing: boolean;
}

/** A scale of spacing has a step of at most this many pixels. */
const SMALL_GAP = 32;

/** A name without its step: `s` for `s2` and for `s-half`. */
function familyOf(path: readonly string[]): string {
  return splitWords(path.join(' '))
    .filter((word, index) => index === 0 || !isSizeStep(word))
    .join(' ')
    .replace(/\d+$/, '');
}

/** `space-2` and `ds-gap-small`, but not `card-padding` or `card-gap-small`. */
function isNamedStep(words: readonly string[]): boolean {
  const isOwned = words.slice(1).some(isSpecific) || COMPONENT_WORDS.has(stemOf(words[0] ?? ''));
  return !isOwned && isSizeStep(words.at(-1) ?? '');
}

/** The lengths of a set, in families whose names differ only in the step. */
export class LengthFamilies {
  private readonly families: ReadonlyMap<string, readonly Length[]>;
  private readonly plainFamilies: ReadonlySet<string>;

  constructor(lengths: readonly Length[]) {
    this.families = groupBy(lengths, ({ path }) => familyOf(path));

    const steps = lengths.filter(
      ({ path, isStatedSpacing }) =>
        isStatedSpacing ||
        (inferCategory(path, 'dimension') === 'spacing' && isNamedStep(splitWords(path.join(' ')))),
    );

    this.plainFamilies = new Set(
      [...this.families].flatMap(([name, members]) => {
        const words = name.split(' ');
        const isSizes = /^(?:sizes?|sizing|scale|dimensions?|units?)$/.test(words.at(-1) ?? '');
        const saysNothing = inferCategory(words, 'dimension') === undefined;
        const isOwned =
          words.slice(1, -1).some(isSpecific) ||
          words.some((word) => COMPONENT_WORDS.has(stemOf(word)));
        // Steps of `layout` or `page` are breakpoints, and no gap is that wide.
        const isSmall = members.some(({ pixels = Infinity }) => pixels > 0 && pixels <= SMALL_GAP);
        const isScale = isSmall && !isOwned && (isSizes ? members.length > 1 : saysNothing);
        const hasAllSteps = steps.every(
          ({ pixels }) => !pixels || members.some((member) => member.pixels === pixels),
        );
        return isScale && (isSizes ? hasAllSteps : steps.length === 0) ? name : [];
      }),
    );
  }

  usesOf(path: readonly string[]): RoleCounts {
    const sums: Record<string, number> = {};
    for (const { uses = {} } of this.families.get(familyOf(path)) ?? []) {
      for (const [role, count] of Object.entries(uses)) sums[role] = (sums[role] ?? 0) + count;
    }
    return sums;
  }

  /** A plain scale serves as spacing if the set names no other, or if that one is a choice of its steps. */
  isPlainStep(path: readonly string[]): boolean {
    return this.plainFamilies.has(familyOf(path));
  }
}
