import { count, printable } from '../../formatters/terminal-text.js';
import { ConfigError, showPath } from '../config/config-error.js';
import { HABITS_NAME } from '../config/stored/habits-file.js';
import type { Project } from '../project/project.js';
import { withNewTokens } from '../project/review/additions.js';
import { decisionFor, questionOf } from '../project/review/decisions.js';
import {
  findOpenPlaces,
  groupPlaces,
  packagesAmong,
  type OpenGroup,
  type OpenPackage,
} from '../project/review/groups.js';
import { tokenFor } from '../project/review/read-answers.js';
import { Review, type Answers } from '../project/review/review.js';
import type { LintCommandOptions } from './lint-options.js';
import { openCommandProject } from './open-project.js';
import { askKey, askText } from './review-prompts.js';
import {
  describeCandidate,
  describeOutcome,
  describePlaces,
  describeQuestion,
} from './review-view.js';
import { EXIT, UsageError, usesColor, type ExitCode, type Terminal } from './terminal.js';

const MAX_CANDIDATES = 5;
const WITHHELD_SHOWN = 3;

export async function runReview(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  if (!terminal.stdin.isTTY || !terminal.stdout.isTTY) {
    throw new UsageError(
      '--review asks questions, so it needs a terminal. "--plan FILE" writes the same questions to a file.',
    );
  }
  const project = openCommandProject(options, terminal, { ignorePath: options.ignorePath });
  const color = usesColor({ color: options.color }, terminal);
  await new Interview(project, terminal, color).run(paths.length > 0 ? paths : ['.']);
  return EXIT.clean;
}

/** Asks about each package that is in doubt, and then about each group. */
class Interview {
  private readonly review: Review;
  /** The place of each answered group in the list, the latest last. */
  private readonly answered: number[] = [];

  constructor(
    private readonly project: Project,
    private readonly terminal: Terminal,
    private readonly color: boolean,
  ) {
    this.review = new Review(project);
  }

  async run(paths: readonly string[]): Promise<void> {
    const { project, review } = this;
    const first = await findOpenPlaces(project, paths);
    if (await this.askAboutPackages(packagesAmong(first))) {
      const places = review.stepCount > 0 ? await findOpenPlaces(project, paths) : first;
      await this.askAboutGroups(groupPlaces(places));
    }
    if (review.stepCount > 0) {
      this.say(
        `Recorded ${count(review.stepCount, 'answer')} in ${HABITS_NAME}, so later code needs only --fix.`,
      );
    }
  }

  /** Gives whether to go on. */
  private async askAboutPackages(packages: readonly OpenPackage[]): Promise<boolean> {
    for (const { config, folder, places } of packages) {
      this.say(
        `\nNothing in ${printable(folder)} imports the tokens. It has ${count(places.length, 'finding')}.`,
      );
      this.say(describePlaces({ places }, this.terminal.cwd()));
      const key = await askKey(
        'Do its pages load the tokens all the same?',
        [
          ['y', 'yes: fix it like the rest'],
          ['n', 'no: report nothing there'],
          ['s', 'skip'],
        ],
        this.terminal,
      );
      if (key === 'q') return false;
      const reach = [{ package: folder, isReached: key === 'y' }];
      if (key !== 's') await this.review.answer([{ config, reach }], []);
      if (key === 'y') this.say('--fix now rewrites what equals a token there.');
    }
    return true;
  }

  private async askAboutGroups(groups: readonly OpenGroup[]): Promise<void> {
    if (groups.length === 0) this.say('There is nothing to decide.');
    let index = 0;
    for (let group = groups[0]; group; group = groups[index]) {
      const key = await this.ask(group, `${String(index + 1)} of ${String(groups.length)}`);
      if (key === 'q') return;
      if (key === 's') index += 1;
      else if (key === 'u') {
        await this.review.undo();
        index = this.answered.pop() ?? 0;
        this.say('The last answer is undone.');
      } else if (await this.carryOut(key, group)) this.answered.push(index++);
    }
  }

  private ask(group: OpenGroup, progress: string): Promise<string> {
    const { color, terminal } = this;
    this.say(
      `\n${describeQuestion(group, color)}, ${count(group.places.length, 'place')} (${progress})`,
    );
    this.say(describePlaces(group, terminal.cwd()));
    const candidates = group.candidates
      .slice(0, MAX_CANDIDATES)
      .map((id, place) => [String(place + 1), describeCandidate(id, group, color)] as const);
    return askKey(
      'Which token is meant?',
      [
        ...candidates,
        ['t', candidates.length > 0 ? 'another token' : 'a token, by its name'],
        ['n', 'a new token'],
        ['k', 'keep the literal, and report it no more'],
        ['s', 'skip'],
        ...(this.answered.length > 0 ? [['u', 'undo the last answer'] as const] : []),
      ],
      terminal,
    );
  }

  /** Gives whether the group has an answer. A name that will not do is said, and the question stays. */
  private async carryOut(key: string, group: OpenGroup): Promise<boolean> {
    const answers = await this.answersFor(key, group).catch((error: unknown) => {
      if (!(error instanceof ConfigError)) throw error;
      this.say(printable(error.message));
      return undefined;
    });
    if (!answers) return false;

    const cwd = this.terminal.cwd();
    const files = [...new Set(group.places.map(({ file }) => file))];
    const outcome = await this.review.answer([answers], files);
    for (const file of answers.sources?.keys() ?? []) this.say(`Added to ${showPath(file, cwd)}.`);
    this.say(
      key === 'k'
        ? `Kept ${count(group.places.length, 'place')}.`
        : describeOutcome(outcome, cwd, WITHHELD_SHOWN),
    );
    return true;
  }

  private async answersFor(key: string, group: OpenGroup): Promise<Answers | undefined> {
    // An earlier answer may have added a token.
    const config = await this.project.workspace.configOf(group.config.directory);
    if (key === 'k') return { config, decisions: [{ ...questionOf(group), keep: true }] };
    if (key === 'n') return this.askForNewToken({ ...group, config });

    const name =
      key === 't'
        ? await askText('Its id or its variable', this.terminal)
        : group.candidates[Number(key) - 1];
    const token = name ? tokenFor(name, group, config.tokens, 'Not taken') : undefined;
    return token && { config, decisions: [decisionFor(group, token.id, group)] };
  }

  private async askForNewToken(group: OpenGroup): Promise<Answers | undefined> {
    const { config, category, css, darkCss } = group;
    const name = await askText('Its name, such as --text-quiet or color.text.quiet', this.terminal);
    if (!name) return undefined;

    const { themes: known } = config.meaning;
    const themes: Record<string, string> = {};
    const others = config.tokens.themes.filter((theme) => theme !== known.at(group));
    for (const theme of /olors$|shadows/.test(category) ? others : []) {
      const twin = theme === known.of('dark') ? darkCss : undefined;
      const message = `Its value in the ${printable(theme)} theme, or nothing for the same`;
      const value = await askText(message, this.terminal, twin);
      if (value === undefined) return undefined;
      if (value !== '') themes[theme] = value;
    }

    const place = 'Not added';
    const wanted = { name, category, value: css, scheme: group.scheme, themes, place };
    const { sources, tokens } = await withNewTokens([wanted], config);
    const { id } = tokenFor(name, group, tokens, place);
    return { config, sources, decisions: [decisionFor(group, id)] };
  }

  private say(text: string): void {
    this.terminal.stdout.write(`${text}\n`);
  }
}
