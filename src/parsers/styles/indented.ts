import type { Range } from '../../text/range.js';
import { hasRoles } from '../../values/properties.js';
import { normaliseProperty } from '../node-stream.js';
import type { Block } from '../site.js';
import { readDirective, stylesNothing, type Statement } from './statements.js';

/** A statement of an indented language, which may span lines inside brackets or after a comma. */
export interface Line {
  readonly indent: number;
  readonly text: string;
  readonly range: Range;
}

interface Level {
  readonly indent: number;
  readonly prefix: string;
  readonly isSkipped: boolean;
  readonly block: Block & { readonly variables: Map<string, string> };
}

const SASS_HEAD = /^((?:[\w-]+\.)?\$[\w-]+|--[\w-]+)\s*:\s*|^([\w-]+)\s*:(?:\s+|$)/;
const STYLUS_HEAD = /^(\$?[\w-]+)\s*[?:]?=\s*|^([\w-]+)(?:\s*:\s*|\s+)/;

/** In indented Sass a comment also takes the lines indented below it, and needs no end. */
export const INDENTED_COMMENT = /^([ \t]*)\/[/*].*(?:(?:\r?\n[ \t]*)*\r?\n\1[ \t]+\S.*)*/gm;

/** The statements of indented Sass or of Stylus. `code` has no comments. */
export function readIndented(code: string, syntax: 'scss' | 'stylus'): Statement[] {
  const statements: Statement[] = [];
  const blocks: Level[] = [];
  const top: Level['block'] = { prelude: '', variables: new Map() };
  const lines = readLines(code, syntax);

  lines.forEach((line, index) => {
    while ((blocks.at(-1)?.indent ?? -1) >= line.indent) blocks.pop();
    const { prefix = '', isSkipped = false, block = top } = blocks.at(-1) ?? {};
    const opensBlock = (lines[index + 1]?.indent ?? -1) > line.indent;
    const [head, variable, name] =
      (syntax === 'scss' ? SASS_HEAD : STYLUS_HEAD).exec(line.text) ?? [];

    const isNestedProperty = syntax === 'scss' && name !== undefined;
    blocks.push({
      indent: line.indent,
      block: isNestedProperty
        ? block
        : { prelude: line.text, outer: block, isRule: true, variables: new Map() },
      prefix: isNestedProperty ? `${prefix}${name}-` : '',
      // A Stylus hash holds values for later use, not declarations.
      isSkipped:
        isSkipped || stylesNothing(line.text) || (syntax === 'stylus' && variable !== undefined),
    });
    if (isSkipped) return;
    if (head === undefined) {
      statements.push(...readDirective(code, line.range, 'scss', block));
      return;
    }

    // In Stylus only the indentation tells `color red` from the selector `a b`.
    const isSelector =
      syntax === 'stylus' && name !== undefined && (opensBlock || !isProperty(name, head));
    if (isSelector || head.length === line.text.length) return;
    const property = variable?.replace(/^(?=\w+(?:-\w*)*$)/, '$') ?? prefix + (name ?? '');
    const [start, end] = line.range;
    if (property.startsWith('--')) block.variables.set(property, line.text.slice(head.length));
    statements.push({
      kind: 'value',
      block,
      nameStart: start,
      property: normaliseProperty(property),
      range: [start + head.length, end],
    });
  });
  return statements;
}

function isProperty(name: string, head: string): boolean {
  return head.includes(':') || hasRoles(name);
}

export function readLines(code: string, syntax: 'scss' | 'stylus'): Line[] {
  const lines: Line[] = [];
  let [start, depth, lineIndent, braces] = [0, 0, -1, 0];

  const endLine = (end: number): void => {
    const raw = code.slice(start, end);
    const text = raw.trim();
    const from = start + raw.length - raw.trimStart().length;
    if (text && lineIndent < 0) lineIndent = from - start;
    if (text) lines.push({ indent: lineIndent + braces, text, range: [from, from + text.length] });
    start = end + 1;
  };

  // Stylus also accepts the braces and semicolons of CSS.
  const marks =
    syntax === 'stylus'
      ? /"[^"\n]*"|'[^'\n]*'|\{[\w$-]+\}|[()\n;{}]/g
      : /"[^"\n]*"|'[^'\n]*'|[()\n]/g;
  for (const { 0: mark, index } of code.matchAll(marks)) {
    if (mark === '(' || mark === ')') depth = Math.max(0, depth + (mark === '(' ? 1 : -1));
    if (depth > 0 || !/^[\n;{}]$/.test(mark)) continue;
    if (mark === '\n' && code.slice(start, index).trimEnd().endsWith(',')) continue;

    endLine(index);
    if (mark === '\n') [lineIndent, braces] = [-1, 0];
    if (mark === '{' || mark === '}') braces += mark === '{' ? 1 : -1;
  }
  endLine(code.length);
  return lines;
}
