import { distance } from 'fastest-levenshtein';
import { splitWords } from './words.js';

/** The candidate that is spelt most like a name, however unlike that is. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (!best || edits < best.edits) best = { candidate, edits };
  }
  return best?.candidate;
}

/** A sentence, with a space before it, that offers the closest candidate. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? '' : ` Did you mean "${closest}"?`;
}

/** A long name has room for one more mistake. */
const SLIP = { edits: 2, inLongName: 3, longName: 24 };

/** The candidate that a name is probably a misspelling of. Another number is another name. */
export function likelySlip(name: string, candidates: Iterable<string>): string | undefined {
  const sortedWords = (text: string): string => splitWords(text).sort().join();
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  const [words, digits] = [sortedWords(name), digitsOf(name)];
  const limit = name.length >= SLIP.longName ? SLIP.inLongName : SLIP.edits;
  const alike = [...candidates].filter(
    (candidate) =>
      Math.abs(candidate.length - name.length) <= limit && digitsOf(candidate) === digits,
  );

  const isClose = (candidate: string): boolean =>
    distance(name.toLowerCase(), candidate.toLowerCase()) <= limit &&
    !differsInShortWord(name, candidate);
  const closest = closestName(name, alike.filter(isClose));
  if (closest !== undefined) return closest;
  return alike.find(
    (candidate) => candidate.length === name.length && sortedWords(candidate) === words,
  );
}

/** `xs` is no misspelling of `sm`, and `fg` is none of `bg`. */
function differsInShortWord(first: string, second: string): boolean {
  const [own, other] = [splitWords(first), splitWords(second)];
  return own.some((word, index) => {
    const counterpart = other[index] ?? '';
    return (
      word !== counterpart &&
      Math.max(word.length, counterpart.length) < 3 &&
      own.length === other.length
    );
  });
}

/** As `didYouMean`, but with other advice where no candidate is close. */
export function slipOr(advice: string, name: string, candidates: Iterable<string>): string {
  const slip = likelySlip(name, candidates);
  return slip === undefined ? ` ${advice}` : ` Did you mean "${slip}"?`;
}
