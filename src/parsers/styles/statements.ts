import type { Range } from '../../text/range.js';
import type { Substitution } from '../../values/positions.js';
import type { ValueSyntax } from '../../values/terms.js';

/** What matters in a stylesheet, with ranges in its code. */
export type Statement = ValueStatement | LoadStatement | ClassStatement;

/** What a statement's own block, or one around it, sets a custom property to. */
export type LocalValues = (name: string) => string | undefined;

export interface ValueStatement {
  readonly kind: 'value';
  readonly property: string;
  readonly nameStart?: number;
  readonly range: Range;
  readonly substitution?: Substitution;
  readonly isForOneTheme?: boolean;
  readonly localValueOf?: LocalValues;
}

export interface LoadStatement {
  readonly kind: 'load';
  readonly rule: string;
  readonly source: string;
  readonly alias: string | undefined;
  readonly range: Range;
  readonly sourceRange: Range;
}

/** The utility classes of an `@apply`. */
export interface ClassStatement {
  readonly kind: 'classes';
  readonly range: Range;
}

/** At-rules whose blocks hold descriptors, which look like declarations but style nothing. */
const DESCRIPTOR_RULE =
  /^@(?:-\w+-)?(?:font-face|font-feature-values|font-palette-values|property|counter-style|page|viewport|color-profile|view-transition)\b(?!-|\s*:\s)/i;

/** The blocks in which CSS Modules hand values to scripts. */
const SCRIPT_INTERFACE = /^:(?:export|import)\b/;

const THEME_CONDITION =
  /prefers-color-scheme\s*:\s*dark|\.(?:theme-|is-)?dark(?:-theme|-mode)?(?![\w-])|\[[\w-]*(?:theme|mode|scheme)[\w-]*\W*=\W*(?!light|default)\w|(?:^|:)dark:|^@(?:include|variant)\b.*\bdark\b/;

const VARIABLE = /^(?:(@[\w-]+)|@value\s+([\w-]+))\s*:\s*/;
const SASS_MIXIN =
  /^(?:@(?:include|mixin|function)\s+|[+=])[\w.-]+\s*\(|^@(?:use|forward)\s[^(]*\swith\s*\(/;
const LESS_MIXIN = /^(?:[.#][\w-]+[\s>]*)+\(/;
const LOAD =
  /^@(use|forward|import)\s+(?:\([\w\s,]*\)\s*)?(?:url\()?["']([^"']+)["'](?:\s+as\s+([\w*-]+))?/d;

/** Whether a selector, an at-rule or a class variant holds only in a theme other than the default. */
export function selectsTheme(prelude: string): boolean {
  return THEME_CONDITION.test(prelude.replace(/:not\([^()]*\)/g, ''));
}

export function stylesNothing(prelude: string): boolean {
  return DESCRIPTOR_RULE.test(prelude) || SCRIPT_INTERFACE.test(prelude);
}

/** Reads a statement that is no plain declaration: a variable, a mixin, an import, an `@apply`. */
export function readDirective(code: string, [start, end]: Range, syntax: ValueSyntax): Statement[] {
  const text = code.slice(start, end).replace(/;\s*$/, '');
  const statements: Statement[] = [];

  const load = LOAD.exec(text);
  const [from = 0, to = 0] = load?.indices?.[2] ?? [];
  if (load) {
    const [, rule = '', source = '', alias] = load;
    const sourceRange: Range = [start + from, start + to];
    statements.push({ kind: 'load', rule, source, alias, range: [start, end], sourceRange });
  }
  if (/^@apply\s/.test(text))
    statements.push({ kind: 'classes', range: [start, start + text.length] });

  const variable = VARIABLE.exec(text);
  if (variable && (syntax === 'less' || variable[2])) {
    const property = variable[1] ?? `@${variable[2] ?? ''}`;
    statements.push({
      kind: 'value',
      property,
      range: [start + variable[0].length, start + text.length],
    });
  }

  if (/^@return\s/.test(text)) {
    statements.push({
      kind: 'value',
      property: '@return',
      range: [start + '@return'.length, start + text.length],
    });
  }

  const mixin = syntax === 'css' ? null : (syntax === 'less' ? LESS_MIXIN : SASS_MIXIN).exec(text);
  if (mixin) {
    const open = start + mixin[0].length;
    statements.push({
      kind: 'value',
      property: '@include',
      range: [open, closingBracket(code, open)],
    });
  }
  return statements;
}

/** The offset of the bracket that closes the one before `from`. */
export function closingBracket(code: string, from: number): number {
  const marks = /"[^"\n]*"|'[^'\n]*'|[()]/g;
  marks.lastIndex = from;
  let depth = 1;
  for (let match = marks.exec(code); match; match = marks.exec(code)) {
    if (match[0] === '(') depth += 1;
    if (match[0] === ')' && --depth === 0) return match.index;
  }
  return from;
}
