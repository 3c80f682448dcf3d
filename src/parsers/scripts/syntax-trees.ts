import { createRequire } from 'node:module';
import type * as Reference from '@typescript-eslint/typescript-estree';
import type * as Oxc from 'oxc-parser';
import { ParseError } from '../nodes.js';
import { mayNestDeeply } from './nesting.js';

export type ScriptLanguage = 'js' | 'ts' | 'tsx';

export interface SyntaxTree {
  /** The tree may be built only now. It can be taken once. */
  readonly takeProgram: () => Reference.TSESTree.Program;
  readonly comments: readonly { readonly value: string; readonly range: [number, number] }[];
}

const require = createRequire(import.meta.url);

/** Setting up shared memory costs more than JSON does for this much code. */
const SHARING_PAYS_FROM = 300_000;

let oxc: typeof Oxc | null | undefined;
let sharesMemory: boolean | undefined;
let parsedLength = 0;

/** Gives nothing if oxc-parser has no binary for this machine, or does not take the code. */
export function parseFast(code: string, language: ScriptLanguage): SyntaxTree | undefined {
  if (oxc === undefined) oxc = loadOxc();
  if (!oxc || mayNestDeeply(code)) return undefined;

  const result = parseWithOxc(oxc, code, language);
  if (result.errors.length > 0) return undefined;
  return {
    takeProgram() {
      // oxc's getter outlives the young garbage, and would drag the whole tree along with it.
      const program = { ...result.program };
      result.program.body = [];
      return program as unknown as Reference.TSESTree.Program;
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
    return { takeProgram: () => program, comments: program.comments };
  } catch (error) {
    if (!(error instanceof TSError)) throw error;
    throw new ParseError(error.message, offset + error.location.start.offset);
  }
}

/** From Node 22 on, the tree is read straight from the parser's memory, and not through JSON. */
function parseWithOxc(parser: typeof Oxc, code: string, language: ScriptLanguage): Oxc.ParseResult {
  parsedLength += code.length;
  const options = {
    lang: language === 'js' ? 'jsx' : language,
    astType: 'ts',
    sourceType: 'unambiguous',
    range: true,
    preserveParens: false,
    rawTransfer:
      parsedLength > SHARING_PAYS_FROM && (sharesMemory ??= parser.rawTransferSupported()),
  } as const;
  try {
    return parser.parseSync('script', code, options);
  } catch (error) {
    // That reserves gigabytes of addresses, which a machine may refuse.
    if (!options.rawTransfer) throw error;
    sharesMemory = false;
    return parseWithOxc(parser, code, language);
  }
}

function loadOxc(): typeof Oxc | null {
  try {
    return require('oxc-parser') as typeof Oxc;
  } catch {
    return null;
  }
}
