import { applyFixes, type Fix } from '../parsers/edits.js';

/** Fixes that overlap wait for the next pass. Only passes that leave no fewer count, as when rules undo each other. */
export const MAX_PASSES = 10;

export interface Fixer<Outcome> {
  fixesOf(outcome: Outcome): readonly Fix[];
  /** Nothing if the text does not parse. */
  lint(text: string): Promise<Outcome | undefined>;
}

/** Applies fixes until none is left. A pass after which the text no longer parses is undone. */
export async function fixInPasses<Outcome>(
  original: string,
  unfixed: Outcome,
  fixer: Fixer<Outcome>,
): Promise<{ text: string; outcome: Outcome; applied: readonly Fix[] }> {
  let state = { text: original, outcome: unfixed, applied: [] as readonly Fix[] };
  let fewest = Infinity;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = fixer.fixesOf(state.outcome);
    if (fixes.length < fewest) [fewest, pass] = [fixes.length, 0];
    const { text, applied } = applyFixes(state.text, fixes);
    if (text === state.text) break;

    const outcome = await fixer.lint(text);
    if (!outcome) break;
    state = { text, outcome, applied: [...state.applied, ...applied] };
  }
  return state;
}
