import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativePosix } from '../config/files/file-globs.js';
import { groupBy } from '../data/group-by.js';
import { Scope } from '../project/scope.js';
import { VENDORED_PATH } from '../project/surroundings/platform.js';
import { walk } from '../project/files/walk.js';
import { componentOr } from '../text/component-files.js';
import { isInstalled } from '../text/package-paths.js';
import { MINIFIED_FILE } from '../text/style-files.js';
import { TEMPLATE_EXTENSIONS } from '../text/template-extensions.js';

/** What a file is to its project: written for it, built from it, copied from another, or only a test or an example. */
export type Standing = 'source' | 'built' | 'foreign' | 'aside';

export interface ProjectFile {
  readonly file: string;
  /** From the folder that was searched, with forward slashes. */
  readonly name: string;
  readonly standing: Standing;
  readonly isIgnored: boolean;
}

export const BUILD_FOLDER =
  /^(?:dist|build(?:-\w+)?|built|out|generated|storybook-static|coverage)$/;

const TEST_FOLDER = /^_*(?:tests?|testdata|e2e|fixtures?|mocks?)_*$/i;

/** These stand aside too, unless the project has most of its styles in one, as Go has in `internal`. */
const SIDE_FOLDER =
  /^_*(?:examples?|demos?|playground|tutorials?|stories|templates?|docs?|deprecated|legacy|fallbacks?|internal\w*)_*$/i;
const STYLED_SOURCE = componentOr('s?css', 'sass', 'less', '[jt]sx', 'html');
const PAGE = new RegExp(`\\.(?:html|${TEMPLATE_EXTENSIONS.join('|')})$`);
const HOME_SHARE = 0.8;

/** What only tries the product out states values on purpose, and a fix there would change what it checks. */
export const TRIALS: readonly (readonly [glob: string, pattern: RegExp])[] = [
  ['*.test.*', /\.test\.\w+$/],
  ['*.spec.*', /\.spec\.\w+$/],
  ['*.e2e.*', /\.e2e\.\w+$/],
  ['*.stories.*', /\.stories\.\w+$/],
  ['__tests__', /(?:^|\/)__tests__\//],
  ['testdata', /(?:^|\/)testdata\//],
  ['.storybook', /(?:^|\/)\.storybook\//],
];

export function isTrial(name: string): boolean {
  return TRIALS.some(([, pattern]) => pattern.test(name));
}

/** Lists the files below a folder. Their standing goes by their names alone. Of the ignored folders, only those of a build are entered. */
export async function listFiles(root: string): Promise<ProjectFile[]> {
  const scope = new Scope(undefined, { cwd: root });
  const isPackage = isInstalled(root);
  const files: Omit<ProjectFile, 'standing'>[] = [];

  await walk(root, true, {
    enter(folder) {
      const name = relativePosix(root, folder);
      const isSkipped = !isPackage && scope.canSkip(folder) && standingOf(`${name}/`) !== 'built';
      return isSkipped || existsSync(path.join(folder, '.git')) ? undefined : true;
    },
    visit(file) {
      files.push({
        file,
        name: relativePosix(root, file),
        isIgnored: !isPackage && scope.isIgnored(file),
      });
    },
    // A folder that cannot be read has no tokens to offer.
    fail: () => undefined,
  });

  const homes = isPackage
    ? new Set<string>()
    : homesOfStyles(files.filter(({ isIgnored }) => !isIgnored));
  return files
    .map((entry): ProjectFile => {
      const standing = standingOf(entry.name, homes);
      return { ...entry, standing: entry.isIgnored && standing === 'source' ? 'built' : standing };
    })
    .sort((first, second) => (first.name < second.name ? -1 : 1));
}

export function hasStyles(name: string): boolean {
  return STYLED_SOURCE.test(name);
}

/** The names of the folders that hold most of the files with styles. */
function homesOfStyles(files: readonly { name: string }[]): Set<string> {
  const styled = files
    .map(({ name }) => name.split('/'))
    .filter((names) => hasStyles(names.join()) && !names.some((name) => TEST_FOLDER.test(name)));
  const counts = groupBy(
    styled.flatMap((names) => [...new Set(names.slice(0, -1))]),
    (name) => name,
  );
  return new Set(
    [...counts].flatMap(([name, { length }]) => (length > styled.length * HOME_SHARE ? name : [])),
  );
}

export function standingOf(name: string, homes: ReadonlySet<string> = new Set()): Standing {
  // A folder `templates` has a server's pages, or else the blanks of a generator.
  const folders = name
    .split('/')
    .slice(0, -1)
    .filter((folder) => folder !== 'templates' || !PAGE.test(name));
  if (
    MINIFIED_FILE.test(name) ||
    VENDORED_PATH.test(name) ||
    folders.some(
      (folder) => TEST_FOLDER.test(folder) || (SIDE_FOLDER.test(folder) && !homes.has(folder)),
    )
  )
    return 'aside';
  return folders.some((folder) => BUILD_FOLDER.test(folder)) ? 'built' : 'source';
}
