import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { SyntaxTree } from './syntax-trees.js';
import { flatten, is, type Node } from './tree.js';

const require = createRequire(import.meta.url);

/** JavaScript with Flow's types, in the tree that the other parsers give; nothing if it is not that. */
export function parseFlow(code: string): SyntaxTree | undefined {
  const { parse } = require('@babel/parser') as typeof Babel;
  let file: ReturnType<typeof parse>;
  try {
    file = parse(code, {
      sourceType: 'unambiguous',
      plugins: [
        ['estree', { classFeatures: true }],
        'jsx',
        ['flow', { all: true }],
        'decorators-legacy',
        'exportDefaultFrom',
      ],
      ranges: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
    });
  } catch {
    return undefined;
  }

  const program = file.program as unknown as ReturnType<SyntaxTree['takeProgram']>;
  flatten(program).forEach(conform);
  const comments = (file.comments ?? []).map(({ value, start = 0, end = 0 }) => ({
    value,
    range: [start, end] as [number, number],
  }));
  return { takeProgram: () => program, comments };
}

function conform(node: Node): void {
  // Babel leaves the backticks and braces out of a template's pieces.
  if (is(node, 'TemplateElement'))
    node.range = [node.range[0] - 1, node.range[1] + (node.tail ? 1 : 2)];
  if ((node.type as string) === 'TypeCastExpression')
    Object.assign(node, { type: 'TSAsExpression' });
}
