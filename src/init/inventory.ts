import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativePosix } from '../config/file-globs.js';
import { Scope } from '../project/scope.js';
import { walk } from '../project/walk.js';

/** What a file is to its project: written for it, built from it, or only a test or an example. */
export type Standing = 'source' | 'built' | 'aside';

export interface ProjectFile {
  readonly file: string;
  /** From the folder that was searched, with forward slashes. */
  readonly name: string;
  readonly standing: Standing;
  readonly isIgnored: boolean;
}

const BUILD_FOLDER = /^(?:dist|build(?:-\w+)?|out|generated|storybook-static|coverage)$/;

const ASIDE_FOLDER =
  /^_*(?:tests?|e2e|fixtures?|mocks?|examples?|demos?|playground|templates?|docs?|vendor|deprecated|legacy|fallbacks?|internal\w*)_*$/i;
const STYLED_SOURCE = /\.(?:s?css|sass|less|[jt]sx|vue|svelte|html)$/;
const MINIFIED = /\.min\.\w+$/;

/** Lists the files below a folder. Of the ignored folders, only those of a build are entered. */
export async function listFiles(root: string): Promise<ProjectFile[]> {
  const scope = new Scope(undefined, { cwd: root });
  const isPackage = root.split(path.sep).includes('node_modules');
  const files: ProjectFile[] = [];

  await walk(root, true, {
    enter(folder) {
      const name = relativePosix(root, folder);
      const isSkipped = !isPackage && scope.canSkip(folder) && standingOf(`${name}/`) !== 'built';
      return isSkipped || existsSync(path.join(folder, '.git')) ? undefined : true;
    },
    visit(file) {
      const name = relativePosix(root, file);
      const isIgnored = !isPackage && scope.isIgnored(file);
      const standing = standingOf(name);
      files.push({
        file,
        name,
        isIgnored,
        standing: isIgnored && standing === 'source' ? 'built' : standing,
      });
    },
    // A folder that cannot be read has no tokens to offer.
    fail: () => undefined,
  });
  return files.sort((first, second) => (first.name < second.name ? -1 : 1));
}

function standingOf(name: string): Standing {
  const folders = name.split('/').slice(0, -1);
  if (MINIFIED.test(name) || folders.some((folder) => ASIDE_FOLDER.test(folder))) return 'aside';
  return folders.some((folder) => BUILD_FOLDER.test(folder)) ? 'built' : 'source';
}

/** Globs for the build output that no ignore file covers. A published package may have nothing else. */
export function outputsToIgnore(files: readonly ProjectFile[]): string[] {
  const hasSource = files.some(
    ({ name, standing }) => standing === 'source' && STYLED_SOURCE.test(name),
  );
  const globs = files
    .filter(({ isIgnored }) => !isIgnored)
    .flatMap(({ name }) => {
      const [top = '', ...rest] = name.split('/');
      if (hasSource && rest.length > 0 && BUILD_FOLDER.test(top)) return `${top}/**`;
      return MINIFIED.test(name) ? '**/*.min.*' : [];
    });
  return [...new Set(globs)].sort();
}
