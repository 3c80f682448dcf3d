import { servesOnePurpose } from './equal-content.js';
import { pairByKey, type RenameCandidate, type RenamePair } from './strategy.js';

export interface ShiftCandidates {
  readonly removed: readonly RenameCandidate[];
  readonly added: readonly RenameCandidate[];
  /** The tokens whose value was edited, as each version has them. */
  readonly before: readonly RenameCandidate[];
  readonly after: readonly RenameCandidate[];
}

/**
 * Finds values that have moved to other names of their group: a swap, or a scale that has shifted.
 * One token that takes another's value is only an edit, so a chain counts only if it loses no
 * value: it comes full circle, or it ends at a new name. One step to a new name counts only on a
 * scale: `grey-2` may become `grey-3`, but `brand` does not become `brand-old`.
 */
export function findShifts({ removed, added, before, after }: ShiftCandidates): RenamePair[] {
  const steps = pairByKey(
    [...removed, ...before],
    [...added, ...after],
    ({ token, content }) => `${token.path.slice(0, -1).join('\0')}\0\0${content}`,
  ).filter((pair) => pair.previous.id !== pair.next.id && servesOnePurpose(pair));

  const stepTo = new Map(steps.map((step) => [step.next.id, step]));
  const newIds = new Set(added.map(({ token }) => token.id));
  const followBack = (id: string): RenamePair[] => {
    const chain: RenamePair[] = [];
    for (let step = stepTo.get(id); step; step = stepTo.get(step.previous.id)) {
      stepTo.delete(step.next.id);
      chain.push(step);
    }
    return chain;
  };

  // Each chain is entered at its end, so that what is left after them are the circles.
  const sources = new Set(steps.map(({ previous }) => previous.id));
  const ends = steps.map(({ next }) => next.id).filter((id) => !sources.has(id));
  const shifted = ends.flatMap((id) => {
    const chain = followBack(id);
    return newIds.has(id) && (chain.length > 1 || chain.every(isStepOfScale)) ? chain : [];
  });
  return [...shifted, ...stepTo.values()];
}

const STEP =
  /\d+(?:[._]\d+)?(?:x[sl])?$|(?<![a-z])(?:x*[sl]|sm|md|m|lg|(?:x+-?)?(?:small|large)|medium)$/i;

function isStepOfScale({ previous, next }: RenamePair): boolean {
  const [before = '', after = ''] = [previous.path.at(-1), next.path.at(-1)];
  return (
    STEP.test(before) && STEP.test(after) && before.replace(STEP, '') === after.replace(STEP, '')
  );
}
