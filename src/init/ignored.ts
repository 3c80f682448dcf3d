import { textOrNothing } from '../config/text-file.js';
import { canParse, parseSource } from '../parsers/parse-source.js';
import { VENDORED_PATH } from '../project/surroundings/platform.js';
import { variablesReadIn } from '../text/variable-reads.js';
import { type TokenHost, isStylesheet } from '../tokens/read/carriers/open.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import { type Candidate, variablesOf } from './candidates.js';
import { type ProjectFile, outputsToIgnore } from '../setup/inventory.js';

/** This many variables on the root are a set of their own. */
const OWN_SET = 6;

const EXAMPLE_PATH = /(?:^|\/)(?:examples|demos|playground)\//;
const SAMPLE_FOLDER = /^(?:[^/]+\/)*?_*(?:templates?|fixtures?)_*\//;

/** What only tries the product out states values on purpose, and a fix there would change what it checks. */
const TRIALS: readonly (readonly [glob: string, pattern: RegExp])[] = [
  ['*.test.*', /\.test\.\w+$/],
  ['*.spec.*', /\.spec\.\w+$/],
  ['*.e2e.*', /\.e2e\.\w+$/],
  ['*.stories.*', /\.stories\.\w+$/],
  ['__tests__', /(?:^|\/)__tests__\//],
  ['testdata', /(?:^|\/)testdata\//],
  ['.storybook', /(?:^|\/)\.storybook\//],
];

/** Globs of the files that are not worth linting: builds, other people's code, examples, tests and stories. */
export async function findIgnored(
  files: readonly ProjectFile[],
  host: TokenHost,
): Promise<string[]> {
  const linted = files.filter(({ file, isIgnored }) => !isIgnored && canParse(file));
  const folders = linted.flatMap(({ name, standing }) => {
    const match =
      VENDORED_PATH.exec(name) ?? (standing === 'aside' ? EXAMPLE_PATH.exec(name) : null);
    return match ? `${name.slice(0, match.index + match[0].length)}**` : [];
  });
  return [
    ...outputsToIgnore(files),
    ...new Set(folders),
    ...TRIALS.flatMap(([glob, pattern]) =>
      linted.some(({ name }) => pattern.test(name)) ? glob : [],
    ),
    ...(await findUnparsable(linted, host)).map((name) => `${name}**`),
  ];
}

/** The stylesheets that set up variables of their own, and read none of the tokens: those of a tool or of a site. */
export function findSelfContained(
  files: readonly ProjectFile[],
  sources: readonly Candidate[],
): string[] {
  const tokens = new Set(sources.flatMap((source) => [...variablesOf(source)]));
  if (!sources.every(({ kind }) => kind === 'properties')) return [];
  return files.flatMap(({ file, name, isIgnored }) => {
    if (isIgnored || !isStylesheet(file) || sources.some((source) => source.file === file))
      return [];
    const text = textOrNothing(file);
    const own = findDefinedVariables(/:root\s*\{[^}]*/.exec(text)?.[0] ?? '');
    return own.size >= OWN_SET &&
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
      .then((text) => parseSource(text, file, { wrappers: [] }, false))
      .catch(() => folders.add(folder));
  }
  return [...folders];
}
