// Lays out a project as its team left it after a migration, but with the literals back in place.
import fs from 'node:fs';
import path from 'node:path';
import { parsePatch } from 'diff';
import { git, historyOf } from '../repositories.js';
import { findPlaces } from './places.js';

const STYLED_FILES = ['css', 'scss', 'less', 'ts', 'tsx', 'jsx', 'vue', 'svelte'];
const NO_PRODUCT_CODE = /(?:^|\/)(?:__tests__|tests?|e2e|dist)\/|\.(?:spec|stories|test)\./;
const LONGEST_LINE = 1000;

/** The lines in which a commit replaced colours, each with its earlier text and its places. */
export function findChangedLines({ repo, commit, root }) {
  const patch = git(historyOf(repo, commit), [
    ...['diff', '--unified=0', '--no-renames', '--no-prefix', '--diff-filter=M'],
    ...(root ? [`--relative=${root}`] : []),
    ...[`${commit}^`, commit, '--', ...STYLED_FILES.map((extension) => `*.${extension}`)],
  ]);
  return parsePatch(patch)
    .filter(({ newFileName }) => newFileName && !NO_PRODUCT_CODE.test(newFileName))
    .flatMap(({ newFileName: file, hunks }) =>
      hunks.flatMap(pairLines).map((pair) => ({ file, ...pair })),
    )
    .filter(({ before }) => before.length < LONGEST_LINE)
    .map((pair) => ({ ...pair, places: findPlaces(pair.before, pair.after) }))
    .filter(({ places }) => places.length > 0);
}

/** Which line became which is known only where their number stayed. */
function pairLines({ oldLines, newLines, newStart, lines }) {
  if (oldLines !== newLines) return [];
  const texts = lines.filter((line) => !line.startsWith('\\')).map((line) => line.slice(1));
  return texts.slice(0, oldLines).map((before, index) => ({
    line: newStart + index,
    before,
    after: texts[oldLines + index],
  }));
}

export function layOut({ repo, commit, root = '', folders = [] }, changedLines, folder) {
  const history = historyOf(repo, commit);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  git(folder, ['init']);

  // The objects are borrowed, so that nothing is written to the history.
  const objects = path.resolve(
    history,
    git(history, ['rev-parse', '--git-path', 'objects']).trim(),
  );
  fs.writeFileSync(path.join(folder, '.git/objects/info/alternates'), `${objects}\n`);
  // A clone may lack its largest files, which then have no size.
  const entries = git(folder, ['ls-tree', '-rlz', `${commit}:${root}`, ...folders])
    .split('\0')
    .filter((entry) => /^\d+ blob \w+ +\d+\t/.test(entry))
    .map((entry) => `${entry.replace(/ +\d+\t/, '\t')}\0`);
  git(folder, ['update-index', '-z', '--index-info'], { input: entries.join('') });
  git(folder, ['checkout-index', '--all']);

  for (const { file, line, before } of changedLines) {
    const lines = readLines(folder, file);
    lines[line - 1] = before;
    fs.writeFileSync(path.join(folder, file), lines.join('\n'));
  }
}

export function readLines(folder, file) {
  return fs.readFileSync(path.join(folder, file), 'utf8').split('\n');
}
