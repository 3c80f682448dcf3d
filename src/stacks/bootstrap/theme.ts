import path from 'node:path';
import type {
  InstalledPackage,
  LibraryTheme,
  ThemeProject,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { withPageOverrides } from '../shared/page-overrides.js';
import { withPlainColorsSuggested } from '../shared/plain-colors.js';
import { Compilation, compileEntries, type Scope } from '../shared/sass/compilation.js';
import { unreadTheme } from '../shared/unread-theme.js';
import { buildOf, type Build } from './build.js';
import { DIALECT } from './dialect.js';
import { setsTheme, stylesheetsIn } from './loading.js';
import { tokensOf, type Builds } from './tokens.js';

const ANY_VARIABLE = /^--bs-/;

export const theme: ThemeReader = { isSetIn: setsTheme, read };

async function read(project: ThemeProject): Promise<LibraryTheme> {
  const major = project.majorOf('bootstrap');
  if (major !== undefined && major !== 4 && major !== 5)
    return unreadTheme('Of Bootstrap only versions 4 and 5 are read', ANY_VARIABLE);
  const bootstrap = project.installed('bootstrap');
  if (!bootstrap) {
    const lost = 'only the variables that you set yourself are known';
    return { ...notInstalled('Bootstrap', lost), otherVariables: ANY_VARIABLE };
  }
  const main = await bootstrap.file('scss/bootstrap.scss');
  const standard = main && buildOf(await new Compilation(project, DIALECT).read(main));
  if (!standard) return unreadTheme('The installed Bootstrap has no Sass sources', ANY_VARIABLE);

  const compilations = await compileEntries(project, DIALECT);
  const builds = await buildsOf(compilations, standard, project);
  const { prefix } = builds.onPage ?? standard;
  const tokens = withPageOverrides(tokensOf(builds, project), compilations, {
    project,
    prefix: prefix === '--' ? '--bs-' : prefix,
  });
  const doubted = builds.doubt ?? 'Some of Bootstrap’s variables are not worked out for certain.';
  return {
    tokens: withPlainColorsSuggested(tokens),
    otherVariables: builds.doubt ? ANY_VARIABLE : await otherVariablesOf(bootstrap, prefix),
    themeSelectors: ['[data-bs-theme=dark]'],
    unread: tokens.some(({ doubt }) => doubt) ? [`${doubted} They are suggested, and no fix.`] : [],
  };
}

async function buildsOf(
  compilations: readonly Compilation[],
  standard: Build,
  project: ThemeProject,
): Promise<Builds> {
  const all = compilations.map((compilation) => ({ compilation, build: buildOf(compilation) }));
  const whole = all.filter(({ build }) => build && build.light.size > 0);
  const first = whole[0] ?? all.find(({ build }) => build);
  const own = first?.build;

  const readyMade = project.files.flatMap(stylesheetsIn);
  const foreign = readyMade.find(({ isPackaged }) => !isPackaged);
  const isStandardOnPage = readyMade.length > 0 || !own;
  const skins = whole.slice(1).flatMap(({ build }) => build ?? []);
  const apart = all.filter(({ build }) => !build).map(({ compilation }) => compilation);

  return {
    standard,
    own,
    onPage: whole[0]?.build ?? (isStandardOnPage ? standard : undefined),
    skins: whole.length > 0 && readyMade.length > 0 ? [...skins, standard] : skins,
    guesses: first ? await guessesFor(first.compilation, apart, project) : [],
    doubt: [
      own?.missed && `Bootstrap’s variables may be set by "${own.missed}", which is not found.`,
      foreign && `Bootstrap’s variables may have other values in ${foreign.source}.`,
      !own && readyMade.length === 0 && 'Nothing is seen to load Bootstrap’s variables.',
    ].find((doubt) => typeof doubt === 'string'),
  };
}

/** A bundler, or a stylesheet that does not name Bootstrap, may put a file of variables first. */
async function guessesFor(
  { entry }: Compilation,
  apart: readonly Compilation[],
  project: ThemeProject,
): Promise<Builds['guesses']> {
  const file = project.files.find((item) => item.file === entry);
  const guesses = apart.map(async (other) => {
    const scope: Scope = new Map(other.scopes.get(other.entry));
    if (!file || scope.size === 0) return [];
    const build = buildOf(await new Compilation(project, DIALECT).read(file, scope));
    return build ? [{ file: path.basename(other.entry), build }] : [];
  });
  return (await Promise.all(guesses)).flat();
}

/** All that its stylesheet declares in components, or reads if a page sets it. */
async function otherVariablesOf(bootstrap: InstalledPackage, prefix: string): Promise<RegExp> {
  const sheet = await bootstrap.file('dist/css/bootstrap.css');
  if (!sheet) return ANY_VARIABLE;
  const names = new Set(sheet.text.match(/(?<=[\s(]--(?:bs-)?)(?!bs-)[a-z][\w-]*/g));
  return new RegExp(`^${prefix}(?:${[...names].join('|')})$`);
}
