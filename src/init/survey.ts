import path from 'node:path';
import { isInside, relativePosix } from '../config/file-globs.js';
import { readManifest } from '../config/modules.js';
import { createTokenHost } from '../config/token-host.js';
import { Packages, dependenciesOf } from '../project/surroundings/packages.js';
import { type TokenHost, isStylesheet } from '../tokens/read/carriers/open.js';
import { findAddOns } from './add-ons.js';
import { findCandidates, type Candidate } from './candidates.js';
import { chooseKinds } from './choose-kinds.js';
import { chooseSources, findGenerated, type Sources } from './choose-sources.js';
import { readCode } from '../setup/code.js';
import { frameworksAmong } from './frameworks.js';
import { findIgnored, findSelfContained } from './ignored.js';
import { findInstalled } from './installed.js';
import { listFiles, type ProjectFile, hasStyles } from '../setup/inventory.js';
import { findPackageSets } from './package-sets.js';
import { findRootFontSize, type RootFontSize } from './root-font-size.js';
import { findScriptCandidates, findPalettes } from './scripts.js';
import { setsUpTailwind, findTailwindSource } from './tailwind.js';
import { Usage } from './usage.js';

/** What one config needs to know. Names are from its folder. */
export interface Setup {
  readonly folder: string;
  readonly sources: Sources;
  /** The stylesheets that were built from the sources. */
  readonly generated: readonly Candidate[];
  readonly rootFontSize: RootFontSize | undefined;
  /** Globs of what is not worth linting. */
  readonly ignored: readonly string[];
}

/** What a project has, with the setup of its root. */
export interface Survey extends Setup {
  readonly files: readonly ProjectFile[];
  /** One for each package that has other tokens. */
  readonly packages: readonly Setup[];
  /** The packages that get none of the tokens. */
  readonly unreached: readonly string[];
  readonly frameworks: readonly string[];
  /** The scripts that seem to hold a theme or a palette, and are no sources. */
  readonly themeModules: readonly string[];
  /** Those, and the modules that are named for tokens. */
  readonly modules: readonly string[];
  readonly missingPackages: readonly string[];
}

interface Findings {
  readonly root: string;
  readonly files: readonly ProjectFile[];
  readonly usage: Usage;
  /** The stylesheets of custom properties, also those that a build has written. */
  readonly sheets: readonly Candidate[];
  readonly host: TokenHost;
  /** The folders that have a setup of their own. */
  readonly apart: readonly string[];
}

const TOKEN_MODULE = /(?:^|[/.]|design-)tokens\.[cm]?[jt]s$/;

export async function surveyProject(folder: string): Promise<Survey> {
  const host = createTokenHost(folder);
  const manifests = new Packages();
  const files = await listFiles(folder);
  const usage = new Usage(readCode(files, manifests));

  // Each file of the project is judged by what it has itself.
  const own = [
    ...(await findCandidates(
      files.filter(({ standing }) => standing !== 'aside'),
      { ...host, findStylesheet: undefined, findTailwindConfig: undefined },
    )),
    ...(await findScriptCandidates(usage.code, host)),
  ];
  const installed = await findInstalled(folder, usage, host);
  const written = [...installed.candidates, ...own.filter(({ standing }) => standing === 'source')];
  const pool = written.length > 0 ? written : own.filter(({ isIgnored }) => !isIgnored);

  const sets = findPackageSets(folder, pool, usage, manifests);
  const sheets = [...installed.candidates, ...own].filter(({ kind }) => kind === 'properties');
  // Each application has the classes of its own Tailwind, over whatever tokens they share.
  const withTailwind = new Set(
    usage.code.filter(setsUpTailwind).flatMap((file) => file.package?.folder ?? []),
  );
  const styled = new Set(
    usage.code
      .filter(({ name }) => hasStyles(name) && !isStylesheet(name))
      .map((file) => file.package?.folder),
  );
  const applications = [...withTailwind].filter(
    (inner) =>
      withTailwind.size > 1 && inner !== folder && isInside(folder, inner) && styled.has(inner),
  );
  const apart = new Map([
    ...applications.map(
      (inner) => [inner, sets.unreached.includes(inner) ? [] : sets.main] as const,
    ),
    ...sets.others,
  ]);
  const findings = { root: folder, files, usage, sheets, host, apart: [...apart.keys()] };
  const root = await setUp(folder, sets.main, findings);
  const packages: Setup[] = [];
  for (const [inner, candidates] of apart) {
    const setup = await setUp(inner, candidates, findings);
    if (setup.sources.base.length > 0) packages.push(setup);
  }

  const taken = [root, ...packages].flatMap(({ sources }) => [...sources.base, ...sources.dark]);
  const isUnread = (name: string): boolean => {
    const file = path.join(folder, name);
    return !taken.some((source) => source.file === file || source.members.has(file));
  };
  const themeModules = findPalettes(usage.code).filter(isUnread);
  const namedModules = usage.code
    .map(({ name }) => name)
    .filter((name) => TOKEN_MODULE.test(name) && isUnread(name));
  const unreached = sets.unreached
    .filter((inner) => !apart.has(inner))
    .filter((inner, _, all) => !all.some((outer) => outer !== inner && isInside(outer, inner)))
    .map((inner) => relativePosix(folder, inner));

  return {
    ...root,
    files,
    packages,
    unreached,
    frameworks: frameworksAmong(dependenciesOf(readManifest(folder))),
    themeModules,
    modules: [...new Set([...themeModules, ...namedModules])],
    missingPackages: installed.missing,
  };
}

async function setUp(
  folder: string,
  pool: readonly Candidate[],
  { root, files, usage, sheets, host, apart }: Findings,
): Promise<Setup> {
  const best = chooseKinds(pool, usage);
  const data = best.filter(({ kind }) => kind === 'data');
  const generated = data.length > 0 ? await findGenerated(chooseSources(data), sheets, host) : [];
  const ownSheets = best.filter(({ isInstalled }) => !isInstalled);
  const addOns = ownSheets.length > 1 ? findAddOns(ownSheets, usage) : [];
  const { base, dark, leftOut } = chooseSources(
    best.filter((candidate) => !addOns.includes(candidate)),
  );

  const isOwn = ({ file }: ProjectFile): boolean =>
    isInside(folder, file) &&
    !apart.some((inner) => inner !== folder && isInside(folder, inner) && isInside(inner, file));
  const tailwind = findTailwindSource(usage.code.filter(isOwn), base, host);

  // The values of a skin or of another palette are definitions, like those of the tokens.
  const isLeft = (item: Candidate): boolean =>
    [...leftOut, ...addOns].includes(item) ||
    (item.isOnlyVariables === true && !best.includes(item));
  const definers = pool.filter(
    (item) =>
      !tailwind.some(({ file }) => file === item.file) &&
      isLeft(item) &&
      !item.isInstalled &&
      isStylesheet(item.file) &&
      isInside(folder, item.file),
  );

  const renamed = <Item extends ProjectFile>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, name: relativePosix(folder, path.resolve(root, item.name)) }));
  const inside = renamed(files.filter(({ file }) => isInside(folder, file)));
  return {
    folder,
    sources: {
      base: renamed([...base, ...tailwind]),
      dark: renamed(dark),
      leftOut: renamed([...leftOut, ...addOns]),
    },
    generated: renamed(generated),
    rootFontSize: await findRootFontSize(inside, host),
    ignored: [
      ...new Set([
        ...(await findIgnored(inside, host)),
        ...renamed(definers).map(({ name }) => name),
        ...findSelfContained(inside, [...base, ...dark]),
      ]),
    ],
  };
}
