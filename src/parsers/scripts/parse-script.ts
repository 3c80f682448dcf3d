import type { TSESTree } from '@typescript-eslint/typescript-estree';
import type { Range } from '../../text/range.js';
import { ParseError } from '../nodes.js';
import { parseFlow } from './flow.js';
import {
  parseFast,
  parseWithReference,
  type ScriptLanguage,
  type SyntaxTree,
} from './syntax-trees.js';
import { flatten, type Node } from './tree.js';

export type { ScriptLanguage };

/** A script whose ranges are offsets into the whole file. */
export interface Script {
  readonly program: TSESTree.Program;
  /** All of its nodes, in source order. */
  readonly nodes: readonly Node[];
  readonly comments: SyntaxTree['comments'];
  readonly range: Range;
}

export function scriptLanguageOf(lang: string | undefined): ScriptLanguage {
  if (lang === 'tsx') return 'tsx';
  return /^(?:[cm]?ts|typescript)$/.test(lang ?? '') ? 'ts' : 'js';
}

/**
 * typescript-estree has the last word on what is valid; oxc-parser only gets there sooner.
 * @throws {ParseError} if the code is not.
 */
export function parseTree(code: string, offset: number, language: ScriptLanguage): SyntaxTree {
  try {
    return parseFast(code, language) ?? parseWithReference(code, offset, language);
  } catch (error) {
    const flow = error instanceof ParseError && language === 'js' ? parseFlow(code) : undefined;
    if (flow) return flow;
    throw error;
  }
}

export function parseScript(code: string, offset: number, language: ScriptLanguage): Script {
  const { takeProgram, comments } = parseTree(code, offset, language);
  const program = takeProgram();
  const nodes = flatten(program);
  // Some nodes share one range, as the key and the value of `{ color }` do.
  const ranges = new Set(offset === 0 ? [] : [...nodes, ...comments].map(({ range }) => range));
  for (const range of ranges) [range[0], range[1]] = [range[0] + offset, range[1] + offset];
  return { program, nodes, comments, range: [offset, offset + code.length] };
}
