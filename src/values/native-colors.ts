import { parseColor } from './color.js';

const NUMBER = String.raw`[-+]?\d*\.?\d+`;
/** It cuts off the fraction of a channel, where a browser rounds. */
const RGB = [String.raw`\d+`, String.raw`\d+`, String.raw`\d+`];
const HUE_AND_SHARES = [NUMBER, `${NUMBER}%`, `${NUMBER}%`];

const call = (name: string, list: string): string => String.raw`${name}\(\s*${list}\s*\)`;
const withCommas = (parts: readonly string[]): string => parts.join(String.raw`\s*,\s*`);
const withSpaces = (parts: readonly string[]): string => parts.join(String.raw`\s+`);

function formsOf(name: string, channels: readonly string[]): string[] {
  return [
    call(name, withCommas(channels)),
    call(name, withSpaces(channels)),
    call(`${name}a`, withCommas([...channels, NUMBER])),
    call(`${name}a`, String.raw`${withSpaces(channels)}\s*/\s*${NUMBER}`),
  ];
}

/** What `@react-native/normalize-colors` takes, from version 0.76 on. Names are in lower case only. */
const NATIVE_COLOR = new RegExp(
  `^(?:${[
    String.raw`#[\da-fA-F]+`,
    '[a-z]+',
    ...formsOf('rgb', RGB),
    ...formsOf('hsl', HUE_AND_SHARES),
    call('hwb', withSpaces(HUE_AND_SHARES)),
  ].join('|')})$`,
);

/** Also inside a shadow or a gradient. */
const ONLY_IN_CSS =
  /\bvar\(\s*--|\b(?:color-mix|light-dark)\(|\(from\s|\b(?:ok)?l(?:ab|ch)\(\s*[\d.]|\bcurrentcolor\b/i;

/** Whether a value is, or has in it, a colour that React Native would drop. */
export function isForeignToNative(value: string): boolean {
  return ONLY_IN_CSS.test(value) || (parseColor(value) !== undefined && !NATIVE_COLOR.test(value));
}
