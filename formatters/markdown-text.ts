import { printable } from './terminal-text.js';

/** A comment on GitHub holds 65,536 characters. */
export const MAX_COMMENT_LENGTH = 60_000;

/** Only in a code span does `#123` not link to an issue, and `@name` not call a person. */
export function code(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    0,
  );
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return (
    fence +
    padding +
    printable(text).replace(/\\*\|/g, (bar) => `${bar.slice(0, -1).repeat(2)}\\|`) +
    padding +
    fence
  );
}
