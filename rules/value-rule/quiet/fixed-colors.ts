import {
  COMPANY_WORDS,
  generalRole,
  isBlackOrWhite,
  isHueWord,
  lookOf,
  parseColor,
  splitWords,
  wordSet,
  type RuleContext,
} from '../../../src/engine/rule-api.js';
import type { Literal } from '../literal.js';
import type { Excuse } from './excuse.js';
import { isInPalette } from './palettes.js';

const ARTWORK = wordSet(
  'logo wordmark illustration artwork mascot confetti sparkle firework aurora rainbow',
);

const CHARTS = wordSet('chart echart rechart sparkline heatmap histogram treemap gauge legend');

const HIGHLIGHTERS = wordSet('hljs prism pygment shiki chroma codehilite syntax ansi xterm');
const SYNTAX_SELECTOR =
  /\.(?:token\.|tok-|mtk\d|ace_|pl-[a-z]{1,3}\b|highlight\s+\.[a-z][a-z\d]?\b)/;
/** CodeMirror has the same prefix for its frame, which ought to follow the theme. */
const SYNTAX_INK = /\.cm-(?!editor|content|gutter|line|panel|tooltip|placeholder|scroller)/;

const THEMES = wordSet('theme skin appearance scheme palette color colour');
const SAMPLES = wordSet('preview picker thumbnail sample');

const MEDIA = wordSet(`
  video player image photo picture thumbnail poster cover lightbox gallery carousel slideshow
  hero banner wallpaper media camera
`);

const PAPER_FILE = /(?:^|\/)(?:_?print|export)(?:[._-]?styles?)?(?:\/[^/]+)?\.(?:s?css|less)$/i;

/** A gradient with this many colours of its own is a picture. */
const PICTURE_STOPS = 3;

const PICTURE_SHADOWS = 16;

/** A variable that is named so defines a palette of its own. */
const PALETTE_STEP =
  /^(?:--|[$@])(?:\w+-)*?(?:gr[ae]y|red|orange|yellow|green|teal|cyan|blue|indigo|violet|purple|pink)-?\d+$/;

/** How much of a line before a literal may name it: a key, a tag, a test. */
const LEAD = 80;

/** The stems of the names around a colour, from the nearest outwards. */
interface Names {
  /** Its own selector or variable, and what stands before it on its line. */
  readonly own: readonly string[];
  /** Those, with the outer selectors and the file's name. */
  readonly all: readonly string[];
}

function leadOf({ part: { range } }: Literal, { sourceText }: RuleContext): string {
  return (
    sourceText
      .slice(Math.max(0, range[0] - LEAD), range[0])
      .split(/[\n;}]/)
      .at(-1) ?? ''
  );
}

function namesAt(literal: Literal, context: RuleContext): Names {
  const { declaration } = literal;
  const { subject, selector, file } = context.placeOf(declaration);
  const variable = /^(?:--|[$@])/.test(declaration.property) ? declaration.property : '';
  // The property `color` names nothing.
  const lead = leadOf(literal, context).replace(/colou?r\W*$/i, '');
  const [name = '', folder = ''] = file.path.split('/').reverse();
  const isNamedByFolder = /^(?:index|styles?|styled\w*)\./i.test(name);
  const wordsIn = (text: string): string[] =>
    splitWords(text).flatMap((word, index, words) => [
      word,
      word.replace(/s$/, ''),
      `${words[index - 1] ?? ''}${word}`,
    ]);
  const own = [...subject, ...wordsIn(`${variable} ${lead}`)];
  return { own, all: [...own, ...selector, ...wordsIn(isNamedByFolder ? folder : name)] };
}

const anyOf = (names: readonly string[], words: ReadonlySet<string>): boolean =>
  names.some((name) => words.has(name));

const alphaOf = ({ part }: Literal, { sourceText }: RuleContext): number => {
  const [, percent] = /^\]?\/(\d+)/.exec(sourceText.slice(part.range[1], part.range[1] + 5)) ?? [];
  return (parseColor(part.text)?.alpha ?? 1) * (percent === undefined ? 1 : Number(percent) / 100);
};

const isGradientStop = ({ part, palette }: Literal): boolean =>
  part.whole?.role === 'gradient' || /^(?:from|via|to)-/.test(palette?.className ?? '');

const isShadow = ({ part, declaration }: Literal): boolean =>
  /shadow(?:-color)?$|filter$/.test(declaration.property) && part.surface !== 'border';

