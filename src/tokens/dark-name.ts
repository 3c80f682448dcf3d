import { wordsOf } from './paths.js';

const NEGATIONS = new Set(['no', 'non', 'not', 'without']);

/** Whether a file or a set is named as the dark theme, which `no-dark-mode` is not. */
export function isNamedDark(name: string): boolean {
  return wordsOf([name]).some(
    (word, index, words) => word === 'dark' && !NEGATIONS.has(words[index - 1] ?? ''),
  );
}
