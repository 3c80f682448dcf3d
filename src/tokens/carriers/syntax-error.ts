import type { LineColumn } from '../../values/line-index.js';

/** A data file or stylesheet that does not parse. */
export class DataSyntaxError extends Error {
  constructor(
    message: string,
    readonly position: LineColumn,
  ) {
    super(message);
  }

  /** `path:line:column: message`. */
  describe(shownPath: string): string {
    const { line, column } = this.position;
    return `${shownPath}:${String(line)}:${String(column)}: ${this.message.replace(/\.?$/, '.')}`;
  }
}
