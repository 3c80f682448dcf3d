import path from 'node:path';
import { isInside } from '../config/files/file-globs.js';
import { groupBy } from '../data/group-by.js';
import { canParse } from '../parsers/parse-source.js';
import { SOURCE_MAP } from '../project/surroundings/platform.js';
import { isBundle, isMinified } from '../text/bundles.js';
import { lineOf } from '../text/line-index.js';
import { STYLESHEET_FILE } from '../text/style-files.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { ProjectFile } from './inventory.js';
import type { LoadGraph } from './loads/graph.js';
import { stemOf } from './loads/targets.js';

/** What shows that the team does not write a file. */
export interface ForeignSign {
  /** As in "it has …". */
  readonly what: string;
  readonly line: number;
  /** Whether it is the output of a build, whoever's that is. */
  readonly isBuilt?: boolean;
}

/** Libraries are copied in these languages. In another, a licence alone is no sign. */
const MAY_BE_COPIED = /\.(?:p?css|s[ac]ss|less|[cm]?js)$/;

const OPENING = /^\s*(?:@charset[^;]*;\s*)?((?:\/\*[^]*?\*\/\s*|\/\/.*\s*){1,12})/;
/** WordPress asks for a version and a licence at the top of a theme's own stylesheet. */
const THEME_HEADER = /\bTheme Name:/;
const OPENING_REACH = 3000;
const RELEASE = /(?<![\w./])(?:v\.?\s?\d+\.\d+\.\d+|v\d+\.\d+|\d+\.\d+\.\d+)(?![.\d])|@version\b/i;
const VERSION_LINE =
  /^[\s/*!]*(?:[\w.@/:|-]+ +){1,4}(?:v\d+\.\d+|v?\d+\.\d+\.\d+)(?:[\s*/]*$| +(?:[|(–-]|https?:))/m;
const LICENCE = /\bcopyright\b|\(c\)|©|\blicen[sc]ed?\b/i;
/** A line that only names a licence says nothing of whose the file is. */
const HOLDER =
  /\bcopyright\b|\(c\)|©|@author\b|https?:\/\/(?!www\.(?:gnu|apache)\.org|mozilla\.org)/i;

