import * as z from 'zod';
import {
  groupBy,
  matchTokens,
  type Token,
  type TokenEntry,
  type TokenSet,
} from '../../src/engine/rule-api.js';

export const globs = z.array(z.string().min(1));

/** The option of every rule that can leave tokens out. */
export const ignoring = z.strictObject({ ignore: globs.default([]) });

/** An entry that gives its token's value. */
export type LiveEntry = TokenEntry & { readonly token: Token };

/** The value of each token in each theme that sets one. */
export function liveEntries(tokens: TokenSet, ignore: readonly string[] = []): LiveEntry[] {
  const isIgnored = matchTokens(ignore);
  return tokens
    .entries()
    .filter((entry): entry is LiveEntry => entry.token !== undefined && !isIgnored(entry.id));
}

/** Each token once: in the default theme, or else in the first that has it. */
export function mainEntries(tokens: TokenSet, ignore: readonly string[] = []): LiveEntry[] {
  return [...groupBy(liveEntries(tokens, ignore), ({ id }) => id).values()].flatMap(
    (entries) => entries.find(({ theme }) => theme === 'default') ?? entries.slice(0, 1),
  );
}

/** ` in the theme dark`, or nothing for the default theme. */
export function inTheme({ theme }: Pick<TokenEntry, 'theme'>): string {
  return theme === 'default' ? '' : ` in the theme ${theme}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listAll(items: readonly string[]): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}`;
}
