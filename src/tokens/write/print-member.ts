import { isList, isRecord } from '../../data/records.js';
import { quoted } from '../read/carriers/edits.js';

/** How a file writes the members of its objects. */
export interface MemberStyle {
  readonly isYaml?: boolean;
  /** Empty if keys are bare where they can be. */
  readonly keyQuote: string;
  readonly quote: string;
  /** Whether YAML's strings are bare where they can be. */
  readonly hasBareStrings?: boolean;
  /** After a colon or a comma, and inside braces. */
  readonly space: string;
  readonly lineEnd: string;
  readonly indent: string;
  readonly step: string;
  /** How many levels of objects have a line for each member. */
  readonly openLevels: number;
  readonly hasTrailingCommas?: boolean;
}

const BARE_KEY = { yaml: /^[\w$-]+$/, other: /^(?:[a-z_$][\w$]*|0|[1-9]\d*)$/i };
const BARE_STRING = /^(?!(?:true|false|null|yes|no|on|off)$)(?:[a-z][\w-]*|-?[\d.]+[a-z%]{2,})$/i;

/** `key: value`, without the indent of its first line. */
export function printMember(key: string, value: unknown, style: MemberStyle): string {
  const { isYaml, keyQuote, quote, space, lineEnd, indent, openLevels } = style;
  const isBare = keyQuote === '' && BARE_KEY[isYaml ? 'yaml' : 'other'].test(key);
  const head = `${isBare ? key : quoted(key, keyQuote || quote)}:`;
  if (!isRecord(value) || openLevels <= 0) return head + space + printInline(value, style);

  const inner = { ...style, indent: indent + style.step, openLevels: openLevels - 1 };
  const lines = Object.entries(value).map(
    ([name, member]) => lineEnd + inner.indent + printMember(name, member, inner),
  );
  if (isYaml) return head + lines.join('');
  return `${head}${space}{${lines.join(',')}${style.hasTrailingCommas ? ',' : ''}${lineEnd}${indent}}`;
}

function printInline(value: unknown, style: MemberStyle): string {
  const { space, quote, hasBareStrings } = style;
  if (isList(value)) return `[${value.map((item) => printInline(item, style)).join(`,${space}`)}]`;
  if (isRecord(value)) {
    const members = Object.entries(value).map(([key, member]) =>
      printMember(key, member, { ...style, openLevels: 0 }),
    );
    return `{${space}${members.join(`,${space}`)}${space}}`;
  }
  if (typeof value !== 'string') return String(value);
  return hasBareStrings && BARE_STRING.test(value) ? value : quoted(value, quote);
}

/** The quote that stands at an offset, or nothing. */
export function quoteAt(text: string, offset: number): string {
  return /['"]/.exec(text.charAt(offset))?.[0] ?? '';
}

/** The indent of the first line that has one. */
export function stepOf(text: string): string {
  return /^(?:\t| +)(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
}

/** A value below some keys. */
export function nested(keys: readonly string[], value: unknown): unknown {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value);
}
