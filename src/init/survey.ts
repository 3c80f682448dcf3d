import { realpathSync } from 'node:fs';
import path from 'node:path';
import { relativePosix } from '../config/file-globs.js';
import { readManifest } from '../config/modules.js';
import { createTokenHost } from '../config/token-host.js';
import { canParse, parseSource } from '../parsers/parse-source.js';
import { dependenciesOf } from '../project/surroundings/packages.js';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import { findAddOns } from './add-ons.js';
import { findCandidates, speaksOfTokens, type Candidate } from './candidates.js';
import { chooseSources, findGenerated, type Sources } from './choose-sources.js';
import { frameworksAmong, tokenPackagesAmong } from './dependencies.js';
import { listFiles, outputsToIgnore, type ProjectFile } from './inventory.js';
import { findRootFontSize, type RootFontSize } from './root-font-size.js';
import { findTokenModules } from './token-modules.js';
import { findVariableReads } from './variable-reads.js';

/** What a project has that its config needs to know. */
export interface Survey {
  readonly folder: string;
  readonly files: readonly ProjectFile[];
  readonly sources: Sources;
  /** The stylesheets that were built from the sources. */
  readonly generated: readonly Candidate[];
  readonly rootFontSize: RootFontSize | undefined;
  readonly frameworks: readonly string[];
  /** The scripts that hold a theme or a palette. */
  readonly themeModules: readonly string[];
  /** Those, and the modules that are named for tokens. To read one is to run it, so that is left to the user. */
  readonly modules: readonly string[];
  /** Globs of what is not worth linting. */
  readonly ignored: readonly string[];
  readonly missingPackages: readonly string[];
}

/** Custom properties are a stray few if there are this many times as many variables. */
const STRAY_PROPERTIES = 10;
const SAMPLE_FOLDER = /^(?:[^/]+\/)*?_*(?:templates?|fixtures?)_*\//;
const TOKEN_MODULE = /(?:^|[/.-])tokens\.[cm]?[jt]s$/;

export async function surveyProject(folder: string): Promise<Survey> {
  const host = createTokenHost(folder);
  const files = await listFiles(folder);
  const dependencies = dependenciesOf(readManifest(folder));
  const packages = tokenPackagesAmong(dependencies, folder);

  const own = await findCandidates(
    files.filter(({ standing }) => standing !== 'aside'),
    host,
  );
  const installed: Candidate[] = [];
  for (const item of packages)
    if (item.folder) installed.push(...(await candidatesOfPackage(item.folder, folder, host)));

  const written = own.filter(({ standing }) => standing === 'source');
  const pool =
    [[...installed, ...written], own.filter(({ isIgnored }) => !isIgnored)].find(
      (list) => list.length > 0,
    ) ?? [];
  const data = pool.filter(({ kind }) => kind === 'data');
  const sheets = [...installed, ...own].filter(({ kind }) => kind === 'properties');
  const generated = data.length > 0 ? await findGenerated(chooseSources(data), sheets, host) : [];

  const best = bestKindIn(pool, installed);
  const ownSheets = best.filter((candidate) => !installed.includes(candidate));
  const addOns = ownSheets.length > 1 ? findAddOns(ownSheets, findVariableReads(files)) : [];
  const sources = chooseSources(best.filter((candidate) => !addOns.includes(candidate)));
  const themeModules = findTokenModules(files);
  const namedModules = files
    .filter(({ name, standing }) => standing === 'source' && TOKEN_MODULE.test(name))
    .map(({ name }) => name);

  return {
    folder,
    files,
    sources: { ...sources, leftOut: [...sources.leftOut, ...addOns] },
    generated,
    rootFontSize: await findRootFontSize(files, host),
    ignored: [
      ...outputsToIgnore(files),
      // Their values are definitions, like those of the tokens.
      ...addOns.map(({ name }) => name),
      ...(await findUnparsable(files, host)).map((name) => `${name}**`),
    ],
    frameworks: frameworksAmong(dependencies),
    themeModules,
    modules: [...new Set([...themeModules, ...namedModules])],
    missingPackages: packages.filter((item) => !item.folder).map(({ name }) => name),
  };
}

/** Token data is the origin of whatever stylesheets repeat it; Sass and Less variables come last. */
function bestKindIn(pool: readonly Candidate[], installed: readonly Candidate[]): Candidate[] {
  const ofKind = (kind: Candidate['kind']): Candidate[] =>
    pool.filter((candidate) => candidate.kind === kind);
  if (ofKind('data').length > 0)
    return [...ofKind('data'), ...installed.filter(({ kind }) => kind === 'properties')];

  const named = ofKind('variables').filter(({ name }) => speaksOfTokens(path.basename(name)));
  const size = (list: readonly Candidate[]): number =>
    list.reduce((sum, { ids }) => sum + ids.size, 0);
  const properties = ofKind('properties');
  if (size(properties) * STRAY_PROPERTIES > size(named)) return properties;
  return named.length > 0 ? named : ofKind('variables');
}

/** The folders of templates and fixtures that have files which are not valid as they stand. */
async function findUnparsable(files: readonly ProjectFile[], host: TokenHost): Promise<string[]> {
  const folders = new Set<string>();
  for (const { file, name, isIgnored } of files) {
    const folder = SAMPLE_FOLDER.exec(name)?.[0];
    if (!folder || isIgnored || folders.has(folder) || !canParse(file)) continue;
    await host
      .readText(file)
      .then((text) => parseSource(text, file, { wrappers: [] }))
      .catch(() => folders.add(folder));
  }
  return [...folders];
}

/** A package's stylesheets are what a page loads, so they go before its data. */
async function candidatesOfPackage(
  packageFolder: string,
  project: string,
  host: TokenHost,
): Promise<Candidate[]> {
  const files = (await listFiles(realpathSync(packageFolder)))
    .filter(({ standing }) => standing !== 'aside')
    .map((entry) => ({ ...entry, name: `${relativePosix(project, packageFolder)}/${entry.name}` }));
  const sheets = await findCandidates(
    files.filter(({ name }) => name.endsWith('.css')),
    host,
  );
  return sheets.length > 0 ? sheets : findCandidates(files, host);
}
