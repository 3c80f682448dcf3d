import path from 'node:path';
import { ConfigError, reasonOf } from '../config/config-error.js';
import { readHabits, writeHabits } from '../config/stored/habits-file.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { readText } from '../config/files/text-file.js';
import { groupChoices, type ChoiceGroup, type Undecided } from '../engine/choices.js';
import type { Decision } from '../meaning/habits.js';
import type { Project } from './project.js';
import { openSourceFile } from './files/source-file.js';

interface OpenPlace extends Undecided {
  readonly file: string;
}

/** The places below one config that one decision settles. */
export interface OpenGroup extends ChoiceGroup<OpenPlace> {
  readonly config: ResolvedConfig;
}

interface MadeChoice {
  readonly group: OpenGroup;
  readonly decisionsBefore: readonly Decision[];
  readonly edits: readonly {
    readonly file: string;
    readonly before: string;
    readonly after: string;
  }[];
}

/** The recorded decisions, with this one in place of any for the same value and property. */
export function withDecision(
  { directory, tokens }: ResolvedConfig,
  decision: Decision,
): Decision[] {
  const keyOf = ({ value }: Decision): string =>
    tokens.index(decision.category).measure(value)?.key ?? value;
  const isReplaced = (other: Decision): boolean =>
    other.property === decision.property && keyOf(other) === keyOf(decision);
  return [...readHabits(directory).decisions.filter((other) => !isReplaced(other)), decision];
}

/** The undecided findings of a project. Each choice is on disk as soon as it is made. */
export class Review {
  private readonly made: MadeChoice[] = [];

  private constructor(
    private readonly project: Project,
    /** The largest first. */
    readonly groups: readonly OpenGroup[],
  ) {}

  static async open(project: Project, paths: readonly string[]): Promise<Review> {
    const { usage } = await project.lintFiles({ paths }, { tracksUsage: true });
    const placesByConfig = new Map<ResolvedConfig, OpenPlace[]>();
    for (const [file, { undecided = [] }] of usage) {
      const config = await project.workspace.configOf(path.dirname(file));
      const places = placesByConfig.get(config) ?? [];
      places.push(...undecided.map((place) => ({ ...place, file })));
      placesByConfig.set(config, places);
    }
    const groups = [...placesByConfig].flatMap(([config, places]) =>
      groupChoices(places).map((group) => ({ ...group, config })),
    );
    return new Review(
      project,
      groups.sort((first, second) => second.places.length - first.places.length),
    );
  }

  get choiceCount(): number {
    return this.made.length;
  }

  /** Records the decision and rewrites the group. Gives the number of places that are left. */
  async choose(group: OpenGroup, token: string): Promise<number> {
    const { category, property, value, places, config, key } = group;
    const decisionsBefore = readHabits(config.directory).decisions;
    await this.record(config, withDecision(config, { category, property, value, token }));

    const files = [...new Set(places.map(({ file }) => file))];
    const originals = await Promise.all(files.map((file) => readText(file)));
    const options = { fixesOnly: key, concurrency: 1 };
    const { results } = await this.project.lintFiles({ paths: files }, options);
    const findings = results.flatMap(({ messages }) => messages).length;
    const run = await this.project.lintFiles({ paths: files }, { ...options, fix: true });

    const edits = run.results.flatMap(({ filePath: file, output: after }) =>
      after === undefined ? [] : { file, after, before: originals[files.indexOf(file)] ?? '' },
    );
    this.made.push({ group, decisionsBefore, edits });
    const remaining = run.results.flatMap(({ messages }) => messages).length;
    return Math.max(0, places.length - (findings - remaining));
  }

  /** Takes back the last choice, and gives its group. A file that was edited since is an error. */
  async undo(): Promise<OpenGroup> {
    const choice = this.made.pop();
    if (!choice) throw new RangeError('No choice has been made.');
    for (const { file, before, after } of choice.edits) {
      const source = await openSourceFile(file, after);
      await source.save(before).catch((cause: unknown) => {
        throw new ConfigError(`Cannot undo the choice in ${file}: ${reasonOf(cause)}`, { cause });
      });
    }
    await this.record(choice.group.config, choice.decisionsBefore);
    return choice.group;
  }

  private async record(
    { directory }: ResolvedConfig,
    decisions: readonly Decision[],
  ): Promise<void> {
    await writeHabits(directory, { ...readHabits(directory), decisions });
    this.project.workspace.forget();
  }
}
