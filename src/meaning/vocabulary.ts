import { wordSet } from '../text/word-set.js';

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

/** The other words that say which kind of value a token is. */
export const CATEGORY_WORDS = wordSet(`
  color colors colour colours clr c palette fill gradient
  space spaces spacing spacings spacer gap gaps gutter padding paddings margin margins inset offset
  size sizes sizing width widths height heights thickness
  radius radii rounded corner
  elevation blur opacity alpha
  z zindex index layer
  duration durations delay timing easing ease motion transition animation
  typography family weight weights leading tracking line letter
`);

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
  info informative information notice
`);

export const HUE_WORDS = wordSet(`
  white black gray grey neutral slate zinc stone silver
  red orange amber yellow gold lime green emerald mint teal cyan aqua sky blue navy indigo violet
  purple fuchsia magenta pink rose coral brown
`);

/** Words that grade or qualify a token, and name no part of an interface. */
export const QUALIFIERS = wordSet(`
  base global core common shared sys system ref semantic primitive alias theme app ui main site
  default normal regular standard rest static fixed fluid scale step level
  muted subtle subdued soft weak strong bold emphasis emphasized faint dim moderate inverse inverted
  invert on contrast high low higher lower highest lowest light lighter lightest dark darker darkest
  extra ultra super semi very most min max half quarter double full none alt
  xxxs xxs xs s sm m md l lg xl xxl xxxl tiny small smaller medium large larger big huge
  thin thick narrow wide tight loose compact dense condensed spacious slow fast quick short long
  top right bottom left start end block inline horizontal vertical x y inner outer
  transparent translucent solid raised sunken elevated
  body heading headline display caption mono sans serif box drop
`);

/** Parts of an interface. One such word is enough to name an owner. */
export const COMPONENT_WORDS = wordSet(`
  accordion alert avatar badge banner breadcrumb button calendar card carousel chart checkbox chip
  dialog drawer dropdown editor field footer form header hero input list menu modal nav navbar
  navigation pagination panel pill popover popup progress radio scrollbar search select sidebar
  skeleton slider snackbar spinner stepper switch tab table tag textarea toast toggle toolbar
  tooltip tree
`);

const SPELLINGS = synonyms('button btn', 'nav navigation', 'image img', 'dialog dlg');

/** One spelling for the singular, the plural and the usual short forms of a word. */
export function stemOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/(?<![siu])s$/, '') : word;
  return SPELLINGS.get(singular) ?? singular;
}

/** A step of a scale: `500`, `2xl`, `a40`. */
export function isStep(word: string): boolean {
  return /^(?:[a-z]?\d+[a-z]{0,2}|x+(?:s|l|small|large))$/.test(word);
}
