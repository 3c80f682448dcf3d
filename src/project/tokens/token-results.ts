import { groupBy } from '../../data/group-by.js';
import { byPosition, toResult, type LintResult } from '../../engine/results.js';
import type { TokenProblem } from '../../tokens/token.js';

/** The problems of tokens as findings in their files. */
export function toTokenResults(problems: readonly TokenProblem[]): LintResult[] {
  return mergeResults(
    problems.map(({ severity, message, isUnresolved, source: { file, ...position } }) =>
      toResult(file, [
        {
          ruleId: 'tokens/invalid',
          severity: severity === 'error' ? 2 : 1,
          grade: isUnresolved ? 'broken' : 'choice',
          message,
          ...position,
        },
      ]),
    ),
  );
}

/** One result for each file. A token file that several configs share has each finding once. */
export function mergeResults(results: readonly LintResult[]): LintResult[] {
  return Array.from(
    groupBy(results, ({ filePath }) => filePath),
    ([file, parts]) => {
      if (parts.length === 1 && parts[0]) return parts[0];
      const messages = new Map(
        parts.flatMap((part) => part.messages).map((message) => [JSON.stringify(message), message]),
      );
      return toResult(
        file,
        [...messages.values()].sort(byPosition),
        parts.findLast(({ output }) => output)?.output,
      );
    },
  );
}
