import { parseColor } from './color.js';
import { EASING_FUNCTIONS, EASING_KEYWORDS, LINE_STYLES, LINE_WIDTHS } from './keywords.js';
import { isTime, parseQuantity } from './quantity.js';
import { readTerms, splitAtCommas, type Term } from './terms.js';

// Every dialect has its own shape for a composite, but all print alike, so these read the CSS text.
// Each member stays as it is written, and a value that is not wholly literal gives nothing.

export interface ShadowLayer {
  readonly inset: boolean;
  readonly x: string;
  readonly y: string;
  readonly blur: string;
  readonly spread: string;
  readonly color: string;
}

export interface BorderMembers {
  readonly width: string;
  readonly style: string;
  readonly color: string;
}

export interface TransitionMembers {
  readonly duration: string;
  readonly delay: string;
  readonly timing: string;
}

export interface GradientMembers {
  readonly kind: string;
  /** What stands before the stops: an angle, a shape, a centre. */
  readonly geometry: readonly string[];
  readonly stops: readonly { readonly color: string; readonly position?: string }[];
}

const isColor = ({ text }: Term): boolean => parseColor(text) !== undefined;
const isQuantity = ({ text }: Term): boolean => parseQuantity(text) !== undefined;

export function shadowLayersOf(css: string): ShadowLayer[] | undefined {
  if (css === 'none') return [];
  const layers = splitAtCommas(readTerms(css)).map((terms) => {
    const lengths = terms.filter(isQuantity).map(({ text }) => text);
    const [x, y, blur = '0', spread = '0'] = lengths;
    const color = terms.find(isColor)?.text;
    const inset = terms.some(({ name }) => name === 'inset');
    const isWhole = terms.length === lengths.length + 1 + Number(inset);
    return x && y && color && isWhole ? { inset, x, y, blur, spread, color } : undefined;
  });
  return layers.every((layer) => layer !== undefined) ? layers : undefined;
}

export function borderMembersOf(css: string): BorderMembers | undefined {
  const terms = readTerms(css);
  const width = terms.find((term) => isQuantity(term) || LINE_WIDTHS.has(term.name))?.text;
  const style = terms.find(({ name }) => LINE_STYLES.has(name))?.name;
  const color = terms.find(isColor)?.text;
  return width && style && color ? { width, style, color } : undefined;
}

export function transitionMembersOf(css: string): TransitionMembers | undefined {
  const [terms = [], ...others] = splitAtCommas(readTerms(css));
  const [duration, delay] = terms.filter(({ text }) => {
    const quantity = parseQuantity(text);
    return quantity && (isTime(quantity) || quantity.amount === 0);
  });
  const timing = terms.find(({ name }) => EASING_KEYWORDS.has(name) || EASING_FUNCTIONS.has(name));
  if (!duration || others.length > 0) return undefined;
  return { duration: duration.text, delay: delay?.text ?? '0ms', timing: timing?.text ?? 'ease' };
}

/** The four numbers of an easing that is a Bézier curve. */
export function bezierOf(css: string): number[] | undefined {
  const [call] = readTerms(EASING_KEYWORDS.get(css) ?? css);
  if (call?.name !== 'cubic-bezier') return undefined;
  const numbers = splitAtCommas(call.args).map(([term]) => Number(term?.text));
  return numbers.length === 4 && numbers.every(Number.isFinite) ? numbers : undefined;
}

export function gradientMembersOf(css: string): GradientMembers | undefined {
  const [call, ...rest] = readTerms(css);
  const kind = /^(linear|radial|conic)-gradient$/.exec(call?.name ?? '')?.[1];
  if (!call || !kind || rest.length > 0) return undefined;

  const runs = splitAtCommas(call.args);
  const geometry = runs[0]?.some(isColor) ? [] : (runs.shift() ?? []);
  if (!runs.every(([first]) => first && isColor(first))) return undefined;
  const stops = runs.flatMap(([first, ...positions]) => {
    const color = first?.text ?? '';
    return positions.length > 0
      ? positions.map(({ text }) => ({ color, position: text }))
      : { color };
  });
  return { kind, geometry: geometry.map(({ text }) => text), stops };
}

/** The names in a list of font families, without their quotes. */
export function familiesOf(css: string): string[] {
  return splitAtCommas(readTerms(css)).map((run) =>
    run
      .map(({ kind, name, text }) => (kind === 'string' ? name.replace(/\\(["'\\])/g, '$1') : text))
      .join(' '),
  );
}
