import type { Candidate } from './candidates.js';
import type { Usage } from './usage.js';

/**
 * A DESIGN.md often only describes tokens that are kept elsewhere, under other names. It is their
 * source if there is no other data, and its names explain the code as well as any other file's do.
 */
export function findDescriptions(
  pool: readonly Candidate[],
  usage: Usage,
  hasOwnTheme: () => boolean,
): Candidate[] {
  const documents = pool.filter(({ dialect }) => dialect === 'design-md');
  const others = pool.filter((candidate) => !documents.includes(candidate));
  const readsOf = (candidate: Candidate): number =>
    [...usage.readersOf(candidate).values()].reduce((sum, { size }) => sum + size, 0);

  return documents.filter(
    (document) =>
      others.some((other) => other.kind === 'data' || readsOf(other) > readsOf(document)) ||
      (readsOf(document) === 0 && hasOwnTheme()),
  );
}
