import { CSS_STRING, escapeCssCharacter, toDeclarationValue } from '../../values/css-text.js';

const PLAIN_TERM = [
  String.raw`#[\da-f]{3,8}`,
  String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)(?:[a-z]+|%)?`,
  String.raw`(?!(?:null|and|or|not|when)\b)-?[a-z][\w-]*`,
  String.raw`"[^"\\{}]*"|'[^'\\{}]*'`,
  String.raw`(?:rgba?|hsla?)\([\d\s.,%]+(?:/ ?[\d.]+%?)?\)`,
  String.raw`cubic-bezier\([\d\s.,-]+\)`,
].join('|');

/** What Sass and Less read as the same value, and so can also calculate with. */
const PLAIN_VALUE = new RegExp(`^(?:${PLAIN_TERM})(?:(?:, ?| )(?:${PLAIN_TERM}))*$`, 'i');

/** CSS text as a Sass value. What Sass would work out or reject is passed through as it is. */
export function toSassValue(css: string): string {
  const text = toDeclarationValue(css);
  return PLAIN_VALUE.test(text) ? text : `#{"${text.replace(/["\\]|#(?=\{)/g, '\\$&')}"}`;
}

export function toLessValue(css: string): string {
  const text = toDeclarationValue(css);
  if (PLAIN_VALUE.test(text)) return text;
  // Less has no escapes of its own here, so those of CSS keep out its quotes and interpolations.
  const doubleQuoted = text.replace(
    CSS_STRING,
    (string) => `"${escapeQuotes(string.slice(1, -1))}"`,
  );
  return `~'${doubleQuoted.replace(/[@$](?=\{)/g, escapeCssCharacter)}'`;
}

function escapeQuotes(content: string): string {
  return content.replace(/\\?(["'])|\\./g, (whole, quote?: string) =>
    quote ? escapeCssCharacter(quote) : whole,
  );
}