export const isShade: Excuse = (literal, context) => {
  const { text } = literal.part;
  if (!lookOf(text)?.isNeutral || alphaOf(literal, context) === 1) return undefined;
  if (isShadow(literal) || isGradientStop(literal))
    return 'It is a translucent grey in a shadow or a gradient, which only shades what lies beneath.';
  return (
    isBlackOrWhite(text) &&
    anyOf(namesAt(literal, context).all, MEDIA) &&
    'It is black or white with alpha, over media.'
  );
};

/** For a colour that equals no token. */
export const isMeantToStay: Excuse = (literal, context) => {
  const { declaration, part, role } = literal;
  const look = generalRole(role) === 'colors' ? lookOf(part.text) : undefined;
  if (!look) return undefined;
  if (PALETTE_STEP.test(declaration.property)) return 'It defines a step of a palette.';

  const { own, all } = namesAt(literal, context);
  const shade = isShade(literal, context);
  if (shade) return shade;

  const stops = declaration.parts.filter(({ whole }) => whole?.role === 'gradient');
  const isPicture = new Set(stops.map(({ text }) => text)).size >= PICTURE_STOPS;
  const isDrawn = !look.isNeutral || part.surface === undefined;
  if ((isPicture && stops.includes(part)) || anyOf(isDrawn ? all : [], ARTWORK))
    return 'It is a part of artwork.';
  if (part.surface !== 'text' && (all.includes('qr') || all.includes('qrcode')))
    return 'A scanner needs it as it is.';
  if (anyOf(own, COMPANY_WORDS) && (!look.isNeutral || part.surface !== 'text'))
    return "It is another company's colour.";

  const selectors = declaration.preludes().join(' ');
  if (
    /@media\s+(?:only\s+)?print\b/.test(selectors) ||
    PAPER_FILE.test(context.placeOf(declaration).file.path)
  )
    return 'It is for paper, which has no theme.';
  const isInk = part.surface === 'text' || !look.isNeutral;
  if (
    anyOf(all, HIGHLIGHTERS) ||
    SYNTAX_SELECTOR.test(selectors) ||
    (isInk && SYNTAX_INK.test(selectors))
  )
    return 'It belongs to a theme for code or for a terminal.';
  if (!look.isNeutral && anyOf(part.surface === 'text' ? own : all, CHARTS))
    return "It belongs to a chart's palette.";
  const isSample = all.includes('swatch') || (anyOf(all, THEMES) && anyOf(all, SAMPLES));
  if (isSample && part.surface !== 'text' && !(look.isNeutral && part.surface === 'border'))
    return 'It shows a theme or a colour to choose from.';
  return (
    !look.isNeutral &&
    isInPalette(literal, context) &&
    'It is one of many hues that tell things apart.'
  );
};

/** For a colour for which no token is meant either. */
export const needsNoName: Excuse = (literal, context) => {
  const { part, role } = literal;
  const look = generalRole(role) === 'colors' ? lookOf(part.text) : undefined;
  if (!look) return undefined;
  if (literal.palette && isGradientStop(literal))
    return 'It is a stop of a gradient, and no token is like it.';
  if (isShadow(literal) && alphaOf(literal, context) < 1)
    return 'It tints a shadow, and no token is like it.';

  const { declaration, palette } = literal;
  const isAskedFor = palette
    ? new RegExp(String.raw`\b${palette.key.replace(/-\d+$/, '')}["']?\s*:`).test(
        leadOf(literal, context),
      )
    : declaration.block?.isRule === true &&
      [...context.placeOf(declaration).subject].some(isHueWord);
  return isAskedFor && !look.isNeutral && 'Its place asks for this hue, and no token is like it.';
};

/** Other colours are made of it, so that an equal token is chance: `$gray-8: #333`, `rgba(#000, 0.2)`. */
export const isIngredient: Excuse = ({ declaration: { property, value }, part }) => {
  const isComputed = part.substitution === 'static';
  if (isComputed && PALETTE_STEP.test(property)) return 'It defines a step of a palette.';
  if (part.text.includes('(') || !isBlackOrWhite(part.text)) return undefined;
  const veil = new RegExp(
    String.raw`(?:rgba|fade|transparentize|color\.\w+)\(\s*${part.text}\s*,\s*(?:\$alpha|[\d.])`,
  );
  return (
    ((isComputed && veil.test(value)) || /\bmix\(/.test(value)) &&
    'It is black or white that another colour is made with.'
  );
};

export const isDrawnWithShadows: Excuse = ({ declaration: { property, parts } }) =>
  property.endsWith('shadow') &&
  parts.length > PICTURE_SHADOWS &&
  'It is a dot of a picture that is drawn with shadows.';
