import { memoised } from '../../data/memoised.js';
import { placeOf } from '../../meaning/place.js';
import { namesOf, preludesOf } from '../../parsers/site.js';
import { splitWords } from '../../text/words.js';
import { DEFAULT_THEME } from '../../tokens/token-set.js';
import { isBlackOrWhite, isSrgbNotation, parseColor } from '../../values/color.js';
import { contrastRatio, MINIMUM_CONTRAST } from '../../values/contrast.js';
import { hooksOf, speaksOfTheme } from '../../values/selectors.js';
import type { Attempt, Check } from '../attempt.js';

/** The file or its folder is named for a theme: `button.dark.css`, `themes/ocean/nav.css`. */
const isThemeFile = memoised(
  (path) =>
    speaksOfTheme(path.split('/').slice(-2).join(' ')) || /(?:^|\/)(?:themes|skins)\//.test(path),
);

const KNOB = /^(?:knob|thumb|handle?|dot)$/;

const wordsOfTheme = memoised((theme) => splitWords(theme).join());
const wordsOfHook = memoised((hook) =>
  splitWords(hook.replace(/^\[[^=]*=/, ''))
    .filter((word) => !/^(?:theme|mode|is)$/.test(word))
    .join(),
);

function isForOneTheme({ file, site, part }: Attempt): boolean {
  if (part.isForOneTheme === true || isThemeFile(file.path)) return true;
  const { themes, themeValues } = file.tokens;
  const namesTheme = (hook: string): boolean =>
    themes.slice(1).some((theme) => wordsOfTheme(theme) === wordsOfHook(hook));
  return preludesOf(site.block)
    .flatMap(hooksOf)
    .some((hook) => themeValues.hooks.has(hook) || namesTheme(hook));
}

export const forEveryTheme: Check = {
  name: 'for-every-theme',
  isDoubt: true,
  objection: (attempt) =>
    attempt.token &&
    !(attempt.grounds && attempt.part.scheme) &&
    attempt.file.tokens.variesByTheme(attempt.token) &&
    isForOneTheme(attempt) &&
    'The token changes with the theme, and this style is for one theme, so check before you use it.',
};

/** A scanner needs dark on light, whatever the theme. */
export const notScanned: Check = {
  name: 'not-scanned',
  isDoubt: true,
  objection: ({ token, file, site }) =>
    token?.type === 'color' &&
    file.tokens.variesByTheme(token) &&
    splitWords(preludesOf(site.block).join(' ')).some((word) =>
      /^(?:qr(?:code)?|barcode)$/.test(word),
    ) &&
    'The token changes with the theme, and a code that is scanned has to keep its colours.',
};

/** The knob of a switch lies on its track and not on the page, and mostly stays white in the dark. */
export const notAKnob: Check = {
  name: 'not-a-knob',
  isDoubt: true,
  objection: ({ token, file, site, part, grounds }) =>
    token !== undefined &&
    !grounds &&
    part.surface === 'background' &&
    isBlackOrWhite(part.text) &&
    file.tokens.variesByTheme(token) &&
    !file.meaning.of(token).words.some((word) => KNOB.test(word)) &&
    [...placeOf(namesOf(site), file.context).subject].some((word) => KNOB.test(word)) &&
    'The token changes with the theme, and a knob or a dot often should not. Use it only if this should change too.',
};

export const pairFollowsTheme: Check = {
  name: 'pair-follows-theme',
  isDoubt: true,
  objection: (attempt) =>
    attempt.token &&
    attempt.site.traits.includes('beside-fixed-color') &&
    attempt.file.tokens.variesByTheme(attempt.token) &&
    !(attempt.grounds === 'twin' || (attempt.grounds === 'answer' && staysReadable(attempt))) &&
    'The token changes with the theme, and the colour that it is seen with does not. Change both, or neither.',
};

/** Either the colour that it is seen with has an answer too, or the two stay apart in every theme. */
function staysReadable({ token, site: { partner }, file: { tokens, meaning } }: Attempt): boolean {
  if (!token || !partner) return false;
  const answer = meaning.answers.to({ category: 'colors', ...partner });
  if (answer?.token !== undefined) return true;

  const fixed = parseColor(partner.css);
  return [token.css, ...tokens.changesOf(token).values()].every((css) => {
    const own = parseColor(css ?? '');
    return own && fixed && contrastRatio(own, fixed) >= MINIMUM_CONTRAST.large.aa;
  });
}

/** In a picker, `red` is the colour on offer. */
export const notOnOffer: Check = {
  name: 'not-on-offer',
  isDoubt: true,
  objection: ({ part, file, site }) =>
    part.surface === 'background' &&
    /^(?!white|black)[a-z]+$/i.test(part.text) &&
    /swatch|colou?r.?picker/i.test([file.path, ...preludesOf(site.block)].join(' ')) &&
    'This may be a sample of that very colour, so check before you use it.',
};

export const namedForThis: Check = {
  name: 'named-for-this',
  isDoubt: true,
  objection({ token, file, part, site, grounds, declaration: { property } }) {
    if (!token || grounds === 'answer' || !file.tokens.variesByTheme(token)) return undefined;
    const { themes } = file.meaning;
    const kept = grounds === 'twin' ? [themes.of('light'), themes.of('dark')] : [themes.at(part)];
    const change = [...file.tokens.changesOf(token), [DEFAULT_THEME, token.css] as const].find(
      ([name]) => !kept.includes(name),
    );
    if (!change) return undefined;
    const place = placeOf(namesOf(site), file.context);
    const use = { role: part.role, surface: part.surface, property, place };
    if (file.meaning.namesPurpose(token, use) || file.meaning.isDecided(token, use))
      return undefined;
    const [theme, css] = change;
    return `In the theme ${theme} the token is ${css ?? 'not set'}, and its name does not say that it is meant for this. Use it only if this should change too.`;
  },
};

export const constantValue: Check = {
  name: 'constant-value',
  isDoubt: true,
  objection: ({ token }) =>
    token?.responsive &&
    'Its value changes with a media query or the like, so check before you use it.',
};

export const knownUnit: Check = {
  name: 'known-unit',
  isDoubt: true,
  objection: ({ token }) =>
    token?.hasGuessedUnit &&
    'Its source gives no unit, so check what your build makes of it before you use it.',
};

export const sameBlend: Check = {
  name: 'same-blend',
  isDoubt: true,
  objection: ({ part, token }) =>
    part.whole?.role === 'gradient' &&
    isSrgbNotation(part.text) !== isSrgbNotation(token?.css ?? part.text) &&
    'Its colour space would change how the gradient blends, so check before you use it.',
};
