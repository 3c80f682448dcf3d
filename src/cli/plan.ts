import path from 'node:path';
import { count } from '../../formatters/terminal-text.js';
import { ConfigError, showPath } from '../config/config-error.js';
import { isFile } from '../config/modules/modules.js';
import { HABITS_NAME } from '../config/stored/habits-file.js';
import { writeStored } from '../config/stored/stored-file.js';
import { findOpenPlaces, groupPlaces } from '../project/review/groups.js';
import { readPlan, toPlan } from '../project/review/plan.js';
import { readAnswers } from '../project/review/read-answers.js';
import { Review } from '../project/review/review.js';
import type { LintCommandOptions } from './lint-options.js';
import { openCommandProject } from './open-project.js';
import { describeOutcome } from './review-view.js';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.js';

export async function runPlan(
  paths: readonly string[],
  { plan: name = '', ...options }: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const file = path.resolve(terminal.cwd(), name);
  if (isFile(file) && !isBlankPlan(file)) {
    throw new UsageError(
      `${name} exists, and is not a plan without answers. Nothing was written. Give another name, or delete it first.`,
    );
  }
  const project = openCommandProject(options, terminal, { ignorePath: options.ignorePath });
  const places = await findOpenPlaces(project, paths.length > 0 ? paths : ['.']);
  const plan = toPlan(places, terminal.cwd());
  await writeStored(file, `${JSON.stringify(plan, null, 2)}\n`);

  const open = places.filter(({ isAnswered }) => !isAnswered).length;
  const shown = showPath(file, terminal.cwd());
  terminal.stdout.write(
    `Wrote ${count(plan.groups.length, 'group')} for ${count(open, 'place')} to ${shown}.\n` +
      `Fill in the answers, then run: npx design-lint --apply ${shown}\n`,
  );
  return EXIT.clean;
}

function isBlankPlan(file: string): boolean {
  try {
    const { groups, packages } = readPlan(file);
    const answers = [
      ...groups.map(({ answer }) => answer),
      ...packages.map(({ reached }) => reached),
    ];
    return answers.every((answer) => answer === null || answer === undefined);
  } catch (error) {
    if (error instanceof ConfigError) return false;
    throw error;
  }
}

export async function runApply(
  given: readonly string[],
  { apply: name = '', ...options }: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const file = path.resolve(terminal.cwd(), name);
  readPlan(file);
  const paths = given.length > 0 ? given : ['.'];
  const project = openCommandProject(options, terminal, { ignorePath: options.ignorePath });
  const groups = groupPlaces(await findOpenPlaces(project, paths));
  const answers = await readAnswers(file, groups, project);
  const total = answers.flatMap(({ decisions = [], reach = [] }) => [
    ...decisions,
    ...reach,
  ]).length;
  if (total === 0) {
    terminal.stdout.write(`${name} has no answers, so nothing was changed.\n`);
    return EXIT.clean;
  }

  const outcome = await new Review(project).answer(answers, paths);
  const sources = [...new Set(answers.flatMap((item) => [...(item.sources?.keys() ?? [])]))];
  const lines = [
    ...sources.map((source) => `Added to ${showPath(source, terminal.cwd())}.`),
    describeOutcome(outcome, terminal.cwd()),
    `${HABITS_NAME} has the ${count(total, 'answer')}, so later code needs only --fix.`,
  ];
  terminal.stdout.write(`${lines.join('\n')}\n`);
  return EXIT.clean;
}
