import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import picocolors from 'picocolors';
import { relativePosix } from '../config/files/file-globs.js';
import type { LintResult } from '../engine/results.js';

/** Finding the shortest patch takes the square of this many steps. */
const MAX_EDITS = 2000;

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
    const patch = {
      oldFileName: `a/${name}`,
      newFileName: `b/${name}`,
      oldHeader: undefined,
      newHeader: undefined,
    };
    return formatPatch(
      { ...patch, hunks: hunksBetween(context.originalOf(filePath), output) },
      FILE_HEADERS_ONLY,
    );
  });
  return patches.join('').replace(/^[-+@].*/gm, paint);
}

/** Past the limit, the patch replaces the whole file. */
function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const shortest = structuredPatch('', '', before, after, '', '', {
    context: 3,
    maxEditLength: MAX_EDITS,
  });
  if (shortest) return shortest.hunks;

  const [removed, added] = [linesOf(before, '-'), linesOf(after, '+')];
  const lengthOf = (lines: string[]): number =>
    lines.filter((line) => !line.startsWith('\\')).length;
  return [
    {
      oldStart: 1,
      oldLines: lengthOf(removed),
      newStart: 1,
      newLines: lengthOf(added),
      lines: [...removed, ...added],
    },
  ];
}

function linesOf(text: string, sign: string): string[] {
  const lines = text.split('\n').map((line) => sign + line);
  return text.endsWith('\n') ? lines.slice(0, -1) : [...lines, '\\ No newline at end of file'];
}
