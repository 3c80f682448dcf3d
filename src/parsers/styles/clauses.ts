import type { Range } from '../../text/range.js';
import { readLines } from './indented.js';

/** A statement of a stylesheet, or the head of a block with the clauses inside it. */
export interface Clause {
  readonly text: string;
  /** From its first character to the end of its block. */
  readonly range: Range;
  readonly children?: readonly Clause[];
}

interface OpenClause {
  readonly text: string;
  readonly range: [start: number, end: number];
  children?: OpenClause[];
}

const MARK =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^'"\s)$@][^)\n]*\)|[#@]\{(?:[^{}]|\{[^{}]*\})*\}|\\.|[(){};]/g;

/**
 * Splits code without comments at its braces and semicolons. It is far quicker than a parser and
 * fails on nothing, so that it can run on every module of a project.
 */
export function splitAtBraces(code: string): Clause[] {
  const top: OpenClause[] = [];
  const open: { clause: OpenClause; brackets: number }[] = [];
  let [start, brackets] = [0, 0];

  const endClause = (end: number): OpenClause => {
    const raw = code.slice(start, end);
    const clause: OpenClause = { text: raw.trim(), range: [end - raw.trimStart().length, end] };
    if (clause.text !== '' || code[end] === '{') (open.at(-1)?.clause.children ?? top).push(clause);
    start = end + 1;
    return clause;
  };

  for (const { 0: mark, index } of code.matchAll(MARK)) {
    if (mark === '(') brackets += 1;
    else if (mark === ')') brackets = Math.max(0, brackets - 1);
    else if (mark === ';' && brackets === 0) endClause(index);
    else if (mark === '{') {
      // Less takes a block as an argument, so one may open inside brackets.
      const clause = endClause(index);
      [clause.children, clause.range[1]] = [[], code.length];
      open.push({ clause, brackets });
      brackets = 0;
    } else if (mark === '}') {
      endClause(index);
      const closed = open.pop();
      if (closed) [closed.clause.range[1], brackets] = [index + 1, closed.brackets];
    }
  }
  endClause(code.length);
  return top;
}

/** As `splitAtBraces`, for indented Sass. */
export function splitAtIndents(code: string): Clause[] {
  const top: OpenClause[] = [];
  const open: { clause: OpenClause; indent: number }[] = [];
  for (const { indent, text, range } of readLines(code, 'scss')) {
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const clause: OpenClause = { text, range: [...range] };
    const outer = open.at(-1)?.clause;
    (outer ? (outer.children ??= []) : top).push(clause);
    for (const around of open) around.clause.range[1] = range[1];
    open.push({ clause, indent });
  }
  return top;
}
