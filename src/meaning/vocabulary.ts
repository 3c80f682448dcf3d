import { wordSet } from '../text/word-set.js';
import type { Category } from '../values/roles.js';

/** A word that others stand for. Each list has its usual spelling first. */
function synonyms(...lists: string[]): ReadonlyMap<string, string> {
  return new Map(
    lists.flatMap((list) => {
      const words = list.split(' ');
      return words.map((word) => [word, words[0] ?? word] as const);
    }),
  );
}

/** What a colour paints. */
export const PAINT_WORDS = synonyms(
  'text fg foreground font txt',
  'background backgrounds bg surface surfaces canvas backdrop scrim',
  'border borders stroke outline divider separator ring',
  'icon icons',
  'shadow shadows',
);

const SIZE = 'size sizes sizing';
const COLOR_ABROAD =
  'couleur couleurs kleur kleuren farbe farben colore colori colores cor farge farve färg kolor';
const COLOR = `color colors colour colours clr c palette fill ${COLOR_ABROAD} ${[...PAINT_WORDS.keys()].join(' ')}`;
const MOTION = 'motion transition animation animate ani';
const TYPE = 'font fonts text type typography';

/** The words that give each category. What stands before the last of them in a name is its owner. */
export const CATEGORY_WORDS: Readonly<Record<Category, ReadonlySet<string>>> = {
  colors: wordSet(COLOR),
  borderColors: wordSet(COLOR),
  spacing: wordSet(
    `space spaces spacing spacings spacer gap gaps gutter padding paddings margin margins inset offset row column ${SIZE}`,
  ),
  borderRadius: wordSet(`border radius radii round rounded corner corners shape ${SIZE}`),
  borderWidths: wordSet(`border borders stroke outline ring width widths thickness ${SIZE}`),
  shadows: wordSet('shadow shadows elevation depth'),
  blurs: wordSet('blur blurs'),
  opacity: wordSet('opacity alpha transparency'),
  outlines: wordSet('outline ring'),
  zIndex: wordSet('z zindex index layer layers'),
  durations: wordSet(`duration durations delay time speed ${MOTION}`),
  easings: wordSet(`easing easings ease timing function curve ${MOTION}`),
  animations: wordSet(MOTION),
  fonts: wordSet(`family families ${TYPE}`),
  fontSizes: wordSet(`fs ${SIZE} ${TYPE}`),
  fontWeights: wordSet(`weight weights fw ${TYPE}`),
  lineHeights: wordSet(`line height heights leading lh ${TYPE}`),
  letterSpacings: wordSet(`letter spacing tracking ${TYPE}`),
};

export const ANY_CATEGORY_WORD: ReadonlySet<string> = new Set(
  Object.values(CATEGORY_WORDS).flatMap((words) => [...words]),
);

/** The words of properties that tell tokens of one category apart. Those of a row exclude each other. */
export const PROPERTY_WORDS: readonly ReadonlySet<string>[] = [
  'padding margin gap inset',
  'block inline',
  'start end',
  'top right bottom left',
  'row column',
  'border outline',
  'transition animation',
  'duration delay',
].map(wordSet);

/** Other words for the axes of a box. */
export const AXIS_WORDS = synonyms(
  'block vertical v y top bottom',
  'inline horizontal h x left right',
);

export const STATE_WORDS = synonyms(
  'hover hovered hovering',
  'focus focused focusring',
  'active pressed press',
  'disabled',
  'selected checked current',
  'visited',
);

/** A colour named so means the same wherever it stands. */
export const BRAND_AND_STATUS_WORDS = wordSet(`
  brand primary secondary tertiary accent
  danger error critical destructive negative invalid severe
  warning warn caution attention
  success positive valid
  info informative information notice link
`);

export const HUE_WORDS = wordSet(`
  white black gray grey neutral slate zinc stone silver
  red orange amber yellow gold lime green emerald mint teal cyan aqua sky blue navy indigo violet
  purple fuchsia magenta pink rose coral brown
`);

export function isHueWord(word: string): boolean {
  return HUE_WORDS.has(word);
}

/** Other companies, as far as their names are no common words of an interface. */
export const COMPANY_WORDS = wordSet(`
  google gmail youtube facebook instagram whatsapp twitter bluesky bsky mastodon linkedin reddit
  tiktok pinterest tumblr snapchat telegram discord slack twitch spotify soundcloud lastfm vimeo
  github gitlab bitbucket microsoft paypal patreon kofi buymeacoffee opencollective producthunt
  hackernews dribbble behance figma dropbox wechat weibo alipay bilibili imdb tmdb trakt plex
`);

/** Words that grade or qualify a token, and name no part of an interface. */
const QUALIFIERS = wordSet(`
  base global core common shared status sys system ref semantic primitive alias theme app ui main site
  default normal regular standard rest static fixed fluid scale step level
  muted subtle subdued soft weak strong bold emphasis emphasized faint dim moderate inverse inverted
  invert on contrast high low higher lower highest lowest light lighter lightest dark darker darkest
  extra ultra super semi very most min max half quarter double full none alt
  xxxs xxs xs s sm m md l lg xl xxl xxxl tiny small smaller medium large larger big huge
  thin thick narrow wide tight loose compact dense condensed spacious slow fast quick short long
  top right bottom left start end block inline horizontal vertical x y inner outer
  transparent translucent solid raised sunken elevated mid slightly less more
  body heading headline display caption mono sans serif box drop
`);

/** The qualifiers that a selector has too, where a token that has them is meant. */
export const VARIANT_WORDS = wordSet(
  'xsmall small medium large xlarge inverse compact heading caption body mono icon',
);

/** Parts of an interface. One such word is enough to name an owner. */
export const COMPONENT_WORDS = wordSet(`
  accordion alert avatar badge banner breadcrumb button calendar card carousel chart checkbox chip
  dialog drawer dropdown editor field footer form header hero input list menu modal nav navbar
  navigation pagination panel pill popover popup progress radio scrollbar search select sidebar
  skeleton slider snackbar spinner stepper switch tab table tag textarea toast toggle toolbar
  tooltip tree control label code
`);

const SPELLINGS = synonyms('button btn', 'nav navigation', 'image img', 'dialog dlg');

/** One spelling for the singular, the plural and the usual short forms of a word. */
export function stemOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/(?<![siu])s$/, '') : word;
  return SPELLINGS.get(singular) ?? singular;
}

/** The layers that any scale of z-indexes has. Another word there names an owner. */
export const LAYER_WORDS = wordSet(
  'overlay sticky behind below above front back deep floating hide docked skip',
);

const SIZE_NAMES = wordSet(`
  none xxxs xxs xs s sm m md l lg xl xxl xxxl tiny small smaller medium large larger huge
  half quarter double base default normal
`);

/** A step of a scale: `500`, `2xl`, `a40`. */
export function isStep(word: string): boolean {
  return /^(?:[a-z]?\d+[a-z]{0,2}|x+(?:s|l|small|large))$/.test(word);
}

export function isSizeStep(word: string): boolean {
  return isStep(word) || SIZE_NAMES.has(word);
}

const COMMON_WORDS = [
  ANY_CATEGORY_WORD,
  QUALIFIERS,
  BRAND_AND_STATUS_WORDS,
  HUE_WORDS,
  STATE_WORDS,
];

/** Whether a word could be the name of a component or a feature. */
export function isSpecific(word: string): boolean {
  const bare = word.replace(/\d+$/, '');
  return bare.length > 1 && !isStep(word) && !COMMON_WORDS.some((words) => words.has(bare));
}
