import { parseColor, type Rgba } from './color.js';

/** A variable that holds what stands inside a colour function: `222 47% 11%`. */
export interface Channels {
  /** The function: `hsl`. */
  readonly notation: string;
  readonly text: string;
}

const CHANNELS =
  /^(-?[\d.]+(?:deg|%)?)(?:\s*,\s*|\s+)(-?[\d.]+%?)(?:\s*,\s*|\s+)(-?[\d.]+(?:deg|%)?)(?:\s*[/,]\s*[\d.]+%?)?$/;
const WRAPPED =
  /\b(rgb|hsl|hwb|lab|lch|oklab|oklch)a?\(\s*var\(\s*(--[\w-]+)\s*(?:,[^()]*)?\)\s*(?:[,/][^,]*?)?\)/g;

/** Smaller whole numbers are more often those of `flex` or of a grid. */
const LEAST_BRIGHT = 10;

/** A text as the channels of a colour, in the notation that it is used in, or else that its shape tells. */
export function readChannels(
  text: string,
  used: string | undefined,
  name: string,
): Channels | undefined {
  const [, ...parts] = CHANNELS.exec(text) ?? [];
  // Code may put them in a function that they are invalid in.
  const notation = (parts.length > 0 ? [used, notationOf(parts, name)] : []).find(
    (candidate) => candidate !== undefined && parseColor(`${candidate}(${text})`),
  );
  return notation === undefined ? undefined : { notation, text };
}

function notationOf(
  [first = '', second = '', third = '']: readonly string[],
  name: string,
): string | undefined {
  if (!first.endsWith('%') && second.endsWith('%') && third.endsWith('%')) return 'hsl';
  const parts = [first, second, third];
  if (!parts.every((part) => /^\d+$/.test(part) && Number(part) < 256))
    return /^(?:[\d.]+%|0?\.\d+|1) (?:0|0?\.[0-4]\d*) [\d.]+$/.test(parts.join(' '))
      ? 'oklch'
      : undefined;
  return /rgb|colou?r|ground/i.test(name) || parts.some((part) => Number(part) >= LEAST_BRIGHT)
    ? 'rgb'
    : undefined;
}

/** The variables that a text gives to a colour function as all of its channels, each with that function. */
export function channelUsesIn(text: string): [variable: string, notation: string][] {
  return Array.from(text.matchAll(WRAPPED), ([, notation = '', variable = '']) => [
    variable,
    notation,
  ]);
}

/** Whether an alpha can be put after them. */
export function takesAlpha({ text }: Channels): boolean {
  return text.split(/[\s,/]+/).length === 3;
}

/** The colour that a `var()` of channels gives. */
export function wrapChannels({ notation, text }: Channels, call: string, alpha?: number): string {
  if (alpha === undefined) return `${notation}(${call})`;
  return text.includes(',')
    ? `${notation}a(${call}, ${String(alpha)})`
    : `${notation}(${call} / ${String(alpha)})`;
}

/** The shortest alpha that is the same at 8 bits; nothing for an opaque colour. */
export function alphaOf({ alpha }: Rgba): number | undefined {
  const byte = Math.round(alpha * 255);
  return byte === 255
    ? undefined
    : [2, 3]
        .map((decimals) => Number(alpha.toFixed(decimals)))
        .find((short) => Math.round(short * 255) === byte);
}
