import { readdirSync } from 'node:fs';
import path from 'node:path';
import { type Config, CONFIG_VERSION } from '../config/config.js';
import { relativePosix } from '../config/files/file-globs.js';
import { groupBy } from '../data/group-by.js';
import type { Meaning } from '../meaning/meaning.js';
import { isHueWord } from '../meaning/vocabulary.js';
import { splitWords } from '../text/words.js';
import { isScript } from '../tokens/read/carriers/open.js';
import type { Token } from '../tokens/token.js';
import { BROWSER_FONT_SIZE } from '../values/quantity.js';
import type { Candidate, LibraryUse } from './candidates.js';
import { asGlob } from './ignored.js';
import { findPrimaryTheme } from './primary-theme.js';
import type { Setup } from './set-up.js';
import type { Survey } from './survey.js';

const GLOB_SYNTAX = /[*?()[\]{}!+@]/;

const STEP_WORD = /^(?:\d+|dark|light)$/;

/** The config that a survey calls for. Keys with nothing to say are `undefined`. */
export function draftConfig({
  sources,
  generated,
  rootFontSize,
  ...setup
}: Setup & Partial<Survey>): Config {
  const ignored = [
    ...setup.ignored,
    ...(setup.unreached ?? []).map((name) => `${asGlob(name)}/**`),
  ];
  const config = {
    version: CONFIG_VERSION,
    tokens: [
      ...sources.base.flatMap(({ library }) =>
        library ? toLibraryEntry(library, setup.folder) : [],
      ),
      ...toEntries(sources.base.filter(({ library }) => !library)),
    ],
    themes: sources.dark.length > 0 ? { dark: toEntries(sources.dark) } : undefined,
    references: generated.length > 0 ? { css: { from: toPatterns(generated) } } : undefined,
    rootFontSize: rootFontSize?.size === BROWSER_FONT_SIZE ? undefined : rootFontSize?.size,
    platforms: setup.misnamed.length > 0 ? { web: setup.misnamed } : undefined,
    ignoreFiles: ignored.length > 0 ? ignored : undefined,
    extends: ['recommended'],
  };
  return config as Config;
}

function toLibraryEntry({ name, theme, from }: LibraryUse, folder: string): object {
  const files = theme.map((file) => relativePosix(folder, file));
  return {
    library: name,
    ...(files.length > 0 && { theme: files }),
    ...(from !== undefined && { from: relativePosix(folder, from) }),
  };
}

/** A module is listed so that it is read, and never run. */
function toEntries(candidates: readonly Candidate[]): (string | { script: string })[] {
  const scripts = candidates.filter(({ file }) => isScript(file));
  const others = candidates.filter((candidate) => !scripts.includes(candidate));
  return [...toPatterns(others), ...scripts.map(({ name }) => ({ script: name }))];
}

/** Where all the files of a kind in a folder are taken, a glob takes in those added later too. */
function toPatterns(candidates: readonly Candidate[]): string[] {
  const groups = groupBy(candidates, ({ name }) =>
    path.posix.join(path.posix.dirname(name), `*${path.extname(name)}`),
  );
  return [...groups].flatMap(([glob, members]) => {
    const [{ file } = { file: '' }] = members;
    const alike = readdirSync(path.dirname(file)).filter(
      (name) => path.extname(name) === path.extname(file),
    );
    const folder = path.posix.dirname(glob);
    const isPlain = folder !== '.' && !GLOB_SYNTAX.test(folder.replace('/@', '/'));
    return isPlain && members.length > 1 && members.length === alike.length
      ? glob
      : members.map(({ name }) => name);
  });
}

/** Adds what only the loaded tokens tell: the primary theme, and the rules that no preset has. */
export function completeConfig(config: Config, meaning: Meaning, { code }: Setup): Config {
  const { tokens, themes } = meaning;
  const hasOwnColors = tokens.index('colors').tokens.some(isNamedClassColor);
  const hasPalette = tokens.index('colors').tokens.some(({ isBuiltIn }) => isBuiltIn);
  const hasThemedColors = tokens
    .index('colors')
    .tokens.some((token) => tokens.variesByTheme(token));
  const hasSchemes = themes.of('light') !== undefined && themes.of('dark') !== undefined;
  const noPalette = hasSchemes ? (['warn', { blackAndWhite: true }] as const) : 'warn';
  return {
    ...config,
    primaryTheme: hasSchemes ? findPrimaryTheme(code, meaning) : undefined,
    rules: {
      'design-token/no-undefined': 'error',
      ...(hasThemedColors && { 'design-token/theme-contrast': 'error' }),
      ...(hasOwnColors && hasPalette && { 'design-token/no-palette': noPalette }),
    },
  };
}

/** A theme that only adds steps such as `gray-850` extends the palette, and offers nothing in its place. */
function isNamedClassColor({ isBuiltIn, references: { tailwind, library } }: Token): boolean {
  if (isBuiltIn) return false;
  if (!tailwind) return library?.replacesArbitraryClasses === true;
  return !splitWords(tailwind.key).every((word) => isHueWord(word) || STEP_WORD.test(word));
}
