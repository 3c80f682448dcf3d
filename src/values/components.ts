import { evaluate } from './arithmetic.js';
import { parseColor, type Rgba } from './color.js';
import { readFamilies, splitFontShorthand } from './font.js';
import {
  EASING_FUNCTIONS,
  EASING_KEYWORDS,
  isGradientFunction,
  LINE_STYLES,
  LINE_WIDTHS,
  MATH_FUNCTIONS,
} from './keywords.js';
import {
  isLength,
  isTime,
  parseQuantity,
  toCanonicalUnit,
  type Quantity,
  type RootFontSize,
} from './quantity.js';
import type { Role } from './roles.js';
import { isDynamic, readTerms, splitAtCommas, type Term } from './terms.js';

/** The smallest comparable piece of a value: a colour, a quantity or a keyword. */
export type Component = Rgba | Quantity | string;

type Reader = (terms: readonly Term[], rootFontSize: RootFontSize) => Component[] | undefined;

const ZERO: Quantity = { amount: 0, unit: 'px' };
const NO_TIME: Quantity = { amount: 0, unit: 'ms' };
const ANIMATION_DEFAULTS = new Set(['normal', 'none', 'running']);

export function isColor(component: Component): component is Rgba {
  return typeof component === 'object' && 'alpha' in component;
}

export function isQuantity(component: Component): component is Quantity {
  return typeof component === 'object' && 'unit' in component;
}

/**
 * Puts a value in a fixed order with its defaults filled in, so that two spellings of it come out
 * alike. Gives nothing for a value that is not wholly literal, or not of this role.
 */
export function readComponents(
  role: Role,
  terms: readonly Term[],
  rootFontSize: RootFontSize,
): Component[] | undefined {
  if (terms.length === 0 || !terms.every(isLiteral)) return undefined;
  return (READERS[role] ?? readPlain)(terms, rootFontSize);
}

function isLiteral(term: Term): boolean {
  if (isDynamic(term)) return false;
  if (term.kind !== 'call' || parseColor(term.text)) return true;
  const { name } = term;
  const isKnown =
    EASING_FUNCTIONS.has(name) || MATH_FUNCTIONS.has(name) || isGradientFunction(name);
  return isKnown && term.args.every(isLiteral);
}

function readPlain(terms: readonly Term[], rootFontSize: RootFontSize): Component[] {
  return terms.flatMap((term): Component[] => {
    const quantity = parseQuantity(
      term.name === 'calc' ? workOut(term.text, rootFontSize) : term.text,
    );
    if (quantity) return [toCanonicalUnit(quantity, rootFontSize)];

    const color = term.kind === 'string' ? undefined : parseColor(term.text);
    if (color) return [color];
    return term.kind === 'call'
      ? [`${term.name}(`, ...readPlain(term.args, rootFontSize), ')']
      : [term.name];
  });
}

/** The one quantity that a `calc()` comes to, or else its text. */
function workOut(call: string, rootFontSize: RootFontSize): string {
  const inOneUnit = call.replace(/(?<![\w.])[\d.]+[a-z]+/gi, (text) => {
    const quantity = parseQuantity(text);
    const { amount, unit } = quantity ? toCanonicalUnit(quantity, rootFontSize) : {};
    return amount === undefined ? text : `${String(amount)}${unit ?? ''}`;
  });
  return evaluate(inOneUnit) ?? call;
}

function readColor(terms: readonly Term[]): Component[] | undefined {
  const color = terms.length === 1 && terms[0] ? parseColor(terms[0].text) : undefined;
  return color && [color];
}

function readOpacity(terms: readonly Term[], rootFontSize: RootFontSize): Component[] {
  return readPlain(terms, rootFontSize).map((component) =>
    isQuantity(component) && component.unit === '%'
      ? toCanonicalUnit({ amount: component.amount / 100, unit: '' }, rootFontSize)
      : component,
  );
}

function readWeight(terms: readonly Term[], rootFontSize: RootFontSize): Component[] {
  return readPlain(terms, rootFontSize).map((component) => {
    if (component === 'bold') return { amount: 700, unit: '' };
    return component === 'normal' ? { amount: 400, unit: '' } : component;
  });
}

function readEasing(terms: readonly Term[], rootFontSize: RootFontSize): Component[] {
  return terms
    .flatMap((term) => {
      const spelledOut = term.kind === 'word' && EASING_KEYWORDS.get(term.name);
      return readPlain(spelledOut ? readTerms(spelledOut) : [term], rootFontSize);
    })
    .filter((component) => component !== ',' && component !== 'end' && component !== 'jump-end')
    .map((component) => (component === 'jump-start' ? 'start' : component));
}

