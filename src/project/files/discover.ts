import { statSync, type Stats } from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import picomatch from 'picomatch';
import { NoConfigError, reasonOf, showPath } from '../../config/config-error.js';
import { isInside } from '../../config/files/file-globs.js';
import { configFileIn } from '../../config/load-config.js';
import { canParse } from '../../parsers/parse-source.js';
import { isUnreadStyleFile } from '../../parsers/unread-languages.js';
import { beforeInstalls } from '../../text/package-paths.js';
import { findRepositoryRoot, isRepositoryRoot } from '../git/repository.js';
import { Scope } from '../scope.js';
import { walk } from './walk.js';
import type { Workspace } from '../workspace.js';

/** A path that was asked for does not exist. */
class PathError extends Error {
  override readonly name = 'PathError';
}

/** Which files a run is about. */
export interface Selection {
  readonly paths: readonly string[];
  /** Only these absolute paths, as far as `paths` covers them. They need not be on disk. */
  readonly only?: readonly string[];
  /** One of several runs that share the files; `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Whether token files are to be left unfixed. */
  readonly keepsTokens?: boolean;
}

export interface Discovery {
  /** The files to lint, in alphabetical order, each with the scope that covers it. */
  readonly files: ReadonlyMap<string, Scope>;
  /** The scopes whose tokens were asked about too: by a folder, or by naming a token file. */
  readonly audited: ReadonlySet<Scope>;
  /** The files that may hold styles, in a language that is not read. */
  readonly unread: readonly string[];
}

export async function discover(
  { paths, only, shard }: Selection,
  workspace: Workspace,
): Promise<Discovery> {
  const files = new Map<string, Scope>();
  const audited = new Set<Scope>();
  const met = new Set<Scope>();
  const unread = new Set<string>();
  let uncovered: string | undefined;
  let hasFolder = false;

  const add = (file: string, scope: Scope, isNamed: boolean): void => {
    if (isUnreadStyleFile(file) && scope.config && !scope.isIgnored(file)) {
      unread.add(file);
      if (isNamed)
        workspace.warn(
          `${path.extname(file)} files are not read, so their styles are not checked.`,
        );
    }
    if (!canParse(file) || scope.isIgnored(file)) return;
    if (!scope.config) uncovered ??= path.dirname(file);
    else if (isNamed || scope.matches(file)) files.set(file, scope);
  };
  const enter = async (folder: string): Promise<Scope> => {
    const scope = await workspace.scopeOf(folder);
    met.add(scope);
    return scope;
  };

  // A package's own config has no say over what is installed.
  const addFile = async (file: string, isNamed: boolean): Promise<void> => {
    const scope = await enter(beforeInstalls(path.dirname(file)));
    if (scope.config?.tokens.files.has(file)) audited.add(scope);
    add(file, scope, isNamed);
  };

  for (const given of paths) {
    const target = path.resolve(workspace.cwd, given);
    const stats = statOf(target, given);

    if (only) {
      const roots = stats ? [target] : await expandGlob(given, workspace.cwd);
      for (const file of only)
        if (roots.some((root) => isInside(root, file))) await addFile(file, false);
      continue;
    }
    if (stats?.isDirectory()) {
      const scope = await enter(target);
      const isInRepository = findRepositoryRoot(target) !== undefined;
      hasFolder = true;
      audited.add(scope);
      await walk(target, scope, {
        async enter(folder, outer) {
          // A submodule is another project, and is linted only when it is named.
          if ((isInRepository && isRepositoryRoot(folder)) || outer.canSkip(folder))
            return undefined;
          // A config in an ignored folder has no say, even if some of its files are taken back in.
          const inner = outer.isIgnoredFolder(folder) ? outer : await enter(folder);
          audited.add(inner);
          return inner;
        },
        visit: (file, inner) => {
          add(file, inner, false);
        },
        fail: (place, error) => {
          workspace.warn(`${showPath(place, workspace.cwd)} was left out: ${reasonOf(error)}`);
        },
      });
      continue;
    }

    for (const file of stats ? [target] : await expandGlob(given, workspace.cwd))
      await addFile(file, true);
  }

  if (uncovered !== undefined) {
    // A hook passes on whatever is staged, so a file beside the configured folders is no mistake.
    const isSetUp =
      [...met].some(({ config }) => config) || (!hasFolder && (await hasAnyConfig(workspace.cwd)));
    if (!isSetUp) throw new NoConfigError(uncovered);
    if (!only)
      workspace.warn(
        `Files with no config above them were left out, such as those in ${uncovered}.`,
      );
  }
  const sorted = [...files].sort(([first], [second]) => (first < second ? -1 : 1));
  const { index, count } = shard ?? { index: 1, count: 1 };
  return {
    files: new Map(sorted.filter((_, position) => position % count === index - 1)),
    audited: index === 1 ? audited : new Set(),
    unread: [...unread],
  };
}

/** Whether there is a config anywhere in the repository of a folder. */
async function hasAnyConfig(cwd: string): Promise<boolean> {
  const root = findRepositoryRoot(cwd) ?? cwd;
  let isFound = configFileIn(root) !== undefined;
  await walk(root, new Scope(undefined, { cwd: root }), {
    enter(folder, scope) {
      if (isFound || scope.canSkip(folder)) return undefined;
      isFound = configFileIn(folder) !== undefined;
      return scope;
    },
    visit: () => undefined,
    fail: () => undefined,
  });
  return isFound;
}

/** Gives nothing for what may be a glob. */
function statOf(target: string, given: string): Stats | undefined {
  try {
    return statSync(target);
  } catch (cause) {
    if (!/^(?:ELOOP|EACCES)$/.test((cause as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new PathError(`Cannot open ${given}: ${reasonOf(cause)}`, { cause });
  }
}

async function expandGlob(given: string, cwd: string): Promise<string[]> {
  const pattern = given.split(path.sep).join('/');
  // Brackets alone are far more often a route such as `[id]` than a pattern.
  if (!/[*?{]/.test(pattern))
    throw new PathError(`No such file or folder: ${given}. Check the path.`);

  const ignore = ['**/node_modules/**', '**/.git/**'];
  const matches = await fastGlob(pattern, {
    cwd,
    absolute: true,
    dot: true,
    followSymbolicLinks: false,
    ignore,
  });
  if (matches.length === 0) throw new PathError(`No file matches ${given}. Check the pattern.`);

  const home = findRepositoryRoot(path.resolve(cwd, picomatch.scan(pattern).base));
  return matches
    .map((match) => path.normalize(match))
    .filter((file) => home === undefined || findRepositoryRoot(path.dirname(file)) === home);
}

/** Whether a run has all the files of a config, apart from the configs of tools beside it. */
export async function isWholeProject(
  scope: Scope,
  files: Discovery['files'],
  workspace: Workspace,
): Promise<boolean> {
  const all = await discover({ paths: [scope.config?.directory ?? workspace.cwd] }, workspace);
  const isToolConfig = (file: string): boolean =>
    /^(?:\.[^/]*|[^/]*\.config\.\w+)$/.test(scope.relative(file));
  return [...all.files].every(
    ([file, owner]) => owner !== scope || files.has(file) || isToolConfig(file),
  );
}
