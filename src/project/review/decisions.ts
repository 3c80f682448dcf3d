import type { ResolvedConfig } from '../../config/resolved-config.js';
import { readHabits, writeHabits } from '../../config/stored/habits-file.js';
import type { Choice } from '../../engine/choices.js';
import type { Decision, Habits, Question } from '../../meaning/habits.js';

export type Said = Partial<Pick<Habits, 'decisions' | 'reach'>>;

export function questionOf({ category, value, property, state, scheme, dark }: Question): Question {
  return { category, value, property, state, scheme, dark };
}

/** A choice among equal tokens holds only while the token has that value. */
export function decisionFor(
  question: Question,
  token: string,
  group?: { readonly places: readonly Choice[] },
): Decision {
  const isEqual = group?.places.every(({ equal }) => equal.includes(token));
  return { ...questionOf(question), token, always: isEqual ? undefined : true };
}

/** Writes answers to the habits, each in place of any earlier one to the same question. */
export async function record(
  { directory, meaning: { answers } }: ResolvedConfig,
  { decisions = [], reach = [] }: Said,
): Promise<void> {
  const habits = readHabits(directory);
  const keys = new Set(decisions.map((decision) => answers.keyOf(decision)));
  const packages = new Set(reach.map((said) => said.package));
  await writeHabits(directory, {
    ...habits,
    decisions: [...habits.decisions.filter((old) => !keys.has(answers.keyOf(old))), ...decisions],
    reach: [...habits.reach.filter((old) => !packages.has(old.package)), ...reach],
  });
}
