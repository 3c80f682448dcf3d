import { groupBy } from '../data/group-by.js';
import type { Question } from '../meaning/habits.js';
import type { LineColumn } from '../text/line-index.js';

/** What people can be asked about a finding. */
export interface Choice extends Question {
  /** The same for all findings that one answer settles. */
  readonly key: string;
  /** The same for all spellings of the value. */
  readonly valueKey: string;
  /** The value as CSS, which for a class of a palette is not how it is written. */
  readonly css: string;
  readonly darkCss?: string;
  /** The ids of the tokens that could be written, the likeliest first. */
  readonly candidates: readonly string[];
  /** Those of them that have this very value. */
  readonly equal: readonly string[];
  /** Whether a choice among those is all that keeps the finding from having a fix. */
  readonly isOpen: boolean;
  /** Whether there is an answer already, so that only a safety check can stand in the way. */
  readonly isAnswered?: boolean;
  /** The folder of the file's package, if nothing tells whether the tokens reach that. */
  readonly unreached?: string;
}

/** A finding that has no fix. */
export interface Undecided extends Choice, LineColumn {
  readonly message: string;
}

/** The places that one decision settles. */
export interface ChoiceGroup<Item extends Undecided = Undecided> extends Choice {
  readonly places: readonly Item[];
}

/** The largest group first. In each, a candidate counts by how high the places rank it. */
export function groupChoices<Item extends Undecided>(
  items: readonly Item[],
  keyOf: (choice: Choice) => string = ({ key }) => key,
): ChoiceGroup<Item>[] {
  const groups = Array.from(groupBy(items, keyOf), ([key, places]) => {
    const votes = new Map<string, number>();
    for (const { candidates } of places)
      candidates.forEach((id, index) => votes.set(id, (votes.get(id) ?? 0) + 1 / (index + 1)));
    const candidates = [...votes].sort(([, first], [, second]) => second - first).map(([id]) => id);
    const equal = [...new Set(places.flatMap((place) => place.equal))];
    const [[typical] = []] = [...groupBy(places, ({ value }) => value).values()].sort(
      (first, second) => second.length - first.length,
    );
    return typical ? [{ ...typical, key, candidates, equal, places }] : [];
  });
  return groups.flat().sort((first, second) => second.places.length - first.places.length);
}
