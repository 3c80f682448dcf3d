import { evaluate } from '../../values/arithmetic.js';
import { channelUsesIn } from '../../values/channels.js';
import { parseColor } from '../../values/color.js';
import { printRgb } from '../../values/print/color.js';
import { INTERPOLATION, readTerms, splitAtCommas, type Term } from '../../values/terms.js';

/** `keys` lead into a variable that is a map. */
type Lookup = (variable: string, keys?: readonly string[]) => string | undefined;

const MAP_GET = /^map[.-]get$/;

/** Puts values in place of the `var()` calls and the Sass and Less variables that are known. */
export function substituteVariables(text: string, lookUp: Lookup): string {
  if (!/var\(|[$@]|#\{/.test(text)) return text;
  return substitute(readTerms(text), text, [0, text.length], lookUp);
}

function substitute(
  terms: readonly Term[],
  text: string,
  [start, end]: readonly [number, number],
  lookUp: Lookup,
): string {
  let result = '';
  let copied = start;
  for (const term of terms) {
    result += text.slice(copied, term.start) + valueOf(term, text, lookUp);
    copied = term.end;
  }
  return result + text.slice(copied, end);
}

function valueOf(term: Term, text: string, lookUp: Lookup): string {
  const { kind, name, args } = term;
  const known = name === 'var' ? args[0]?.text : soleVariable(term.text);
  const value = MAP_GET.test(name) ? entryOf(term, lookUp) : known && lookUp(known);
  if (value) return value;
  if (kind === 'word' && name.startsWith('-$'))
    return `-${valueOf({ ...term, text: term.text.slice(1), name: '' }, text, lookUp)}`;
  if (kind !== 'call') return term.text;

  const call = substitute(args, text, [term.start, term.end], lookUp);
  if (name !== INTERPOLATION)
    return call === term.text || term.text.includes('var(') ? call : compileCall(call);
  const inner = call.slice('#{'.length, -1).trim();
  const computed = evaluate(inner) ?? inner;
  // A function of Sass that is left would be taken for CSS.
  return /\$|[\w-]\.[\w-]+\(|\*/.test(computed) ? call : computed;
}

function entryOf({ args }: Term, lookUp: Lookup): string | undefined {
  const [map, ...keys] = splitAtCommas(args).map(([term]) => term);
  const variable = soleVariable(map?.text ?? '');
  const names = keys.map((key) => (key?.kind === 'string' ? key.name : (key?.text ?? '')));
  return variable === undefined ? undefined : lookUp(variable, names);
}

/** The two functions with which Sass code most often derives a token from another. */
function compileCall(call: string): string {
  const [, name, first = '', second = ''] =
    /^(math\.div|rgba?)\(\s*(.+?)\s*,\s*([^,()]+?)\s*\)$/.exec(call) ?? [];
  if (name === 'math.div') return evaluate(`(${first}) / (${second})`) ?? call;
  const color = name && /^[\d.]+$/.test(second) ? parseColor(first) : undefined;
  return color ? printRgb({ ...color, alpha: Number(second) }) : call;
}

/** The variable that a value consists of: `var(--name)`, `$name`, `#{$name}` or `@name`. */
export function soleVariable(text: string): string | undefined {
  const match =
    /^(?:var\(\s*(--[^\s,()]+)\s*\)|#\{(?:[\w-]+\.)?(\$[\w-]+)\}|(?:[\w-]+\.(?=\$))?([$@][\w-]+))$/.exec(
      text,
    );
  return match?.[1] ?? match?.[2] ?? match?.[3];
}

/** As `hsl(var(--x))` does where `--x` is `oklch(…)`, and not three channels. */
export function wrapsWholeColor(raw: unknown, expanded: unknown): boolean {
  if (typeof raw !== 'string' || channelUsesIn(raw).length === 0) return false;
  return /\b(?:rgb|hsl)a?\(\s*(?:#|(?:rgb|hsl|oklch|oklab|lab|lch)a?\()/.test(String(expanded));
}
