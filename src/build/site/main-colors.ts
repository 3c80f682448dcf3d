import { NameReader, type NameReading } from '../../meaning/names.js';
import { BRAND_AND_STATUS_WORDS, PAINT_WORDS, HUE_WORDS } from '../../meaning/vocabulary.js';
import type { ColorToken } from '../color-pairs.js';
import type { BuildToken } from '../plugin-api.js';

/** A larger matrix of contrasts cannot be taken in at a glance. */
const MAX_TEXTS = 14;
const MAX_BACKGROUNDS = 8;

const PLAIN_WORD = /^(?:default|base|primary|main|normal)$/;
const SECOND_WORD = /^(?:secondary|tertiary|muted|subtle|subdued|inset|raised|elevated)$/;
const INVERTING_WORD = /^(?:on|inverse|inverted)$/;

interface Named extends ColorToken {
  readonly name: NameReading;
}

export interface MainColors {
  readonly texts: readonly ColorToken[];
  readonly backgrounds: readonly ColorToken[];
  /** Text colours that are named for one background, such as `on-brand`, each with that one. */
  readonly pairs: readonly (readonly [text: ColorToken, background: ColorToken])[];
}

/** The text colours and the backgrounds that most of a page is made of. */
export function findMainColors(
  colors: readonly ColorToken[],
  tokens: readonly BuildToken[],
): MainColors {
  const reader = new NameReader(tokens);
  const named = colors.map((color) => ({ ...color, name: reader.read(color.token) }));
  const [texts, backgrounds] = [painting('text', named), painting('background', named)];

  const pairs = texts.flatMap((text) => {
    const background = backgroundFor(text, named);
    return background ? [[text, background] as const] : [];
  });
  const paired = new Set(pairs.flat());
  const unpaired = (list: Named[]): Named[] => {
    const rest = list.filter((color) => !paired.has(color) || isPlain(color));
    return rest.length > 0 ? rest : list;
  };
  return {
    texts: mostCentral(unpaired(texts), MAX_TEXTS),
    backgrounds: mostCentral(unpaired(backgrounds), MAX_BACKGROUNDS),
    pairs,
  };
}

/** Where the names do not say which is which, every colour is both. */
function painting(paint: string, colors: readonly Named[]): Named[] {
  const stated = colors.filter(({ name }) => name.paint === paint);
  const unstated = colors.filter(({ name }) => name.paint === undefined);
  const candidates =
    stated.length > 0 && colors.length > 2 * MAX_BACKGROUNDS ? stated : [...stated, ...unstated];
  const general = candidates.filter(
    ({ name }) => name.owner.length === 0 && name.state === undefined,
  );
  return [general, candidates].find(({ length }) => length > 0) ?? [...colors];
}

const isPlain = ({ name }: Named): boolean =>
  name.paint === 'background' && ownWords(name).length === 0;

/** The words that tell a colour from the plainest of its kind. */
function ownWords({ words }: NameReading): string[] {
  return words.filter(
    (word) => !PLAIN_WORD.test(word) && !PAINT_WORDS.has(word) && !/^colou?rs?$/.test(word),
  );
}

/** `text.on-brand` belongs on the plainest background that has `brand` in its name. */
function backgroundFor({ name: { words } }: Named, colors: readonly Named[]): Named | undefined {
  const at = words.findIndex((word) => INVERTING_WORD.test(word));
  if (at < 0) return undefined;
  const wanted = words.slice(words[at] === 'on' ? at + 1 : at);
  const fitting = colors.filter(
    ({ name }) =>
      (name.paint ?? 'background') === 'background' &&
      !name.isPaletteStep &&
      name.owner.length === 0 &&
      name.state === undefined &&
      wanted.length > 0 &&
      wanted.every((word) => name.words.includes(word)),
  );
  const extra = ({ name }: Named): number => ownWords(name).length + name.words.length / 100;
  return fitting.sort((first, second) => extra(first) - extra(second))[0];
}

function mostCentral(colors: readonly Named[], limit: number): Named[] {
  const costOf = (word: string): number =>
    SECOND_WORD.test(word) ? 1 : BRAND_AND_STATUS_WORDS.has(word) ? 2 : HUE_WORDS.has(word) ? 6 : 3;
  const distance = ({ name }: Named): number =>
    ownWords(name).reduce((sum, word) => sum + costOf(word), 0);
  return colors.toSorted((first, second) => distance(first) - distance(second)).slice(0, limit);
}
