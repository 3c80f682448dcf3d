import path from 'node:path';
import picomatch from 'picomatch';

/** A path from a folder, with forward slashes, as globs and ignore files take it. */
export function relativePosix(directory: string, file: string): string {
  return relativePath(directory, file).split(path.sep).join('/');
}

/**
 * Tests relative paths against globs: true if the last one that matches is plain, false if it
 * starts with `!`, nothing if none does. As in .gitignore, a glob with no slash matches at any
 * depth, and one that matches a folder matches all in it.
 */
export function matchFiles(
  globs: string | readonly string[],
): (relativePath: string) => boolean | undefined {
  const rules = [globs].flat().map((entry) => {
    const isPlain = !entry.startsWith('!') || entry.startsWith('!(');
    const glob = entry.slice(isPlain ? 0 : 1).replace(/\/$/, '');
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    const inside = anchored.endsWith('/*') ? `${anchored}/**/*` : `${anchored}/**`;
    return { isPlain, matches: picomatch([anchored, inside], { dot: true }) };
  });
  return (relativePath) => rules.findLast(({ matches }) => matches(relativePath))?.isPlain;
}

/** As `path.relative`, which is slow, with a short cut for the usual case. */
function relativePath(directory: string, file: string): string {
  const isPlainlyInside =
    file.startsWith(directory + path.sep) &&
    !file.includes(`${path.sep}.`) &&
    !file.endsWith(path.sep);
  return isPlainlyInside ? file.slice(directory.length + 1) : path.relative(directory, file);
}

export function isInside(directory: string, file: string): boolean {
  const relative = relativePath(directory, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}
