import { once } from '../data/memoised.js';

/** Patterns for all of Unicode take milliseconds to compile, and most names have no need of them. */
const ASCII = {
  hump: /([a-z\d])([A-Z](?![A-Z\d]*(?:$|[^a-zA-Z])))|([a-z])([A-Z])/g,
  afterCapitals: /(?<!\d)([A-Z])([A-Z][a-z])/g,
  gap: /[^a-z\d]+/,
};
const unicode = once(() => ({
  hump: /([\p{Ll}\p{N}])(\p{Lu}(?![\p{Lu}\p{N}]*(?:$|[^\p{L}])))|(\p{Ll})(\p{Lu})/gu,
  afterCapitals: /(?<!\p{N})(\p{Lu})(\p{Lu}\p{Ll})/gu,
  gap: /[^\p{L}\p{M}\p{N}]+/u,
}));

/** The words of a name in lower case, split at punctuation and at humps. */
export function splitWords(name: string): string[] {
  const { hump, afterCapitals, gap } = /[\x80-\uffff]/.test(name) ? unicode() : ASCII;
  const spaced =
    name.toLowerCase() === name
      ? name
      : name.replace(hump, '$1$3 $2$4').replace(afterCapitals, '$1 $2').toLowerCase();
  return spaced.split(gap).filter(Boolean);
}

/** As `splitWords`, but with each number a word of its own, as lodash has it: `h1` is `h 1`. */
export function splitWordsAndNumbers(name: string): string[] {
  return splitWords(name).flatMap(
    (word) => word.match(/\d*(?:1st|2nd|3rd|[04-9]th)$|\d+|\D+/g) ?? [],
  );
}
