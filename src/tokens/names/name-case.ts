import { withoutRootKey, wordsOf } from './paths.js';

export const NAME_CASES = ['kebab', 'camel', 'pascal', 'snake', 'constant', 'preserve'] as const;

export type NameCase = (typeof NAME_CASES)[number];

/** One name for a whole path. `preserve` joins the keys with dashes and keeps their letters. */
export function joinPath(path: readonly string[], nameCase: NameCase): string {
  if (nameCase === 'preserve') {
    return withoutRootKey(path)
      .join('-')
      .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-');
  }

  const words = wordsOf(path);
  switch (nameCase) {
    case 'kebab':
      return words.join('-');
    case 'snake':
      return words.join('_');
    case 'constant':
      return words.join('_').toUpperCase();
    case 'pascal':
      return words.map(capitalise).join('');
    case 'camel':
      return words.map((word, index) => (index === 0 ? word : capitalise(word))).join('');
  }
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** For languages whose names are ASCII: accents are dropped, and other letters become `u` and their code. */
export function toAscii(name: string): string {
  return name
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .replace(/\P{ASCII}/gu, (char) => `u${(char.codePointAt(0) ?? 0).toString(16)}`);
}
