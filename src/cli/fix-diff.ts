import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import picocolors from 'picocolors';
import { relativePosix } from '../config/file-globs.js';
import type { LintResult } from '../engine/results.js';

export interface DiffContext {
  readonly cwd: string;
  readonly color: boolean;
  originalOf(file: string): string;
}

/** The fixes of a dry run as a unified diff that `git apply` takes. */
export function formatFixDiff(
  results: readonly Pick<LintResult, 'filePath' | 'output'>[],
  context: DiffContext,
): string {
  const { red, green, cyan } = picocolors.createColors(context.color);
  const paint = (line: string): string =>
    (line.startsWith('+') ? green : line.startsWith('-') ? red : cyan)(line);

  const patches = results.map(({ filePath, output }) => {
    if (output === undefined) return '';
    const name = relativePosix(context.cwd, filePath);
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      context.originalOf(filePath),
      output,
      undefined,
      undefined,
      options,
    );
  });
  return patches.join('').replace(/^[-+@].*/gm, paint);
}
