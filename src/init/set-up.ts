import path from 'node:path';
import { isInside, matchFiles, relativePosix } from '../config/files/file-globs.js';
import type { CodeFile } from '../setup/code.js';
import type { Codebase } from '../setup/codebase.js';
import { isTrial, type ProjectFile } from '../setup/inventory.js';
import { findRootSize, type FoundRootSize } from '../setup/root-size/find.js';
import { type TokenHost, isScript, isStylesheet } from '../tokens/read/carriers/open.js';
import { findAddOns } from './add-ons.js';
import type { Candidate, LibraryUse } from './candidates.js';
import { chooseKinds } from './choose-kinds.js';
import { chooseSources, findGenerated, type Sources } from './choose-sources.js';
import { findDescriptions } from './descriptions.js';
import { asGlob, findIgnored, findMisnamed, findSelfContained } from './ignored.js';
import { findUnloaded, isDarkSkinInEffect } from './loaded-sheets.js';
import { findCompilerSource } from './compiler.js';
import type { Usage } from './usage.js';

/** What one config needs to know. Names are from its folder. */
export interface Setup {
  readonly folder: string;
  readonly sources: Sources;
  /** The stylesheets of variables that no page loads, or only a few. */
  readonly unloaded: readonly Candidate[];
  /** The stylesheets that were built from the sources. */
  readonly generated: readonly Candidate[];
  readonly rootFontSize: FoundRootSize | undefined;
  /** Globs of what is not worth linting. */
  readonly ignored: readonly string[];
  /** Globs of the application's own files that would pass for vendored. */
  readonly misnamed: readonly string[];
  /** The files that the config is to lint. */
  readonly code: readonly CodeFile[];
}

/** What is known of the whole project. */
interface Findings {
  readonly root: string;
  readonly codebase: Codebase;
  readonly files: readonly ProjectFile[];
  readonly usage: Usage;
  /** The stylesheets of custom properties, also those that a build has written. */
  readonly sheets: readonly Candidate[];
  readonly libraries: readonly Candidate[];
  readonly host: TokenHost;
  readonly unreached: readonly string[];
  /** The folders that have a setup of their own. */
  readonly apart: readonly string[];
}

/** Chooses the tokens of one config among some candidates, and what it is to lint. */
export async function setUp(
  folder: string,
  candidates: readonly Candidate[],
  { root, codebase, files, usage, sheets, libraries, host, unreached, apart }: Findings,
): Promise<Setup> {
  const isOwn = ({ file }: ProjectFile): boolean =>
    isInside(folder, file) &&
    !apart.some((inner) => inner !== folder && isInside(folder, inner) && isInside(inner, file));
  const code = usage.code.filter(
    (item) =>
      isOwn(item) && !isTrial(item.name) && !unreached.some((inner) => isInside(inner, item.file)),
  );

  const pool = candidates.filter(({ library }) => !library);
  const themes = librariesFor(folder, libraries, code);
  const unloaded = findUnloaded(pool, code, codebase);
  const loaded = pool.filter((candidate) => !unloaded.includes(candidate));
  const descriptions = findDescriptions(loaded, usage, () =>
    [...themes, ...findCompilerSource(usage.compiler, usage.code.filter(isOwn), [], host)].some(
      ({ library, file }) => (library ? library.theme.length > 0 : isScript(file)),
    ),
  );
  const best = chooseKinds(
    loaded.filter((candidate) => !descriptions.includes(candidate)),
    usage,
  );
  const data = best.filter(({ kind }) => kind === 'data');
  const generated = data.length > 0 ? await findGenerated(chooseSources(data), sheets, host) : [];
  const ownSheets = best.filter(({ isInstalled }) => !isInstalled);
  const skins = ownSheets.filter((item) => isDarkSkinInEffect(item, codebase));
  const addOns = (ownSheets.length > 1 ? findAddOns(ownSheets, usage) : []).filter(
    (item) => !skins.includes(item),
  );
  const {
    base: main,
    dark,
    leftOut,
  } = chooseSources(
    best.filter((candidate) => !addOns.includes(candidate) && !skins.includes(candidate)),
  );
  const base = [...main, ...skins];

  const compiled = findCompilerSource(usage.compiler, usage.code.filter(isOwn), base, host);

  // The values of a skin or of another palette are definitions, like those of the tokens.
  const isLeft = (item: Candidate): boolean =>
    [...leftOut, ...addOns, ...unloaded].includes(item) ||
    (item.isOnlyVariables === true && !best.includes(item));
  const definers = pool.filter(
    (item) =>
      !compiled.some(({ file }) => file === item.file) &&
      isLeft(item) &&
      !item.isInstalled &&
      isStylesheet(item.file) &&
      isInside(folder, item.file),
  );

  const renamed = <Item extends ProjectFile>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, name: relativePosix(folder, path.resolve(root, item.name)) }));
  const inside = renamed(files.filter(({ file }) => isInside(folder, file)));
  const ignored = [
    ...new Set([
      ...(await findIgnored(inside, codebase, host)),
      ...[
        ...renamed(definers).map(({ name }) => name),
        ...findSelfContained(inside, [...base, ...dark]),
      ].map(asGlob),
      ...renamed(base).flatMap(({ name, isAmongStyles }) =>
        isAmongStyles ? `!./${asGlob(name)}` : [],
      ),
    ]),
  ];
  const isIgnored = matchFiles(ignored);
  const linted = renamed(code).filter(({ name }) => !isIgnored(name));
  return {
    folder,
    sources: {
      base: [...themes, ...renamed([...base, ...compiled])],
      dark: renamed(dark),
      leftOut: renamed([...leftOut, ...addOns, ...descriptions]),
    },
    unloaded: renamed(unloaded),
    generated: renamed(generated),
    rootFontSize: await findRootSize(
      [...linted, ...base].map(({ file }) => file),
      codebase,
    ),
    ignored,
    misnamed: findMisnamed(inside),
    code: linted.filter(({ file }) => ![...base, ...dark].some((source) => source.file === file)),
  };
}

/** Of each library that some code takes in, the folder's own reading, or else the root's. */
function librariesFor(
  folder: string,
  all: readonly Candidate[],
  code: readonly CodeFile[],
): Candidate[] {
  const isUsed = ({ mention, theme, packages }: LibraryUse): boolean =>
    code.some(
      ({ text, file, package: own }) =>
        mention.test(text) ||
        theme.includes(file) ||
        own?.dependencies.some((name) => packages.test(name)),
    );
  const fitting = all.filter(
    ({ library }) => library && isInside(library.folder, folder) && isUsed(library),
  );
  return [...new Map(fitting.map((item) => [item.library?.name, item])).values()];
}
