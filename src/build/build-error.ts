import { reasonOf } from '../config/config-error.js';

/** The outputs cannot be made. Nothing has been written. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
}

/** Runs code that may be a plugin's, and says whose it is if it fails. */
export async function blaming<Result>(
  subject: string,
  run: () => Result,
): Promise<Awaited<Result>> {
  try {
    return await run();
  } catch (cause) {
    if (cause instanceof BuildError) throw cause;
    throw new BuildError(`${subject} failed: ${reasonOf(cause)}`, { cause });
  }
}
