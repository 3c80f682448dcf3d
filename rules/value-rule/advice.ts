import {
  adviseOn,
  clampToGamut,
  deltaE,
  parseColor,
  printRgb,
  type Finding,
  type Fix,
  type Token,
  type Wanted,
} from '../../src/engine/rule-api.js';
import { hasClassAt, isWithinReach } from './equal.js';
import { plain, type Offers } from './offers.js';
import { MAX_NAMED, showValue } from './wording.js';

/** A suggestion tells of this many themes. */
const THEMES_TOLD = 3;

export type Suggestions = NonNullable<Finding['suggestions']>;

/** The colours that could be meant by a literal, and that its place can name. In a class, those that have one are enough. */
export function adviceFor(offers: Offers, wanted?: readonly Wanted[]): Token[] {
  const { subject, context, use, theme } = offers;
  const all = adviseOn(wanted ?? [{ css: subject.part.text, theme }], use, context.meaning);
  // A modifier would thin a token that is translucent already.
  const hasModifier = /^\]?\/[\d[(]/.test(
    context.sourceText.slice(subject.part.range[1], subject.part.range[1] + 3),
  );
  const fits = (token: Token): boolean =>
    !hasModifier || parseColor(offers.cssOf(token))?.alpha === 1;
  const firstOf = (holds: (token: Token) => boolean): Token[] => {
    const kept: Token[] = [];
    for (const token of all) {
      if (kept.length === MAX_NAMED) break;
      const isAlias = kept.some(({ id, aliasOf }) => token.aliasOf === id || aliasOf === token.id);
      if (!isAlias && fits(token) && holds(token) && offers.isWorthNaming(plain(token)))
        kept.push(token);
    }
    return kept;
  };
  const hasClass = (token: Token): boolean => hasClassAt(token, subject);
  const own = firstOf((token) => !token.isBuiltIn && hasClass(token));
  if (own.length > 0 || subject.palette) return own;
  const classes = firstOf(hasClass);
  return classes.length > 0 ? classes : firstOf((token) => isWithinReach(token, subject));
}

export function describeAdvice(tokens: readonly Token[], offers: Offers): string | undefined {
  const named = tokens.map((token) => {
    const change = changeFrom(offers.subject.part.text, offers.cssOf(token));
    return `${offers.show(plain(token))} (${change})`;
  });
  return named.length > 0 ? `Likely meant: ${named.join(', ')}.` : undefined;
}

/** Each says what becomes of the colour in each theme. `darkCss` is what the dark one has now. */
export function suggestColors(
  tokens: readonly Token[],
  offers: Offers,
  { darkCss, withFix }: { darkCss?: string; withFix?: (fix: Fix) => readonly Fix[] } = {},
): Suggestions {
  const { tokens: all, meaning } = offers.context;
  const { text: css, scheme } = offers.subject.part;
  const dark = meaning.themes.of('dark');

  return tokens.flatMap((token) => {
    const rewrite = offers.rewrite(plain(token));
    if (!rewrite) return [];
    const isThemed = all.variesByTheme(token) && (darkCss !== undefined || !scheme);
    const others = isThemed ? [...all.changesOf(token).keys(), ...all.themes.slice(0, 1)] : [];
    const themes = [...new Set([offers.theme, ...others])];
    const changes = themes.slice(0, THEMES_TOLD).map((theme) => {
      const before = theme === dark ? (darkCss ?? css) : css;
      const change = changeFrom(before, offers.cssOf(token, theme));
      return themes.length > 1 ? `${change} in ${theme}` : change;
    });
    const more = themes.length > THEMES_TOLD ? ['others in the rest'] : [];
    return {
      desc: `Use ${rewrite.text}: ${[...changes, ...more].join('; ')}.`,
      fix: withFix?.(rewrite.fix) ?? rewrite.fix,
    };
  });
}

function changeFrom(before: string, after: string): string {
  const [from, to] = [parseColor(before), parseColor(after)];
  if (!from || !to) return showValue(after) || 'not set';
  if (printRgb(from) === printRgb(to)) return 'the same colour';
  const shown = /^(?:ok|color\(|l[ac])/.test(after) ? printRgb(clampToGamut(to, 'srgb')) : after;
  return from.alpha === to.alpha ? `${shown}, ΔE ${deltaE(from, to).toFixed(1)}` : shown;
}
