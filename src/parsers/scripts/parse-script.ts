import type { TSESTree } from '@typescript-eslint/typescript-estree';
import type { Range } from '../../values/parts.js';
import { ParseError } from '../nodes.js';
import { flatten, type Node } from './tree.js';

export type ScriptLanguage = 'js' | 'ts' | 'tsx';

/** A script whose ranges are offsets into the whole file. */
export interface Script {
  readonly program: TSESTree.Program;
  /** All of its nodes, in source order. */
  readonly nodes: readonly Node[];
  readonly comments: readonly TSESTree.Comment[];
  readonly range: Range;
}

export type ParseScript = (code: string, offset: number, language: ScriptLanguage) => Script;

export function scriptLanguageOf(lang: string | undefined): ScriptLanguage {
  if (lang === 'tsx') return 'tsx';
  return /^(?:[cm]?ts|typescript)$/.test(lang ?? '') ? 'ts' : 'js';
}

export async function loadScriptParser(): Promise<ParseScript> {
  const { parse, TSError } = await import('@typescript-eslint/typescript-estree');

  return (code, offset, language) => {
    let program: TSESTree.Program;
    try {
      program = parse(code, {
        // JSX is on for all of JavaScript; in plain TypeScript it would break `<T>value`.
        filePath: language === 'js' ? 'script.jsx' : `script.${language}`,
        jsx: language !== 'ts',
        range: true,
        comment: true,
        jsDocParsingMode: 'none',
        loggerFn: false,
      });
    } catch (error) {
      if (!(error instanceof TSError)) throw error;
      throw new ParseError(error.message, offset + error.location.start.offset);
    }

    const nodes = flatten(program);
    const comments = program.comments ?? [];
    // Some nodes share one range, as the key and the value of `{ color }` do.
    const ranges = new Set(offset === 0 ? [] : [...nodes, ...comments].map(({ range }) => range));
    for (const range of ranges) [range[0], range[1]] = [range[0] + offset, range[1] + offset];
    return { program, nodes, comments, range: [offset, offset + code.length] };
  };
}
