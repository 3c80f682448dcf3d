import { isRecord } from '../../../data/records.js';
import type { Range } from '../../../text/range.js';
import type { TokenDocument } from '../definition.js';
import { holdsYaml } from './open.js';

/** Puts `text` in place of `range` in a token file. */
export interface TokenEdit {
  readonly range: Range;
  readonly text: string;
}

export type Scalar = string | number | Readonly<Record<string, string>>;

/** Replaces one value, and leaves comments, key order and layout as they are. */
export function replaceValue(
  document: TokenDocument,
  keys: readonly string[],
  value: Scalar,
): TokenEdit | undefined {
  const span = document.spanOf?.(keys);
  if (!span) return undefined;
  const { text } = span;
  const [valueStart, keyStart] = [text.charAt(span.value[0]), text.charAt(span.key[0])];
  const isYaml = holdsYaml(document.file);

  const fileQuote =
    /\.json5$/i.test(document.file) && text.includes("'") && keyStart !== '"' ? "'" : '"';
  const quote = valueStart === '"' || valueStart === "'" ? valueStart : fileQuote;
  const printText = (content: string): string =>
    isYaml && !/['"]/.test(valueStart) && /^[a-z][\w-]*$/i.test(content)
      ? content
      : quoted(content, quote);

  if (!isRecord(value))
    return {
      range: span.value,
      text: typeof value === 'string' ? printText(value) : String(value),
    };
  const members = Object.entries(value).map(
    ([key, member]) => `${spellKey(key, keyStart)}: ${printText(member)}`,
  );
  return { range: span.value, text: `{ ${members.join(', ')} }` };
}

export function renameKey(
  document: TokenDocument,
  keys: readonly string[],
  name: string,
): TokenEdit | undefined {
  const span = document.spanOf?.(keys);
  if (!span) return undefined;
  const start = span.text.charAt(span.key[0]);
  const isBareYaml = holdsYaml(document.file) && !/['"]/.test(start);
  return { range: span.key, text: isBareYaml ? name : spellKey(name, start) };
}

/** A key in the style of one that starts with `like`. */
function spellKey(name: string, like: string): string {
  if (like === '"' || like === "'") return quoted(name, like);
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name, "'");
}

/** JSON5 and YAML escape a single quote differently, but both read a string as JSON has it. */
export function quoted(text: string, quote: string): string {
  return quote === "'" && !/['\\\n]/.test(text) ? `'${text}'` : JSON.stringify(text);
}
