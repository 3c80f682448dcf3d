/** The words of a name in lower case, split at punctuation and at humps. */
export function splitWords(name: string): string[] {
  return name
    .replace(
      /([\p{Ll}\p{N}])(\p{Lu}(?![\p{Lu}\p{N}]*(?:$|[^\p{L}])))|(\p{Ll})(\p{Lu})/gu,
      '$1$3 $2$4',
    )
    .replace(/(?<!\p{N})(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

/** As `splitWords`, but with each number a word of its own, as lodash has it: `h1` is `h 1`. */
export function splitWordsAndNumbers(name: string): string[] {
  return splitWords(name).flatMap(
    (word) => word.match(/\d*(?:1st|2nd|3rd|[04-9]th)$|\d+|\D+/g) ?? [],
  );
}
