import { splitWords } from '../../text/words.js';

/** Keys that stand for their group itself. */
const ROOT_KEYS = new Set(['$root', '@']);

export function toId(path: readonly string[]): string {
  return path.join('.');
}

export function toPointer(path: readonly string[]): string {
  return `#/${path.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`;
}

/** The keys of `#/a/b` or `/a/b`. */
export function splitPointer(pointer: string): string[] {
  const keys = pointer.replace(/^#/, '').split('/').slice(1);
  return keys.map((key) => decodePercents(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The id that an id, an `{alias}` or a pointer names. */
export function toTokenId(name: string): string {
  return /^#?\//.test(name) ? toId(splitPointer(name)) : name.replace(/^\{(.*)\}$/, '$1');
}

export function withoutRootKey(path: readonly string[]): readonly string[] {
  return path.length > 1 && ROOT_KEYS.has(path.at(-1) ?? '') ? path.slice(0, -1) : path;
}

/** The words of a path in lower case, split at punctuation and at humps. */
export function wordsOf(path: readonly string[]): string[] {
  return splitWords(withoutRootKey(path).join(' '));
}

/** Tests ids against token globs, in which `*` also crosses dots. Pointers work too. */
export function matchTokens(globs: readonly string[]): (id: string) => boolean {
  const patterns = globs.map((glob) =>
    toTokenId(glob)
      .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  );
  const pattern = new RegExp(`^(?:${patterns.join('|')})$`, 's');
  return (id) => globs.length > 0 && pattern.test(id);
}
