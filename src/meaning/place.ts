import { memoised } from '../data/memoised.js';
import { splitWords } from '../text/words.js';
import { COMPONENT_WORDS, stemOf } from './vocabulary.js';

/** What the names around a literal say about where it stands. */
export interface Place {
  /** The stems of the words in its selectors, and in the name of its component. */
  readonly selector: ReadonlySet<string>;
  /** Those in the path of its file. */
  readonly path: ReadonlySet<string>;
}

/** Neighbours count joined too, so that `side-bar` is found as `sidebar`. */
export const stemsOf = memoised((text): ReadonlySet<string> => {
  const words = splitWords(text);
  const joined = words.slice(1).map((word, index) => `${words[index] ?? ''}${word}`);
  return new Set([...words, ...joined].map(stemOf));
});

/** `path` starts from the config's folder. */
export function placeOf(preludes: readonly string[], path: string): Place {
  const selectors = preludes.filter(
    (prelude) => !/^@(?:media|supports|container|layer)\b/.test(prelude),
  );
  return { selector: stemsOf(selectors.join(' ')), path: stemsOf(path.replace(/\.\w+$/, '')) };
}

/** The first word has to be there, and the second too unless the first is a component by itself. */
export function isOwnersPlace(owner: readonly string[], { selector, path }: Place): boolean {
  const has = (word: string): boolean => selector.has(word) || path.has(word);
  const [first, second] = owner;
  if (first === undefined) return false;
  if (second === undefined || COMPONENT_WORDS.has(first)) return has(first);
  return (has(first) && has(second)) || has(first + second);
}
