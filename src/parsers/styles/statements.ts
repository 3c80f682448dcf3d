import type { Range } from '../../text/range.js';
import type { Substitution } from '../../values/positions.js';
import type { ValueSyntax } from '../../values/terms.js';
import type { Block, Trait } from '../site.js';

/** What matters in a stylesheet, with ranges in its code. */
export type Statement = ValueStatement | LoadStatement | ClassStatement;

export interface ValueStatement {
  readonly kind: 'value';
  readonly property: string;
  readonly nameStart?: number;
  readonly range: Range;
  readonly substitution?: Substitution;
  readonly block: Block;
  readonly traits?: readonly Trait[];
}

export interface LoadStatement {
  readonly kind: 'load';
  readonly source: string;
  readonly range: Range;
  readonly sourceRange: Range;
}

/** The utility classes of an `@apply`. */
export interface ClassStatement {
  readonly kind: 'classes';
  readonly block: Block;
  readonly range: Range;
}

/** At-rules whose blocks hold descriptors, which look like declarations but style nothing. */
const DESCRIPTOR_RULE =
  /^@(?:-\w+-)?(?:font-face|font-feature-values|font-palette-values|property|counter-style|page|viewport|color-profile|view-transition)\b(?!-|\s*:\s)/i;

/** The blocks in which CSS Modules hand values to scripts. */
const SCRIPT_INTERFACE = /^:(?:export|import)\b/;

const VARIABLE = /^(?:(@[\w-]+)|@value\s+([\w-]+))\s*:\s*/;
const SASS_MIXIN =
  /^(?:@(?:include|mixin|function)\s+|[+=])[\w.-]+\s*\(|^@(?:use|forward)\s[^(]*\swith\s*\(/;
const LESS_MIXIN = /^(?:[.#][\w-]+[\s>]*)+\(/;
const LOAD = /^@(?:use|forward|import)\s+(?:\([\w\s,]*\)\s*)?(?:url\()?["']([^"']+)["']/d;

export function stylesNothing(prelude: string): boolean {
  return DESCRIPTOR_RULE.test(prelude) || SCRIPT_INTERFACE.test(prelude);
}

/** Reads a statement that is no plain declaration: a variable, a mixin, an import, an `@apply`. */
export function readDirective(
  code: string,
  [start, end]: Range,
  syntax: ValueSyntax,
  block: Block,
): Statement[] {
  const text = code.slice(start, end).replace(/;\s*$/, '');
  const statements: Statement[] = [];

  const load = LOAD.exec(text);
  const [from = 0, to = 0] = load?.indices?.[1] ?? [];
  if (load) {
    const [, source = ''] = load;
    const sourceRange: Range = [start + from, start + to];
    statements.push({ kind: 'load', source, range: [start, end], sourceRange });
  }
  if (/^@apply\s/.test(text))
    statements.push({ kind: 'classes', block, range: [start, start + text.length] });

  const variable = VARIABLE.exec(text);
  if (variable && (syntax === 'less' || variable[2])) {
    const property = variable[1] ?? `@${variable[2] ?? ''}`;
    statements.push({
      kind: 'value',
      property,
      block,
      traits: variable[2] ? ['module-value'] : [],
      range: [start + variable[0].length, start + text.length],
    });
  }

  if (/^@return\s/.test(text)) {
    statements.push({
      kind: 'value',
      property: '@return',
      block,
      range: [start + '@return'.length, start + text.length],
    });
  }

  const mixin = syntax === 'css' ? null : (syntax === 'less' ? LESS_MIXIN : SASS_MIXIN).exec(text);
  if (mixin) {
    const open = start + mixin[0].length;
    const close = closingBracket(code, open);
    const isLessDefinition = syntax === 'less' && code[end] === '{';
    const hasPattern = code
      .slice(open, close)
      .split(/[,;](?![^(]*\))/)
      .some((parameter) => !/^\s*(?:@|\.\.\.|$)/.test(parameter));
    statements.push({
      kind: 'value',
      property: '@include',
      block,
      traits: isLessDefinition && hasPattern ? ['mixin-pattern'] : [],
      range: [open, close],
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
