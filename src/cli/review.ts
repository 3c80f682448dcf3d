import { Readable, Writable } from 'node:stream';
import { isCancel, selectKey } from '@clack/prompts';
import { count, printable } from '../../formatters/terminal-text.js';
import { HABITS_NAME } from '../config/stored/habits-file.js';
import { Review, type OpenGroup } from '../project/review.js';
import type { LintCommandOptions } from './lint-options.js';
import { openCommandProject } from './open-project.js';
import { describeCandidate, describePlaces } from './review-view.js';
import { EXIT, UsageError, usesColor, type ExitCode, type Terminal } from './terminal.js';

/** One for each digit. */
const MAX_CANDIDATES = 9;

export async function runReview(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  if (!terminal.stdin.isTTY || !terminal.stdout.isTTY) {
    throw new UsageError(
      '--review asks questions, so it needs a terminal. "design-lint report" lists the same decisions.',
    );
  }
  const say = (text: string): void => void terminal.stdout.write(`${text}\n`);
  const project = openCommandProject(options, terminal, { ignorePath: options.ignorePath });
  const review = await Review.open(project, paths.length > 0 ? paths : ['.']);
  const { groups } = review;
  if (groups.length === 0) say('There is nothing to decide.');

  let index = 0;
  for (let group = groups[0]; group; group = groups[index]) {
    const progress = `${String(index + 1)} of ${String(groups.length)}`;
    const answer = await ask(
      group,
      {
        progress,
        canUndo: review.choiceCount > 0,
        color: usesColor({ color: options.color }, terminal),
      },
      terminal,
    );
    if (answer === 'q') break;

    if (answer === 'u') {
      index = groups.indexOf(await review.undo());
      say('The last choice is undone.');
      continue;
    }
    const token = group.candidates[Number(answer) - 1];
    if (token !== undefined) {
      const left = await review.choose(group, token);
      const rest =
        left > 0 ? ` ${String(left)} cannot take that token safely, and a lint run says why.` : '';
      say(`Rewrote ${count(group.places.length - left, 'place')}.${rest}`);
    }
    index += 1;
  }
  if (review.choiceCount > 0)
    say(`Recorded ${count(review.choiceCount, 'decision')} in ${HABITS_NAME}.`);
  return EXIT.clean;
}

/** Gives the key that was pressed. Ctrl-C is `q`. */
async function ask(
  group: OpenGroup,
  { progress, canUndo, color }: { progress: string; canUndo: boolean; color: boolean },
  terminal: Terminal,
): Promise<string> {
  const title = `${printable(group.value)} as ${group.property}, ${count(group.places.length, 'place')} (${progress})`;
  terminal.stdout.write(`\n${title}\n${describePlaces(group, terminal.cwd())}\n`);
  const answer = await selectKey({
    message: 'Which token is meant?',
    options: [
      ...group.candidates.slice(0, MAX_CANDIDATES).map((id, place) => ({
        value: String(place + 1),
        label: describeCandidate(id, group, color),
      })),
      { value: 's', label: 'skip' },
      ...(canUndo ? [{ value: 'u', label: 'undo the last choice' }] : []),
      { value: 'q', label: 'quit' },
    ],
    input: terminal.stdin instanceof Readable ? terminal.stdin : undefined,
    output: terminal.stdout instanceof Writable ? terminal.stdout : undefined,
  });
  return isCancel(answer) ? 'q' : answer;
}
