import { toResult, type LintResult } from '../engine/results.js';
import type { TokenProblem } from '../tokens/token.js';
import { groupBy } from '../values/group-by.js';

/** The problems of tokens as findings in their files. Configs that share a file report it once. */
export function toTokenResults(problems: readonly TokenProblem[]): LintResult[] {
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return Array.from(
    groupBy(distinct.values(), ({ source }) => source.file),
    ([file, inFile]) =>
      toResult(
        file,
        inFile.map(({ severity, message, source: { line, column, endLine, endColumn } }) => ({
          ruleId: 'tokens/invalid',
          severity: severity === 'error' ? 2 : 1,
          message,
          line,
          column,
          endLine,
          endColumn,
        })),
      ),
  );
}

/** One result for each file: a config can be both a source file and the home of tokens. */
export function mergeResults(results: readonly LintResult[]): LintResult[] {
  return Array.from(
    groupBy(results, ({ filePath }) => filePath),
    ([file, parts]) =>
      parts.length === 1 && parts[0]
        ? parts[0]
        : toResult(
            file,
            parts.flatMap(({ messages }) => messages),
            parts.find(({ output }) => output)?.output,
          ),
  );
}
