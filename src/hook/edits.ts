/** Some text of a file, before an edit and after it. */
export interface Replacement {
  readonly before: string;
  readonly after: string;
  /** The line at which it was put, from 1. */
  readonly line?: number;
  /** Lines that stand above it, as do the replacements before it. */
  readonly below?: readonly string[];
}

/** What an agent says that it did to one file. */
export interface FileEdit {
  /** As the agent names it. */
  readonly file: string;
  /** The whole earlier text, which is empty for a new file. */
  readonly before?: string;
  /** Absent if the file was written whole. */
  readonly replacements?: readonly Replacement[];
}

/** The lines of a hunk of a diff, each with its ` `, `+` or `-`. */
export function fromHunk(lines: readonly string[]): Replacement {
  const side = (others: RegExp): string =>
    lines.flatMap((line) => (others.test(line) ? [] : line.slice(1))).join('\n');
  return { before: side(/^[+\\]/), after: side(/^[-\\]/) };
}
