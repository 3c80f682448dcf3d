import path from 'node:path';
import { isInside, relativePosix } from '../config/files/file-globs.js';
import { readManifest } from '../config/modules/modules.js';
import { createTokenHost } from '../config/tokens/token-host.js';
import { commonest } from '../data/lists.js';
import { dependenciesOf } from '../project/surroundings/packages.js';
import { readCode } from '../setup/code.js';
import { Codebase } from '../setup/codebase.js';
import { hasStyles, type ProjectFile } from '../setup/inventory.js';
import { findPalettes } from '../setup/palettes.js';
import { amountsToTheme, sharedReadsIn, undeclaredSassReadsIn, type Read } from '../setup/reads.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { isStylesheet } from '../tokens/read/carriers/open.js';
import { findCandidates } from './candidates.js';
import { frameworksAmong } from './frameworks.js';
import { findInstalled } from './installed.js';
import { withoutJoined } from './joined-packages.js';
import { besideLibraries, findLibraries } from './libraries.js';
import { findPackageSets } from './package-sets.js';
import { choosePool } from './pool.js';
import { findScriptCandidates } from './scripts.js';
import { setUp, type Setup } from './set-up.js';
import { findCompilerSetup } from './compiler.js';
import { Usage } from './usage.js';

/** What a project has, with the setup of its root. */
export interface Survey extends Setup {
  readonly codebase: Codebase;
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
  /** The libraries that bring a theme of their own. */
  readonly libraries: readonly string[];
  /** What is not read of those. */
  readonly unreadThemes: readonly string[];
  /** With no sources: what the code reads most, if it reads enough to have a theme somewhere. */
  readonly strayRead: Read | undefined;
}

const TOKEN_MODULE = /(?:^|[/.]|design-)tokens\.[cm]?[jt]s$/;

export async function surveyProject(folder: string): Promise<Survey> {
  const host = createTokenHost(folder);
  const codebase = await Codebase.around(folder);
  const manifests = codebase.packages;
  const files = await codebase.filesIn(folder);
  const code = readCode(files, codebase);
  const usage = new Usage(code, await findCompilerSetup(code));

  const written = await findCandidates(
    files.filter(({ standing }) => standing !== 'aside'),
    host,
  );
  const scripts = usage.code.filter(({ file }) => !written.some((item) => item.file === file));
  const own = [...written, ...(await findScriptCandidates(scripts, host))];
  const installed = await findInstalled(folder, usage, host);
  const libraries = await findLibraries({ root: folder, codebase, files, usage, host });
  const pool = [
    ...libraries.candidates,
    ...besideLibraries(choosePool(own, installed.candidates, usage), libraries.candidates, usage),
  ];

  const sets = findPackageSets(folder, pool, usage, manifests);
  const sheets = [...installed.candidates, ...own].filter(
    ({ kind, isAmongStyles }) => kind === 'properties' && !isAmongStyles,
  );
  // Each application has the classes of its own compiler, over whatever tokens they share.
  const withCompiler = new Set(
    usage.code
      .filter((file) => usage.compiler?.isMadeBy(file))
      .flatMap((file) => file.package?.folder ?? []),
  );
  const styled = new Set(
    usage.code
      .filter(({ name }) => hasStyles(name) && !isStylesheet(name))
      .map((file) => file.package?.folder),
  );
  const applications = [
    ...(withCompiler.size > 1 ? withCompiler : []),
    ...libraries.candidates.flatMap(({ library }) => library?.folder ?? []),
  ].filter((inner) => inner !== folder && isInside(folder, inner) && styled.has(inner));
  const apart = new Map([
    ...applications.map(
      (inner) => [inner, sets.unreached.includes(inner) ? [] : sets.main] as const,
    ),
    ...sets.others,
  ]);
  const unreached = withoutJoined(
    sets.unreached.filter((inner) => !apart.has(inner)),
    usage.code,
    codebase,
  );
  const findings = {
    root: folder,
    codebase,
    files,
    usage,
    sheets,
    libraries: libraries.candidates,
    host,
    unreached,
    apart: [...apart.keys()],
  };
  const root = await setUp(folder, sets.main, findings);
  const packages: Setup[] = [];
  for (const [inner, candidates] of apart) {
    const setup = await setUp(inner, candidates, findings);
    if (setup.sources.base.length > 0) packages.push(setup);
  }

  const taken = [root, ...packages].flatMap(({ sources }) => [...sources.base, ...sources.dark]);
  const isUnread = (name: string): boolean => {
    const file = path.join(folder, name);
    return !taken.some(
      (source) =>
        source.file === file ||
        source.members.has(file) ||
        source.definitions.some(({ document }) => document.file === file),
    );
  };
  const themeModules = findPalettes(usage.code).filter(isUnread);
  const namedModules = usage.code
    .map(({ name }) => name)
    .filter((name) => TOKEN_MODULE.test(name) && isUnread(name));
  const strays =
    root.sources.base.length === 0
      ? [...sharedReadsIn(usage.code), ...undeclaredSassReadsIn(usage.code)]
      : [];
  const dependencies = [
    manifests.of(folder),
    ...usage.code.filter(({ name }) => hasStyles(name)).map((file) => file.package),
  ];

  return {
    ...root,
    codebase,
    files,
    packages,
    unreached: unreached
      .filter((inner) => !unreached.some((outer) => outer !== inner && isInside(outer, inner)))
      .map((inner) => relativePosix(folder, inner)),
    frameworks: frameworksAmong(dependenciesOf(readManifest(folder))),
    themeModules,
    modules: [...new Set([...themeModules, ...namedModules])],
    missingPackages: installed.missing,
    unreadThemes: libraries.unread,
    libraries: BUILT_IN_STACKS.among(
      [...new Set(dependencies)].flatMap((item) => item?.dependencies ?? []),
    ).flatMap(({ title, isThemeless }) => (isThemeless ? [] : title)),
    strayRead: amountsToTheme(strays) ? commonest(strays, ({ name }) => name) : undefined,
  };
}
