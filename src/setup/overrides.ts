import { textOrNothing } from '../config/text-file.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { roleOfType } from '../tokens/resolve/value-key.js';
import { measure } from '../values/measure.js';
import { selectsTheme } from '../values/selectors.js';
import type { Subject } from './check.js';
import { conditionOn, reachOf, startsPages } from './loads/reach.js';
import { Settings, type Setting } from './root-styles.js';
import { useOf } from './sheet-use.js';
import { tokenSheetsOf } from './token-sheets.js';

/** The declarations that every page gets, and that give tokens values which no source has. */
export async function findOverrides(subject: Subject): Promise<Setting[]> {
  const { config, scope, codebase } = subject;
  const { tokens, tokenFiles, directory, outputPaths } = config;
  const setsToken = (file: string): boolean =>
    textOrNothing(file)
      .match(/--[\w-]+(?=\s*:)/g)
      ?.some((name) => tokens.variables().has(name)) ?? false;
  const suspects = (await codebase.filesIn(directory)).filter(
    ({ file, standing }) =>
      standing === 'source' &&
      scope.matches(file) &&
      !tokenFiles.has(file) &&
      !outputPaths.includes(file) &&
      setsToken(file) &&
      isOnEveryPage(file, subject),
  );

  const settings = new Settings();
  const declared = await Promise.all(suspects.map(({ file }) => settings.in(file)));
  return declared.flat().filter((setting) => isUnknownValue(setting, tokens));
}

function isOnEveryPage(file: string, { config, code, codebase }: Subject): boolean {
  const reach = reachOf(file, codebase);
  const sheet = { file, variables: new Set<string>() };
  return (
    reach.extent === 'everywhere' &&
    conditionOn(file, codebase) !== 'print' &&
    reach.entries.some((entry) => startsPages(entry, codebase)) &&
    useOf(sheet, tokenSheetsOf(config.tokens), code, codebase).state === 'loaded'
  );
}

function isUnknownValue(setting: Setting, tokens: LoadedTokens): boolean {
  const { property, value, element, isPlain, selectors, queries } = setting;
  const token = property.startsWith('--') ? tokens.byVariable(property) : undefined;
  if (!token?.css || !tokens.get(token.id) || /[$@]|#\{/.test(value)) return false;

  const isOnTop =
    element !== undefined || selectors.every((selector) => /^[.[]\S*$/.test(selector));
  const isThemed =
    isOnTop && [...selectors, ...queries].some((text) => /dark/i.test(text) && selectsTheme(text));
  if (isThemed ? tokens.variesByTheme(token) : !(isPlain && element)) return false;

  const keyOf = (css: string): string =>
    measure(roleOfType(token.type), css, tokens.remSize)?.key ?? css;
  const alias = /^var\(\s*(--[\w-]+)\s*\)$/.exec(value)?.[1];
  const resolved = alias === undefined ? value : (tokens.byVariable(alias)?.css ?? value);
  return value !== token.raw && keyOf(resolved) !== keyOf(token.css);
}
