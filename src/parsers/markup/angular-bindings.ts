import type { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import type { FileScripts } from '../scripts/file-scripts.js';
import { propertyOfKey, withUnit, type Flavour } from '../scripts/flavours.js';
import { isSvgPaint } from './attributes.js';
import type { BindingReader } from './html-markup.js';

const BOUND_NAME = /^\[(.+)\]$/;
const STYLE_TARGET = /^style\.([\w-]+)(?:\.([a-z%]+))?$/;

const ESCAPED_STRING = /\\(['"`])([^\\]*)\\\1/g;
const MARKS = /"[^"]*"|'[^']*'|`[^`]*`|\|\||\|\s*[\w$]+\s*(?=:)|[()[\]{},|]/g;

/**
 * Reads Angular's bindings of styles and classes.
 * @param outerQuote The quote of the string that the template stands in, if it is in a script.
 */
export function angularBindings(
  stream: NodeStream,
  scripts: FileScripts,
  outerQuote?: string,
): BindingReader {
  return ({ tag, name, value, flavour: given }) => {
    const target = BOUND_NAME.exec(name)?.[1];
    if (target === undefined) return false;
    const paint = target.replace(/^attr\./, '');
    const isClass = /^(?:class|className|ngClass)$/.test(target);
    const isStyle = /^(?:style|ngStyle|attr\.style)$/.test(target);
    const [, key = isSvgPaint(stream, tag, paint) ? paint : undefined, unit] =
      STYLE_TARGET.exec(target) ?? [];

    const code = (isClass || isStyle || key) && codeOf(value, stream.text);
    const node = code && scripts.expression(value.range, withoutPipeArguments(code));
    if (!node) return true;

    const origin = { node, trail: [] };
    const free = stream.text[value.range[0] - 1] === "'" ? '"' : "'";
    const quote = free === outerQuote ? `\\${free}` : free;
    const flavour: Flavour = { ...given, quote, keysHaveUnits: true };
    const { styles } = scripts;
    if (key) styles.readValue(propertyOfKey(key, flavour), origin, withUnit(flavour, unit));
    else if (isStyle) styles.readStyle(origin, flavour);
    else styles.readClassNames(origin, { block: flavour.block ?? { prelude: '' } });
    return true;
  };
}

/**
 * An expression with each character at its offset in the file. The backslash of an escaped quote
 * becomes a space outside the string. Nothing if it has an escape that cannot be undone so.
 */
function codeOf(expression: Excerpt, source: string): string | undefined {
  const written = source.slice(...expression.range);
  if (written === expression.text) return written;
  const code = written.replace(ESCAPED_STRING, ' $1$2$1 ').replace(/\\[nrt\n]/g, '  ');
  const bare = (text: string): string => text.replace(/\s/g, '');
  return bare(code) === bare(expression.text) ? code : undefined;
}

/** Without its arguments a pipe is JavaScript's `|`, whose result is no literal either. */
function withoutPipeArguments(code: string): string {
  let result = code;
  let depth = 0;
  let open: { start: number; depth: number } | undefined;
  const closeAt = (end: number): void => {
    if (open) result = result.slice(0, open.start).padEnd(end) + result.slice(end);
    open = undefined;
  };

  for (const { 0: mark, index } of code.matchAll(MARKS)) {
    const isPipe = mark.startsWith('|') && mark !== '||';
    if (open?.depth === depth && (isPipe || ')]},'.includes(mark))) closeAt(index);
    if (isPipe && mark !== '|') open ??= { start: index + mark.length, depth };
    else if ('([{'.includes(mark)) depth += 1;
    else if (')]}'.includes(mark)) depth -= 1;
  }
  closeAt(code.length);
  return result;
}
