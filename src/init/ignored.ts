import { textOrNothing } from '../config/files/text-file.js';
import { groupBy } from '../data/group-by.js';
import { canParse, parseSource } from '../parsers/parse-source.js';
import { VENDORED_PATH } from '../project/surroundings/platform.js';
import type { Codebase } from '../setup/codebase.js';
import { BUILD_FOLDER, hasStyles, TRIALS, type ProjectFile } from '../setup/inventory.js';
import { ownSetIn } from '../setup/own-values.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { MINIFIED_FILE } from '../text/style-files.js';
import { variablesReadIn } from '../text/variable-reads.js';
import { type TokenHost, isStylesheet } from '../tokens/read/carriers/open.js';
import { type Candidate, variablesOf } from './candidates.js';

const EXAMPLE_PATH = /(?:^|\/)(?:examples|demos|playground|tutorials?|stories|tests?|e2e)\//;
const SAMPLE_FOLDER = /^(?:[^/]+\/)*?_*(?:templates?|fixtures?)_*\//;
/** Deep inside a project, a folder of such a name is as often a part of the product. */
const MAY_BE_FEATURE = /^(?:build|out|generated|coverage)\b/;
const MANY_FOLDERS = 3;

/** Globs of the files that are not worth linting: builds, other people's code, examples, tests and stories. */
export async function findIgnored(
  files: readonly ProjectFile[],
  codebase: Codebase,
  host: TokenHost,
): Promise<string[]> {
  const linted = files.filter(({ file, isIgnored }) => !isIgnored && canParse(file));
  const source = linted.filter(({ standing }) => standing === 'source');
  // A published package may have nothing but its build.
  const hasSource = source.some(({ name }) => hasStyles(name));
  const holdsSource = (folder: string): boolean =>
    source.some(({ name }) => name.startsWith(folder));

  const globs = linted.flatMap((entry) => {
    const { file, name, standing } = entry;
    if (standing === 'source') return [];
    const folder = folderToIgnore(entry, hasSource);
    if (folder !== undefined && !holdsSource(folder)) return `${asGlob(folder)}**`;
    if (MINIFIED_FILE.test(name)) return '**/*.min.*';
    return codebase.foreign.has(file) || VENDORED_PATH.test(name) ? asGlob(name) : [];
  });
  return [
    ...new Set(mergeAlike([...new Set(globs)], source).sort()),
    ...TRIALS.flatMap(([glob, pattern]) =>
      linted.some(({ name }) => pattern.test(name)) ? glob : [],
    ),
    ...(await findUnparsable(linted, host)).map((name) => `${asGlob(name)}**`),
  ];
}

/** Globs of the application's own files in folders that are named as vendored ones are. */
export function findMisnamed(files: readonly ProjectFile[]): string[] {
  const folderOf = ({ name }: ProjectFile): string => upTo(VENDORED_PATH, name) ?? '';
  const inside = files.filter((entry) => folderOf(entry) !== '' && canParse(entry.file));
  const own = inside.filter(({ standing }) => standing === 'source');
  const isMixed = (folder: string): boolean =>
    inside.filter((entry) => folderOf(entry) === folder).length >
    own.filter((entry) => folderOf(entry) === folder).length;
  return [
    ...new Set(
      own.map((entry) =>
        isMixed(folderOf(entry)) ? asGlob(entry.name) : `${asGlob(folderOf(entry))}**`,
      ),
    ),
  ];
}

/** A path as a glob that matches only itself. */
export function asGlob(name: string): string {
  return name.replace(/[*?()[\]{}]|^!/g, '\\$&');
}

/** The packages of a monorepo each have a folder of the same name for their build. */
function mergeAlike(globs: readonly string[], source: readonly ProjectFile[]): string[] {
  const groups = groupBy(globs, (glob) => /\/([\w-]+)\/\*\*$/.exec(glob)?.[1] ?? '');
  return [...groups].flatMap(([folder, alike]) => {
    const isFree = folder !== '' && !source.some(({ name }) => `/${name}`.includes(`/${folder}/`));
    return isFree && alike.length >= MANY_FOLDERS ? `**/${folder}/**` : alike;
  });
}

function folderToIgnore({ name, standing }: ProjectFile, hasSource: boolean): string | undefined {
  const folders = name.split('/').slice(0, -1);
  const isBuild = (folder: string, depth: number): boolean =>
    BUILD_FOLDER.test(folder) && (depth === 0 || !MAY_BE_FEATURE.test(folder));
  const build = hasSource ? folders.findIndex(isBuild) : -1;
  if (build >= 0) return `${folders.slice(0, build + 1).join('/')}/`;
  return upTo(VENDORED_PATH, name) ?? (standing === 'aside' ? upTo(EXAMPLE_PATH, name) : undefined);
}

function upTo(pattern: RegExp, name: string): string | undefined {
  const match = pattern.exec(name);
  return match ? name.slice(0, match.index + match[0].length) : undefined;
}

/** The stylesheets that set up variables of their own, and read none of the tokens: those of a tool or of a site. */
export function findSelfContained(
  files: readonly ProjectFile[],
  sources: readonly Candidate[],
): string[] {
  const tokens = new Set(sources.flatMap((source) => [...variablesOf(source)]));
  if (sources.length === 0 || !sources.every(({ kind }) => kind === 'properties')) return [];
  return files.flatMap(({ file, name, standing }) => {
    if (
      standing === 'built' ||
      !isStylesheet(file) ||
      sources.some((source) => source.file === file)
    )
      return [];
    const text = textOrNothing(file);
    const own = ownSetIn(text);
    return own &&
      !variablesReadIn(text).some((variable) => tokens.has(variable) && !own.has(variable))
      ? name
      : [];
  });
}

/** The folders of templates and fixtures that have files which are not valid as they stand. */
async function findUnparsable(files: readonly ProjectFile[], host: TokenHost): Promise<string[]> {
  const folders = new Set<string>();
  for (const { file, name } of files) {
    const folder = SAMPLE_FOLDER.exec(name)?.[0];
    if (!folder || folders.has(folder)) continue;
    await host
      .readText(file)
      .then((text) => parseSource(text, file, { findSyntax: BUILT_IN_STACKS.findSyntax }, false))
      .catch(() => folders.add(folder));
  }
  return [...folders];
}
