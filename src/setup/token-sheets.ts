import { groupBy } from '../data/group-by.js';
import { STYLESHEET_FILE } from '../text/style-files.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';

/** A stylesheet, and the custom properties that fixes would rely on it for. */
export interface TokenSheet {
  readonly file: string;
  readonly variables: ReadonlySet<string>;
}

/** The stylesheets that give the tokens their custom properties in the default theme. */
export function tokenSheetsOf(tokens: LoadedTokens): TokenSheet[] {
  const declared = tokens
    .all()
    .filter(({ variable, isBuiltIn }) => variable !== null && !isBuiltIn);
  return Array.from(
    groupBy(declared, (token) => tokens.homes.fileOf(token, 'css') ?? ''),
    ([file, own]) => ({ file, variables: new Set(own.flatMap(({ variable }) => variable ?? [])) }),
  ).filter(({ file }) => STYLESHEET_FILE.test(file));
}
