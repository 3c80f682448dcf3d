import { showData } from '../../data/records.js';

/** A token's value does not fit its type. */
export class InvalidValueError extends Error {
  constructor(value: unknown, expected: string) {
    super(
      value === undefined ? `its value lacks ${expected}` : `${showData(value)} is not ${expected}`,
    );
  }
}
