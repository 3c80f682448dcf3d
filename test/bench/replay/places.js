// Reads two versions of a line, and finds the colours that gave way to tokens.
import { colorsNamed } from 'culori';
import { diffArrays } from 'diff';
import palette from 'tailwindcss/colors';

const UTILITY =
  /(?<![\w:/[-])(?<variants>(?:[\w-]+:)*)(?<kind>bg|text|border|ring|divide|fill|stroke)-(?<key>\[#\w+\]|[\w-]+)(?:\/[\w.[\]]+)?/g;
/** The keys of those utilities that set a size, a side or a style, or no colour to speak of. */
const OTHER_KEY =
  /^(?:\d.*|[trblxyse](?:-.*)?|xs|sm|md|base|lg|xl|left|right|center|none|dashed|solid|inset|transparent|current|inherit|(?:offset|opacity).*)$/;

const PIECE = /var\(--[\w-]+\)|#[\da-f]{3,8}\b|(?:rgb|hsl)a?\([\d\s.,%/]+\)|[\w-]+|[^]/gi;

function isPaletteKey(key) {
  const [, hue] = /^([a-z]+)-\d+$/.exec(key) ?? [];
  return /^(?:white|black|\[#\w+\])$/.test(key) || Object.hasOwn(palette, hue ?? '');
}

/** Where a class was the only one of its kind to go, and one class of that kind came. */
function replacedClasses(before, after) {
  const onlyIn = (line, other) => {
    const shared = new Set(other.match(UTILITY));
    return [...line.matchAll(UTILITY)]
      .filter(([text]) => !shared.has(text))
      .map(({ 0: text, index, groups }) => ({ ...groups, text, index }));
  };
  const lost = onlyIn(before, after).filter(({ key }) => isPaletteKey(key));
  const gained = onlyIn(after, before).filter(
    ({ key }) => !isPaletteKey(key) && !OTHER_KEY.test(key),
  );

  return lost.flatMap(({ variants, kind, key, text, index }) => {
    const rivalsIn = (list) =>
      list.filter((item) => item.variants === variants && item.kind === kind);
    const [successor, ...more] = rivalsIn(gained);
    if (!successor || more.length > 0 || rivalsIn(lost).length > 1 || variants.includes('dark:'))
      return [];
    const range = [index, index + text.length];
    return { range, literal: `${kind}-${key}`, token: `${kind}-${successor.key}` };
  });
}

/** Where the lines differ in nothing but colours that became `var()`. */
function replacedValues(before, after) {
  const [old, fresh] = [before, after].map((line) => [...line.matchAll(PIECE)]);
  if (old.length !== fresh.length || after.trimStart().startsWith('--')) return [];

  const changes = old
    .map(({ 0: text, index }, position) => ({ text, index, successor: fresh[position][0] }))
    .filter(({ text, successor }) => text !== successor);
  const isReplacement = ({ text, successor }) =>
    successor.startsWith('var(') &&
    (/^(?:#.|(?:rgb|hsl)a?\()/i.test(text) || Object.hasOwn(colorsNamed, text));
  if (!changes.every(isReplacement)) return [];
  return changes.map(({ text, index, successor }) => ({
    range: [index, index + text.length],
    literal: text,
    token: successor.slice('var('.length, -1),
  }));
}

/** Each with its `range` in the earlier line, its `literal`, and the class or variable that is its `token`. */
export function findPlaces(before, after) {
  return [...replacedClasses(before, after), ...replacedValues(before, after)];
}

/** Whether a text has a class or a variable, and not only a longer one. */
export function names(text, token) {
  return text.split(/[^\w-]+/).includes(token);
}

/** The places of a file that have other text in a later version of it, each with that as its `rewrite`. */
export function rewritesOf(places, before, after) {
  const changes = [];
  let offset = 0;
  let change;
  for (const { added, removed, value } of diffArrays(before.match(PIECE), after.match(PIECE))) {
    const text = value.join('');
    if (!added && !removed) change = undefined;
    else if (!change) changes.push((change = { start: offset, end: offset, text: '' }));
    if (added) change.text += text;
    else offset += text.length;
    if (removed) change.end = offset;
  }

  const lineStarts = [0, ...Array.from(before.matchAll(/\n/g), ({ index }) => index + 1)];
  return places.flatMap((place) => {
    const [start, end] = place.range.map((column) => lineStarts[place.line - 1] + column);
    const rewrite = changes
      .filter((other) => other.start < end && start < other.end)
      .map(({ text }) => text)
      .join(' ');
    return rewrite === '' ? [] : { ...place, rewrite };
  });
}