const GLYPH = /\{\s*content:\s*["']\\[ef][\da-f]{3}["'];?\s*\}/gi;
const FEWEST_GLYPHS = 3;
/** The font itself, and the class or two that all icons share. */
const RULES_BESIDE_GLYPHS = 4;

/** Where this share of the files opens with a licence, that is the project's own habit. */
const HEADER_SHARE = 0.2;
const FEWEST_HEADERS = 3;
const PLAIN_NAME =
  /^(?:core|front-?end|client|root|main|(?:web)?site|theme|static|assets|monorepo)$/;

/** Finds the files that were copied from other projects or built, by what they say of themselves. */
export function findForeignCode(
  files: readonly ProjectFile[],
  graph: LoadGraph,
  ownNames: readonly string[],
): Map<string, ForeignSign> {
  const code = files.filter(({ file, isIgnored }) => !isIgnored && canParse(file));
  const openings = new Map(code.map(({ file }) => [file, openingOf(graph.textOf(file))]));
  const written = code.filter(({ standing }) => standing === 'source');
  const headers = written.filter(({ file }) => isPlainLicence(openings.get(file) ?? '')).length;
  const hasOwnHeaders = headers >= Math.max(FEWEST_HEADERS, written.length * HEADER_SHARE);
  const names = ownNames.filter((name) => name.length > 3 && !PLAIN_NAME.test(name));

  const signs = new Map<string, ForeignSign>();
  for (const { file } of code) {
    const text = graph.textOf(file);
    const opening = openings.get(file) ?? '';
    const isOwn =
      THEME_HEADER.test(opening) || names.some((name) => opening.toLowerCase().includes(name));
    const banner = isOwn
      ? undefined
      : bannerIn(opening, hasOwnHeaders || !MAY_BE_COPIED.test(file));
    const isReleased = opening.startsWith('/*!') && RELEASE.test(opening);
    const sign =
      banner && (isReleased || !buildsOnProject(file, text, graph))
        ? { what: banner, line: lineOf(text, opening) }
        : MAY_BE_COPIED.test(file) && buildSignIn(file, text);
    if (sign) signs.set(file, sign);
  }
  return new Map([
    ...findPythonPackages(files, code),
    ...signs,
    ...findCompanions(code, signs, graph),
    ...findParts(signs, graph),
    ...findRestOfCopies(code, signs, openings),
  ]);
}

function openingOf(text: string): string {
  return OPENING.exec(text.slice(0, OPENING_REACH))?.[1] ?? '';
}

function isPlainLicence(opening: string): boolean {
  return LICENCE.test(opening) && !RELEASE.test(opening);
}

function bannerIn(opening: string, hasOwnHeaders: boolean): string | undefined {
  const isKept = /^\/\*!|@(?:license|preserve)\b/.test(opening);
  if (LICENCE.test(opening) && (RELEASE.test(opening) || (HOLDER.test(opening) && !hasOwnHeaders)))
    return "another project's licence banner";
  const hasVersion =
    (isKept && RELEASE.test(opening)) || VERSION_LINE.test(opening.split('\n', 3).join('\n'));
  return hasVersion ? "another project's version line" : undefined;
}

function buildSignIn(file: string, text: string): ForeignSign | undefined {
  if (SOURCE_MAP.test(text.slice(-OPENING_REACH)))
    return { what: 'a link to a source map', line: lineOf(text, SOURCE_MAP), isBuilt: true };
  if (
    /@font-face/.test(text) &&
    (text.match(GLYPH)?.length ?? 0) >= FEWEST_GLYPHS &&
    isOnlyGlyphs(text)
  )
    return { what: 'the glyphs of a generated icon font', line: 1, isBuilt: true };
  // Dense code that reads the project's variables is its own, however it is laid out.
  const isDense = /[.-]min\.\w+$/.test(file) || (isMinified(text) && !readsOthersVariables(text));
  if (isDense) return { what: 'minified code', line: 1, isBuilt: true };
  return isBundle(file, text)
    ? { what: 'the shape of a bundle', line: 1, isBuilt: true }
    : undefined;
}

function isOnlyGlyphs(text: string): boolean {
  return (text.match(/\{/g)?.length ?? 0) - (text.match(GLYPH)?.length ?? 0) <= RULES_BESIDE_GLYPHS;
}

/** pip leaves a folder of metadata beside each package that it installs. */
function findPythonPackages(
  files: readonly ProjectFile[],
  code: readonly ProjectFile[],
): [string, ForeignSign][] {
  const targets = new Set(
    files.flatMap(({ name }) => /^(.+\/)[^/]+\.dist-info\//.exec(name)?.[1] ?? []),
  );
  const sign = { what: 'its place among installed Python packages', line: 1 };
  return code.flatMap(({ file, name }) =>
    [...targets].some((folder) => name.startsWith(folder)) ? [[file, sign]] : [],
  );
}

/** A copy knows nothing of the project that it lies in. */
function buildsOnProject(file: string, text: string, graph: LoadGraph): boolean {
  const isOutward = (target: string): boolean => !target.startsWith(path.dirname(file) + path.sep);
  return (
    readsOthersVariables(text) ||
    graph.loadsIn(file).some(({ kind, targets }) => kind === 'import' && targets.some(isOutward))
  );
}

function readsOthersVariables(text: string): boolean {
  const reads = Array.from(text.matchAll(/\bvar\(\s*(--[\w-]+)\s*\)/g), ([, name = '']) => name);
  const defined = reads.length > 0 ? findDefinedVariables(text) : undefined;
  return reads.some((name) => !defined?.has(name));
}

/** A library's stylesheet often lacks the banner that its script has. */
function findCompanions(
  code: readonly ProjectFile[],
  signs: ReadonlyMap<string, ForeignSign>,
  graph: LoadGraph,
): [string, ForeignSign][] {
  const libraries = new Map(
    code
      .filter(
        ({ file }) => !STYLESHEET_FILE.test(file) && signs.has(file) && !signs.get(file)?.isBuilt,
      )
      .filter(({ file }) =>
        openingOf(graph.textOf(file)).toLowerCase().includes(stemOf(file).toLowerCase()),
      )
      .map(({ file, name }) => [stemOf(file), name]),
  );
  return code.flatMap(({ file }) => {
    const script = file.endsWith('.css') && !signs.has(file) && libraries.get(stemOf(file));
    const isCopy = script && !buildsOnProject(file, graph.textOf(file), graph);
    return isCopy ? [[file, { what: `the name of the library ${script}`, line: 1 }]] : [];
  });
}

/** Among copies, a file with a licence of its own is one too, whatever variables it reads. */
function findRestOfCopies(
  code: readonly ProjectFile[],
  signs: ReadonlyMap<string, ForeignSign>,
  openings: ReadonlyMap<string, string>,
): [string, ForeignSign][] {
  const sign = { what: 'a licence, among the files of another project', line: 1 };
  return [...groupBy(code, ({ file }) => path.dirname(file)).values()].flatMap((own) => {
    const rest = own.filter(({ file }) => !signs.has(file));
    return rest.flatMap(({ file }): [string, ForeignSign][] =>
      rest.length * 2 < own.length && LICENCE.test(openings.get(file) ?? '') ? [[file, sign]] : [],
    );
  });
}

/** In a folder that is named after a library, only the file that imports the others has the banner. */
function findParts(
  signs: ReadonlyMap<string, ForeignSign>,
  graph: LoadGraph,
): [string, ForeignSign][] {
  return [...signs].flatMap(([index, { isBuilt }]) => {
    const folder = path.dirname(index);
    const name = path.basename(folder);
    const isNamed =
      name === stemOf(index) && openingOf(graph.textOf(index)).toLowerCase().includes(name);
    const sign = { what: `its place in the library ${name}`, line: 1 };
    return [...(isNamed && !isBuilt ? graph.below([index]) : [])]
      .filter((file) => isInside(folder, file) && !signs.has(file))
      .map((file): [string, ForeignSign] => [file, sign]);
  });
}
