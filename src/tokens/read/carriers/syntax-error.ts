import { showPlace, type LineColumn } from '../../../text/line-index.js';

/** A data file or stylesheet that does not parse. */
export class DataSyntaxError extends Error {
  constructor(
    message: string,
    readonly position: LineColumn,
    readonly remedy = 'Correct the syntax there.',
  ) {
    super(message);
  }

  /** `path:line:column: message`. */
  describe(shownPath: string): string {
    return `${showPlace(shownPath, this.position)}: ${this.message.replace(/\.?$/, '.')}`;
  }
}
