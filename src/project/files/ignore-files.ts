import { readFileSync } from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { isFile } from '../../config/modules/modules.js';
import { decode } from '../../config/files/text-file.js';

/** One source of ignore patterns. */
export interface IgnoreLayer {
  /** True if it ignores the path, false if it takes it back in, nothing if it does not say. */
  verdict(file: string, isFolder: boolean): boolean | undefined;
  /** Whether it might take something in this folder back in. */
  mayRestoreIn(folder: string): boolean;
}

interface Patterns {
  readonly matcher: Ignore;
  readonly hasNegation: boolean;
}

const NO_PATTERNS: Patterns = { matcher: ignore(), hasNegation: false };

/** The ignore files of one name from a root downwards, which work together as git's do, over a `base` one. */
export function nestedIgnoreFiles(root: string, name: string, base?: string): IgnoreLayer {
  const byFolder = new Map<string, Patterns>();
  const first = base !== undefined && isFile(base) ? withFile(NO_PATTERNS, base, '') : NO_PATTERNS;

  const patternsIn = (folder: string): Patterns => {
    let patterns = byFolder.get(folder);
    if (!patterns) {
      const outer = folder === root ? first : patternsIn(path.dirname(folder));
      const file = path.join(folder, name);
      patterns = isFile(file) ? withFile(outer, file, relativePosix(root, folder)) : outer;
      byFolder.set(folder, patterns);
    }
    return patterns;
  };
  return toLayer(root, patternsIn);
}

/** One ignore file, whose patterns start from `root` wherever it is. */
export function singleIgnoreFile(root: string, file: string): IgnoreLayer {
  const patterns = withFile(NO_PATTERNS, file, '');
  return toLayer(root, () => patterns);
}

function toLayer(root: string, patternsIn: (folder: string) => Patterns): IgnoreLayer {
  const verdict = (file: string, isFolder: boolean): boolean | undefined => {
    if (file === root || !isInside(root, file)) return undefined;
    const folder = path.dirname(file);
    const patterns = patternsIn(folder);
    if (patterns === NO_PATTERNS) return undefined;

    const { ignored, unignored } = patterns.matcher.test(
      relativePosix(root, file) + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
    // Taking a folder back in takes back what an earlier layer ignores inside it.
    return patterns.hasNegation && verdict(folder, true) === false ? false : undefined;
  };
  return {
    verdict,
    mayRestoreIn: (folder) => isInside(root, folder) && patternsIn(folder).hasNegation,
  };
}

function withFile(outer: Patterns, file: string, folder: string): Patterns {
  const lines = decode(readFileSync(file))
    .text.split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'));
  return {
    matcher: ignore({ ignorecase: false })
      .add(outer.matcher)
      .add(lines.map((line) => rebase(line, folder))),
    hasNegation: outer.hasNegation || lines.some((line) => line.startsWith('!')),
  };
}

/** Rewrites a pattern of a nested file so that it means the same from the root. */
function rebase(line: string, folder: string): string {
  if (folder === '') return line;
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  const base = folder.replace(/[*?[\]\\]/g, '\\$&');
  return `${negation}/${base}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