/** Sorts the terms of a shadow or a line into lengths, a colour and other words. */
function sortTerms(
  terms: readonly Term[],
  rootFontSize: RootFontSize,
): { lengths: Quantity[]; color: Component; words: Component[] } {
  const components = readPlain(terms, rootFontSize);
  const lengths = components
    .filter(isQuantity)
    .map((quantity) => (quantity.amount === 0 ? ZERO : quantity));
  const [color = 'currentcolor', ...extraColors] = components.filter(isColor);
  const words = components.filter((item) => typeof item === 'string' && item !== 'currentcolor');
  return { lengths, color, words: [...words, ...extraColors] };
}

function readShadow(terms: readonly Term[], rootFontSize: RootFontSize): Component[] | undefined {
  const { lengths, color, words } = sortTerms(terms, rootFontSize);
  const [x, y, blur = ZERO, spread = ZERO, ...extra] = lengths;
  const isValid = extra.length === 0 && lengths.every(isLength);
  if (!x || !y || !isValid || words.some((word) => word !== 'inset')) return undefined;
  return [words[0] ?? 'outset', x, y, blur, spread, color];
}

function readLine(terms: readonly Term[], rootFontSize: RootFontSize): Component[] | undefined {
  const { lengths, color, words } = sortTerms(terms, rootFontSize);
  let style = 'none';
  for (const word of words) {
    if (typeof word !== 'string') return undefined;
    const width = LINE_WIDTHS.get(word);
    if (width) lengths.push({ amount: width, unit: 'px' });
    else if (LINE_STYLES.has(word)) style = word;
    else return undefined;
  }
  const [width = { amount: 3, unit: 'px' }, ...extra] = lengths;
  return extra.length === 0 && isLength(width) ? [width, style, color] : undefined;
}

/** An animation or a transition: only the order of its two times carries meaning. */
function readMotion(terms: readonly Term[], rootFontSize: RootFontSize): Component[] | undefined {
  const times: Component[] = [];
  const words: string[] = [];
  let easing: readonly Term[] = readTerms('ease');

  for (const term of terms) {
    const quantity = parseQuantity(term.text);
    if (quantity && isTime(quantity)) times.push(toCanonicalUnit(quantity, rootFontSize));
    else if (EASING_KEYWORDS.has(term.name) || EASING_FUNCTIONS.has(term.name)) easing = [term];
    else if (term.kind !== 'word' && term.kind !== 'string') return undefined;
    else if (quantity?.amount !== 1 && term.name !== 'all' && !ANIMATION_DEFAULTS.has(term.name)) {
      // Names of keyframes are case-sensitive.
      words.push(term.kind === 'string' ? term.name : term.text);
    }
  }
  const [duration, delay = NO_TIME] = times;
  if (duration === undefined) return undefined;
  return [duration, delay, ...readEasing(easing, rootFontSize), ...words.sort()];
}

function readFont(terms: readonly Term[], rootFontSize: RootFontSize): Component[] | undefined {
  const font = splitFontShorthand(terms);
  const families = font && readFamilies(font.family);
  if (!font || !families) return undefined;

  const modifiers = readWeight(
    font.modifiers.filter(({ name }) => name !== 'normal'),
    rootFontSize,
  );
  return [
    modifiers.find(isQuantity) ?? { amount: 400, unit: '' },
    ...modifiers.filter((modifier) => typeof modifier === 'string').sort(),
    ...readPlain([font.size], rootFontSize),
    ...(font.lineHeight ? readPlain([font.lineHeight], rootFontSize) : ['normal']),
    ...families,
  ];
}

function readGradient(terms: readonly Term[], rootFontSize: RootFontSize): Component[] | undefined {
  const [call, ...rest] = terms;
  if (!call || rest.length > 0 || !isGradientFunction(call.name)) return undefined;

  const runs = splitAtCommas(call.args).map((run) => readPlain(run, rootFontSize));
  const stops = runs.filter((run) => run.some(isColor));
  if (stops[0]?.length === 1) stops[0].push({ amount: 0, unit: '%' });
  if (stops.at(-1)?.length === 1) stops.at(-1)?.push({ amount: 100, unit: '%' });
  return [call.name, ...runs.flatMap((run) => [...run, ','])];
}

function eachLayer(read: Reader): Reader {
  return (terms, rootFontSize) => {
    const layers = splitAtCommas(terms).map((layer) => read(layer, rootFontSize));
    return layers.every((layer) => layer !== undefined) ? layers.flat() : undefined;
  };
}

const READERS: Partial<Record<Role, Reader>> = {
  colors: readColor,
  borderColors: readColor,
  opacity: readOpacity,
  fontWeights: readWeight,
  fonts: readFamilies,
  easings: readEasing,
  shadows: eachLayer(readShadow),
  outlines: readLine,
  border: readLine,
  animations: eachLayer(readMotion),
  transition: eachLayer(readMotion),
  typography: readFont,
  gradient: readGradient,
};
