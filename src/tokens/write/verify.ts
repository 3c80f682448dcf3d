import { measure } from '../../values/measure.js';
import { ROLE_NOUNS, generalRole, type Category } from '../../values/roles.js';
import type { LoadedTokens } from '../loaded-tokens.js';
import { DEFAULT_THEME } from '../token-set.js';
import type { Token } from '../token.js';
import { isOfCategory, type Wish } from './models.js';
import { findUnbuilt } from './new-path.js';
import { BY_HAND, Refusal } from './refusal.js';

export function findNamed(name: string, tokens: LoadedTokens): Token | undefined {
  return tokens.get(name) ?? tokens.byVariable(name) ?? findUnbuilt(name, tokens);
}

export function hasValue(
  token: Token | undefined,
  { css, category }: { css: string; category: Category },
  { remSize }: LoadedTokens,
): boolean {
  const keyOf = (text: string): string =>
    measure(generalRole(category), text, remSize)?.key ?? text;
  return keyOf(token?.css ?? '') === keyOf(css);
}

/** @throws {Refusal} unless the wish is all that has changed. */
export function verify(wish: Wish, before: LoadedTokens, after: LoadedTokens): void {
  const { name, category, values } = wish;
  const token = findNamed(name, after);
  if (!token) throw new Refusal(`it would not be read back under that name. ${BY_HAND}`);
  if (!isOfCategory(token, category))
    throw new Refusal(
      `it would not be read as a ${ROLE_NOUNS[category]} token. Give it a name that says what it is for, or list it under "categories.${category}".`,
    );

  for (const theme of before.themes) {
    const css = values.get(theme) ?? values.get(DEFAULT_THEME) ?? '';
    if (!hasValue(after.get(token.id, theme), { css, category }, after))
      throw new Refusal(`it would not be ${css} in the theme "${theme}". ${BY_HAND}`);
    const changed = before
      .all(theme)
      .find((other) => after.get(other.id, theme)?.css !== other.css);
    if (changed) throw new Refusal(`it would change ${changed.id}. Choose another name.`);
  }
  if (after.problems().length > before.problems().length)
    throw new Refusal('it would clash with another token. Choose another name.');
}
