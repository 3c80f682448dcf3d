import path from 'node:path';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { roleOfType } from '../tokens/resolve/value-key.js';
import { measure } from '../values/measure.js';
import { selectsTheme } from '../values/selectors.js';
import type { Subject } from './check.js';
import { MODULE_FILE } from './loads/mentions.js';
import { conditionOn, reachOf, startsPages } from './loads/reach.js';
import { Settings, type Setting } from './root-styles.js';
import { useOf } from './sheet-use.js';
import { tokenSheetsOf } from './token-sheets.js';

/** A place that gives a token's variable another value. */
export type Override = Pick<Setting, 'file' | 'line' | 'property'>;

/** The declarations that every page gets, and that give tokens values which no source has. */
export async function findOverrides(subject: Subject): Promise<Override[]> {
  const { config, scope, codebase } = subject;
  const { tokens, tokenFiles, directory, outputPaths } = config;
  const setsToken = (file: string): boolean =>
    codebase.graph
      .textOf(file)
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

/** Pages that do not load the tokens may have variables of the same names for themselves. */
function isOnEveryPage(file: string, { config, code, codebase }: Subject): boolean {
  const sheets = tokenSheetsOf(config.tokens);
  const startsOf = (item: string): string[] => {
    const reach = reachOf(item, codebase);
    return (reach.extent === 'everywhere' ? reach.entries : [])
      .filter((entry) => startsPages(entry, codebase))
      .map((entry) =>
        MODULE_FILE.test(entry) ? (codebase.packages.of(path.dirname(entry))?.folder ?? '') : entry,
      );
  };
  const withTokens = new Set(sheets.flatMap((sheet) => startsOf(sheet.file)));
  return (
    startsOf(file).some((start) => withTokens.has(start)) &&
    conditionOn(file, codebase) !== 'print' &&
    useOf({ file, variables: new Set() }, sheets, code, codebase).state === 'loaded'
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
