import { groupBy } from '../../data/group-by.js';
import { wordsOf } from './paths.js';

export type Paths = ReadonlyMap<string, readonly string[]>;

const MARKED = /^[-_]+(?=.)/;

/**
 * A name drops the sign of `-1` and the mark of `_x`. Where two tokens would then have one name,
 * those are spelt out: `minus 1`, `private x`.
 */
export function withDistinctPaths(paths: Paths): Paths {
  const isMarked = (path: readonly string[]): boolean => path.some((key) => MARKED.test(key));
  if (![...paths.values()].some(isMarked)) return paths;

  const distinct = new Map(paths);
  for (const namesakes of groupBy(paths, ([, path]) => wordsOf(path).join(' ')).values()) {
    const spelt = namesakes.map(([id, path]) => [id, path.map(spellOutMark)] as const);
    if (new Set(spelt.map(([, path]) => wordsOf(path).join(' '))).size < 2) continue;
    for (const [id, path] of spelt) distinct.set(id, path);
  }
  return distinct;
}

function spellOutMark(key: string): string {
  return key.replace(MARKED, (mark) => (mark.startsWith('-') ? 'minus-' : 'private-'));
}

/** The path without its underscores, if it has any. Where both exist, `_x` is there to make `x` from. */
export function publicTwinOf(path: readonly string[]): string[] | undefined {
  return path.some((key) => key.startsWith('_'))
    ? path.map((key) => key.replace(/^_+/, ''))
    : undefined;
}
