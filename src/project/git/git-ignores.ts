import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { nestedIgnoreFiles, type IgnoreLayer } from '../files/ignore-files.js';
import { excludeFileOf, gitEnvironmentIn, isRepositoryRoot } from './repository.js';

/** What git ignores: what its patterns match, unless it is tracked. */
export function gitIgnores(root: string): IgnoreLayer {
  if (!isRepositoryRoot(root)) return nestedIgnoreFiles(root, '.gitignore');

  const patterns = nestedIgnoreFiles(root, '.gitignore', excludeFileOf(root));
  let tracked: ReadonlySet<string> | undefined;
  return {
    ...patterns,
    verdict(file, isFolder) {
      const verdict = patterns.verdict(file, isFolder);
      // Most runs of a hook meet nothing ignored, and are spared starting git.
      return verdict && (tracked ??= trackedDespitePatterns(root)).has(file) ? undefined : verdict;
    },
  };
}

/** The files and the folders that lead to them. Without git, the patterns alone decide. */
function trackedDespitePatterns(root: string): Set<string> {
  const { status, stdout } = spawnSync(
    'git',
    ['ls-files', '--cached', '--ignored', '--exclude-standard', '-z'],
    { cwd: root, env: gitEnvironmentIn(root), encoding: 'utf8', maxBuffer: Infinity },
  );
  const places = new Set<string>();
  for (const name of status === 0 ? stdout.split('\0').filter(Boolean) : []) {
    for (let place = name; place !== '.'; place = path.posix.dirname(place))
      places.add(path.join(root, place));
  }
  return places;
}
