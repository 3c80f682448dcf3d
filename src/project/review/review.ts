import { ConfigError, reasonOf } from '../../config/config-error.js';
import { readText } from '../../config/files/text-file.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { readHabits, writeHabits, type StoredHabits } from '../../config/stored/habits-file.js';
import { openSourceFile } from '../files/source-file.js';
import type { Project } from '../project.js';
import { record, type Said } from './decisions.js';
import { findOpenPlaces, type OpenPlace } from './groups.js';

/** All that is said about the findings below one config at one go. */
export interface Answers extends Said {
  readonly config: ResolvedConfig;
  /** The texts of the token sources that get new tokens. */
  readonly sources?: ReadonlyMap<string, string>;
}

export interface Outcome {
  readonly rewritten: number;
  /** The places of the answered groups that a safety check keeps as they are. */
  readonly withheld: readonly OpenPlace[];
}

interface Edit {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

interface Step {
  readonly habits: ReadonlyMap<string, StoredHabits>;
  readonly edits: Edit[];
  readonly keys: readonly string[];
}

/** Carries out answers. Each is on disk as soon as it is given, and can be taken back. */
export class Review {
  private readonly steps: Step[] = [];

  constructor(private readonly project: Project) {}

  get stepCount(): number {
    return this.steps.length;
  }

  /**
   * Records the answers and rewrites their places in some paths. An earlier answer is tried again
   * there, since a text and its background may be safe only together.
   */
  async answer(all: readonly Answers[], paths: readonly string[]): Promise<Outcome> {
    const keys = all.flatMap(({ config, decisions = [] }) =>
      decisions.flatMap((decision) =>
        decision.keep ? [] : config.meaning.answers.keyOf(decision),
      ),
    );
    const habits = new Map(
      all.map(({ config: { directory } }) => [directory, readHabits(directory)]),
    );
    const step: Step = { habits, edits: [], keys };

    for (const [file, after] of new Map(all.flatMap(({ sources = [] }) => [...sources]))) {
      const before = await readText(file);
      await save(file, before, after);
      step.edits.push({ file, before, after });
    }
    this.steps.push(step);
    for (const answers of all) await record(answers.config, answers);
    this.project.workspace.forget();
    if (keys.length === 0) return { rewritten: 0, withheld: [] };

    const rewritten = await this.rewrite(paths, step);
    const left = await findOpenPlaces(this.project, paths);
    return { rewritten, withheld: left.filter(({ key }) => keys.includes(key)) };
  }

  /** Takes back the last answers. A file that was edited since is an error. */
  async undo(): Promise<void> {
    const step = this.steps.pop();
    if (!step) throw new RangeError('No answer has been given.');
    for (const { file, before, after } of step.edits.toReversed()) await save(file, after, before);
    for (const [directory, { decisions, reach }] of step.habits)
      await writeHabits(directory, { ...readHabits(directory), decisions, reach });
    this.project.workspace.forget();
  }

  /** Gives the number of findings that are gone. */
  private async rewrite(paths: readonly string[], { edits }: Step): Promise<number> {
    const options = { fixesOnly: this.steps.flatMap(({ keys }) => keys), concurrency: 1 };
    const { results } = await this.project.lintFiles({ paths }, options);
    const fixable = results.filter(({ messages }) => messages.some(({ fix }) => fix));
    if (fixable.length === 0) return 0;

    const originals = new Map<string, string>();
    for (const { filePath } of fixable) originals.set(filePath, await readText(filePath));
    const run = await this.project.lintFiles(
      { paths: [...originals.keys()] },
      { ...options, fix: true },
    );
    const fault = run.results
      .flatMap(({ filePath, messages }) => messages.map((message) => ({ filePath, ...message })))
      .find(({ ruleId }) => ruleId === 'file-error');
    for (const { filePath: file, output: after } of run.results)
      if (after !== undefined) edits.push({ file, after, before: originals.get(file) ?? '' });
    if (fault) throw new ConfigError(`${fault.filePath}: ${fault.message}`);

    const count = (list: typeof results): number => list.flatMap(({ messages }) => messages).length;
    return Math.max(0, count(fixable) - count(run.results));
  }
}

async function save(file: string, expected: string, text: string): Promise<void> {
  const source = await openSourceFile(file, expected);
  await source.save(text).catch((cause: unknown) => {
    throw new ConfigError(`Cannot write ${file}, which is as it was: ${reasonOf(cause)}`, {
      cause,
    });
  });
}
