import { createRequire } from 'node:module';
import type * as Reference from '@typescript-eslint/typescript-estree';
import type * as Oxc from 'oxc-parser';
import { ParseError } from '../nodes.js';

export type ScriptLanguage = 'js' | 'ts' | 'tsx';

export interface SyntaxTree {
  /** It may be built only when it is read. */
  readonly program: Reference.TSESTree.Program;
  readonly comments: readonly { readonly value: string; readonly range: [number, number] }[];
}

const require = createRequire(import.meta.url);

/** Native code that runs out of stack takes the process with it, so it gets no tree this deep. */
const MAX_FAST_DEPTH = 1000;

let oxc: typeof Oxc | null | undefined;

/** Gives nothing if oxc-parser has no binary for this machine, or does not take the code. */
export function parseFast(code: string, language: ScriptLanguage): SyntaxTree | undefined {
  if (oxc === undefined) oxc = loadOxc();
  if (!oxc || mayNestDeeply(code)) return undefined;

  const result = oxc.parseSync('script', code, {
    lang: language === 'js' ? 'jsx' : language,
    astType: 'ts',
    sourceType: 'unambiguous',
    range: true,
    preserveParens: false,
  });
  if (result.errors.length > 0) return undefined;
  return {
    get program() {
      return result.program as unknown as SyntaxTree['program'];
    },
    comments: result.comments.map(({ value, start, end }) => ({ value, range: [start, end] })),
  };
}

export function parseWithReference(
  code: string,
  offset: number,
  language: ScriptLanguage,
): SyntaxTree {
  const { parse, TSError } = require('@typescript-eslint/typescript-estree') as typeof Reference;
  try {
    const program = parse(code, {
      // JSX is on for all of JavaScript; in plain TypeScript it would break `<T>value`.
      filePath: language === 'js' ? 'script.jsx' : `script.${language}`,
      jsx: language !== 'ts',
      range: true,
      comment: true,
      jsDocParsingMode: 'none',
      loggerFn: false,
    });
    return { program, comments: program.comments };
  } catch (error) {
    if (!(error instanceof TSError)) throw error;
    throw new ParseError(error.message, offset + error.location.start.offset);
  }
}

function loadOxc(): typeof Oxc | null {
  try {
    return require('oxc-parser') as typeof Oxc;
  } catch {
    return null;
  }
}

/**
 * A generous estimate: each open bracket is a level, and so is each operator or `else` since the
 * last comma or semicolon at any of them.
 */
function mayNestDeeply(code: string): boolean {
  if (code.length < MAX_FAST_DEPTH) return false;
  const outer: number[] = [];
  let depth = 0;
  for (let index = 0; index < code.length && depth < MAX_FAST_DEPTH; index++) {
    const char = code.charAt(index);
    if (char === '(' || char === '[' || char === '{') outer.push(++depth);
    else if (char === ')' || char === ']' || char === '}') depth = outer.pop() ?? 0;
    else if (char === ',' || char === ';') depth = outer.at(-1) ?? 0;
    else if ('+-!~?<|&=.'.includes(char)) depth++;
  }
  return depth >= MAX_FAST_DEPTH || code.split('else').length > MAX_FAST_DEPTH;
}
