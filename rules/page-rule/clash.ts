import {
  DEFAULT_THEME,
  type RuleContext,
  type Token,
  type TokenSet,
} from '../../src/engine/rule-api.js';
import type { Paint } from './paints.js';
import type { Pair } from './pairs.js';
import { READABLE, readingsOf, type Reading } from './readability.js';

/** A fixed colour and a themed one that some theme, but not each, makes unreadable. */
export interface Clash {
  readonly pair: Pair;
  readonly fixed: Paint;
  readonly themed: Paint & { readonly token: Token };
  readonly worst: Reading;
  readonly best: Reading;
  /** Whether it may be meant, or its theme may be that of a part of the page. */
  readonly isDoubtful: boolean;
}

/** Down to this, text that is faint in the theme that its author was looking at may be meant so. */
const FAINT = 2;

export function clashOf(pair: Pair, { tokens, meaning }: RuleContext): Clash | undefined {
  const [text, background] = [pair.text, pair.background].map(({ css, token }) => css ?? token);
  const isThemed = (paint: Paint): paint is Clash['themed'] =>
    paint.token !== undefined && tokens.variesByTheme(paint.token);
  const themed = [pair.text, pair.background].find(isThemed);
  const fixed = [pair.text, pair.background].find((paint) => !isThemed(paint));
  if (!text || !background || !themed || !fixed) return undefined;

  const all = readingsOf({ text, background }, tokens).filter(
    ({ theme }) => theme !== DEFAULT_THEME || !isDefaultOverridden(themed.token, tokens),
  );
  const ofPages = all.filter(({ theme }) => isThemeOfPages(theme, tokens));
  const readings = [ofPages, all].find(
    (list) =>
      list.some(({ ratio }) => ratio < READABLE) && list.some(({ ratio }) => ratio >= READABLE),
  );
  const [worst, best] = [readings?.[0], readings?.at(-1)];
  if (!worst || !best) return undefined;

  const mayBeMeant = worst.theme === meaning.themes.primary && worst.ratio >= FAINT;
  // Two of the team's own tokens that are faint together are for the audit of its tokens.
  if (mayBeMeant && fixed.token && !fixed.token.isBuiltIn) return undefined;
  return { pair, fixed, themed, worst, best, isDoubtful: mayBeMeant || readings !== ofPages };
}

/** Where both schemes have a value of their own, the default one may never be shown. */
function isDefaultOverridden(token: Token, tokens: TokenSet): boolean {
  return ['light', 'dark'].every((theme) => tokens.changesOf(token).has(theme));
}

/** A selector that sets a few variables reads as a theme too, but may be a variant of one component. */
function isThemeOfPages(theme: string, tokens: TokenSet): boolean {
  if (theme === DEFAULT_THEME || theme === 'light' || theme === 'dark') return true;
  const themed = tokens.index('colors').tokens.filter((token) => tokens.variesByTheme(token));
  return themed.filter((token) => tokens.changesOf(token).has(theme)).length * 2 >= themed.length;
}
