import { splitWords } from '../../text/words.js';
import type { Category, Surface } from '../../values/roles.js';
import { PAINT_WORDS } from '../vocabulary.js';

/** `null` says that the words name something that no rule covers, such as a breakpoint. */
type Row = readonly [pattern: RegExp, category: Category | null];

/** A pattern that matches whole words in a name whose words are joined by spaces. */
function saying(...phrases: string[]): RegExp {
  return new RegExp(phrases.map((phrase) => `(?=.*(?:^| )(?:${phrase})(?: |$))`).join(''), 'y');
}

const LINE_HEIGHT: Row = [saying('line ?heights?|leading|lh'), 'lineHeights'];
const TEXT = 'text|type|heading|headline|body|title|subtitle|label|caption|detail|code|display';

/** The first row that matches decides, so narrower phrases come first. */
const LENGTH_ROWS: readonly Row[] = [
  // Other lengths are multiples of such a one, and none is the thing itself.
  [/(?:.* )?(?:factor|multiplier)$/y, null],
  [saying('letter ?spacings?|tracking|kerning'), 'letterSpacings'],
  [saying('padding|paddings|margins?|gaps?|gutters?'), 'spacing'],
  LINE_HEIGHT,
  [saying('(?:border)?radius|radii|round(?:ed|ing|ness)?|corners?'), 'borderRadius'],
  [saying('shadows?|elevation|depth|(?:word|paragraph) (?:spacing|indent)'), null],
  [saying('blurs?'), 'blurs'],
  [saying('spaces?|spacings?|spacers?|inset|\\w+ to \\w+'), 'spacing'],
  [saying('font ?sizes?|fs|type ?scale'), 'fontSizes'],
  [saying('offset|indent|underline'), null],
  [saying('borders?|borderwidths?|strokes?|outline|ring|thickness|hairline'), 'borderWidths'],
  [saying('widths?|heights?|icons?|field|area|box|input'), null],
  [saying('fonts?|typography'), 'fontSizes'],
  [saying(TEXT, 'sizes?|scale'), 'fontSizes'],
  [/(?:\w+ )?text /y, 'fontSizes'],
  [saying('sizes?|sizing|breakpoints?|screens?|viewport|containers?|perspective|columns?'), null],
];

/** A word for a count or a ratio, unless a word for a length comes after it. */
const UNITLESS =
  /(?:^| )(?:columns|rows|count|span|ratio|factor|multiplier|invert|grow|shrink)(?= |$)(?!.* (?:size|width|height|gap|gutter|padding|margin|spac))/;

const NUMBER_ROWS: readonly Row[] = [
  [saying('opacity|opacities|alpha|transparency'), 'opacity'],
  LINE_HEIGHT,
  [saying('z|z ?ind(?:ex|exes|ices)|layers?|stacking'), 'zIndex'],
  [saying('(?:font)?weights?'), 'fontWeights'],
];

const ROWS_BY_TYPE: ReadonlyMap<string, readonly Row[]> = new Map([
  ['dimension', LENGTH_ROWS],
  ['number', NUMBER_ROWS],
  ['shadow', [[saying('(?:text|drop) shadow'), null] as Row]],
  ['border', [[saying('outlines?|focus ring'), 'outlines'] as Row]],
  ['string', [[saying('animate|animations?'), 'animations'] as Row]],
  ['animation', [[/(?:)/y, 'animations'] as Row]],
]);

const CATEGORY_BY_TYPE: ReadonlyMap<string, Category> = new Map([
  ['color', 'colors'],
  ['duration', 'durations'],
  ['cubicBezier', 'easings'],
  ['easing', 'easings'],
  ['fontFamily', 'fonts'],
  ['font', 'fonts'],
  ['fontWeight', 'fontWeights'],
  ['shadow', 'shadows'],
  ['elevation', 'shadows'],
  ['opacity', 'opacity'],
  ['z-index', 'zIndex'],
  ['line-height', 'lineHeights'],
]);

const SURFACE_WORDS = new Map(
  [...PAINT_WORDS].filter((entry): entry is [string, Surface] =>
    /^(?:text|background|border)$/.test(entry[1]),
  ),
);

/**
 * The category that a token's type and path tell of: `null` if they tell of something that no
 * rule covers, and nothing if they tell nothing.
 */
export function inferCategory(
  path: readonly string[],
  type: string | undefined,
): Category | null | undefined {
  const rows = ROWS_BY_TYPE.get(type ?? '');
  const name = rows ? splitWords(path.join(' ')).join(' ') : '';
  const row = rows?.find(([pattern]) => name.search(pattern) === 0);
  return row ? row[1] : CATEGORY_BY_TYPE.get(type ?? '');
}

/** As `inferCategory` for a dimension, but for a bare number, which may be no length at all. */
export function inferCategoryOfBareLength(path: readonly string[]): Category | null | undefined {
  return UNITLESS.test(splitWords(path.join(' ')).join(' '))
    ? undefined
    : inferCategory(path, 'dimension');
}

/** What a colour's name says that it paints. The last word that says so counts. */
export function inferSurface(path: readonly string[]): Surface | undefined {
  const name = splitWords(path.join(' '))
    .join(' ')
    .replace(/\btext (?:field|input|area|box)\b/, '');
  // In `on-surface` the word after "on" is what lies beneath.
  const [own = '', beneath] = name.split(/(?:^| )on /);
  const word = own.split(' ').findLast((candidate) => SURFACE_WORDS.has(candidate));
  return SURFACE_WORDS.get(word ?? '') ?? (beneath === undefined ? undefined : 'text');
}
