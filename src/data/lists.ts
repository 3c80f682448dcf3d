import { groupBy } from './group-by.js';

/** How many items two lists have in common from their start. */
export function sharedStart(first: readonly string[], second: readonly string[]): number {
  const index = first.findIndex((item, place) => item !== second[place]);
  return index < 0 ? first.length : index;
}

/** The first item with the key that most have. */
export function commonest<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Item | undefined {
  const groups = [...groupBy(items, keyOf).values()];
  return groups.sort((first, second) => second.length - first.length)[0]?.[0];
}
