import { groupBy } from '../data/group-by.js';
import type { LineColumn } from '../text/line-index.js';
import type { Category } from '../values/roles.js';

/** Which token to write for a value in a family of properties. */
export interface Choice {
  readonly category: Category;
  /** As it is written here, without a sign. */
  readonly value: string;
  /** The same for all spellings of the value. */
  readonly valueKey: string;
  readonly property: string;
  /** The ids of the tokens that could be written, the likeliest first. */
  readonly candidates: readonly string[];
  /** Whether a decision is all that keeps the finding from having a fix. */
  readonly isOpen: boolean;
}

export interface Undecided extends Choice, LineColumn {}

/** The places that one decision settles. */
export interface ChoiceGroup<Item extends Undecided = Undecided> extends Omit<Choice, 'isOpen'> {
  readonly key: string;
  readonly places: readonly Item[];
}

export function keyOfChoice({ category, valueKey, property }: Choice): string {
  return [category, valueKey, property].join('\n');
}

/** The largest group first. In each, a candidate counts by how high the places rank it. */
export function groupChoices<Item extends Undecided>(
  items: readonly Item[],
  keyOf: (choice: Choice) => string = keyOfChoice,
): ChoiceGroup<Item>[] {
  const groups = Array.from(groupBy(items, keyOf), ([key, places]) => {
    const votes = new Map<string, number>();
    for (const { candidates } of places)
      candidates.forEach((id, index) => votes.set(id, (votes.get(id) ?? 0) + 1 / (index + 1)));
    const candidates = [...votes].sort(([, first], [, second]) => second - first).map(([id]) => id);
    const [[typical] = []] = [...groupBy(places, ({ value }) => value).values()].sort(
      (first, second) => second.length - first.length,
    );
    return typical ? [{ ...typical, key, candidates, places }] : [];
  });
  return groups.flat().sort((first, second) => second.places.length - first.places.length);
}
