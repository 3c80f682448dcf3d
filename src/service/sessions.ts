import path from 'node:path';
import { reasonOf } from '../config/config-error.js';
import { readWithImports } from '../config/files/fingerprint.js';
import { withInputsNoted } from '../config/files/input-notes.js';
import { CONFIG_NAMES, configFileIn, findConfigFile } from '../config/load-config.js';
import { foldersUpFrom } from '../config/modules/modules.js';
import { BASELINE_NAME } from '../project/stored/baseline.js';
import { isRepositoryRoot } from '../project/git/repository.js';
import { describeContradictions } from '../project/contradictions.js';
import { Scope } from '../project/scope.js';
import { walk } from '../project/files/walk.js';
import { beforeInstalls } from '../text/package-paths.js';
import { Inputs } from './inputs.js';
import type { Abandoned, Progress } from './messages.js';
import { Session } from './session.js';
import { describeWait } from './wait-limit.js';

/** The files in any folder that have a say over those below it. */
const GOVERNING_NAMES = [...CONFIG_NAMES, BASELINE_NAME, '.gitignore', '.designlintignore'];

/** What mends a config may be nothing that it has read, such as an install. */
const RETRY_AFTER_MS = 5000;

/** A config that cannot be loaded. */
export class Failure {
  private readonly since = performance.now();

  constructor(
    readonly configFile: string,
    readonly cause: unknown,
    private readonly retryAfterMs = RETRY_AFTER_MS,
  ) {}

  get isDue(): boolean {
    return performance.now() - this.since > this.retryAfterMs;
  }

  get message(): string {
    return `${reasonOf(this.cause)} Nothing in ${path.dirname(this.configFile)} is checked until that is mended.`;
  }
}

interface Loaded {
  readonly outcome: Session | Failure;
  readonly inputs: Inputs;
}

/** The configs that one worker has loaded, and all that they were loaded from. */
export class Sessions {
  readonly warnings: string[] = [];
  readonly notices: string[] = [];
  private readonly byConfig = new Map<string, Loaded>();
  private readonly byFolder = new Map<string, Inputs>();

  constructor(
    private readonly abandoned: Abandoned,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** The files and folders whose changes make this worker stale. */
  get inputs(): string[] {
    const all = [
      ...Array.from(this.byConfig.values(), ({ inputs }) => inputs),
      ...this.byFolder.values(),
    ];
    return [...new Set(all.flatMap(({ places }) => places))];
  }

  get size(): number {
    return this.byConfig.size + this.byFolder.size;
  }

  /** Whether anything has changed that a file's answers depend on, or with no file, any answers. */
  isStale(file?: string): boolean {
    const configFile = file === undefined ? undefined : this.configFileOf(file);
    const folders = file === undefined ? this.byFolder.keys() : foldersUpFrom(path.dirname(file));
    const loaded = [...this.byConfig].filter(
      ([key]) => configFile === undefined || key === configFile,
    );
    return (
      [...folders].some((folder) => this.byFolder.get(folder)?.haveChanged()) ||
      loaded.some(
        ([, { outcome, inputs }]) =>
          inputs.haveChanged() ||
          (file !== undefined && outcome instanceof Failure && outcome.isDue),
      )
    );
  }

  /** Nothing if no config applies to the file. */
  async of(file: string): Promise<Session | Failure | undefined> {
    for (const folder of foldersUpFrom(path.dirname(file))) this.noteFolder(folder);
    const configFile = this.configFileOf(file);
    if (configFile !== undefined) return this.load(configFile);
    // A token file may lie beside the folders of its configs.
    return this.loaded().find(({ config }) => config.tokens.files.has(file));
  }

  /** Those of the config that applies in a folder, and of all below it. */
  async below(root: string): Promise<(Session | Failure)[]> {
    const files = new Set([findConfigFile(root)]);
    const scope = new Scope(undefined, { cwd: root });
    await walk(root, true, {
      enter(folder) {
        if (scope.canSkip(folder) || isRepositoryRoot(folder)) return undefined;
        files.add(configFileIn(folder));
        return true;
      },
      visit: () => undefined,
      fail: () => undefined,
    });

    const outcomes: (Session | Failure)[] = [];
    for (const file of files) {
      const outcome = file === undefined ? undefined : await this.of(file);
      if (outcome) outcomes.push(outcome);
    }
    return outcomes;
  }

  loaded(): Session[] {
    return Array.from(this.byConfig.values(), ({ outcome }) => outcome).filter(
      (outcome) => outcome instanceof Session,
    );
  }

  /** A package's own config has no say over what is installed. */
  private configFileOf(file: string): string | undefined {
    return findConfigFile(beforeInstalls(path.dirname(file)));
  }

  private noteFolder(folder: string): void {
    if (this.byFolder.has(folder)) return;
    const inputs = new Inputs();
    for (const name of GOVERNING_NAMES) inputs.note(path.join(folder, name));
    this.byFolder.set(folder, inputs);
  }

  private async load(configFile: string): Promise<Session | Failure> {
    const loaded =
      this.byConfig.get(configFile) ??
      this.asAbandoned(configFile) ??
      (await this.open(configFile));
    this.byConfig.set(configFile, loaded);
    return loaded.outcome;
  }

  /** Each try holds up all other configs, so there is none until something has changed. */
  private asAbandoned(configFile: string): Loaded | undefined {
    const inputs = new Inputs(this.abandoned.get(configFile));
    return this.abandoned.has(configFile) && !inputs.haveChanged()
      ? { outcome: new Failure(configFile, new Error(describeWait(configFile)), Infinity), inputs }
      : undefined;
  }

  private async open(configFile: string): Promise<Loaded> {
    const inputs = new Inputs();
    const note = (place: string): void => {
      if (inputs.stamps.has(place)) return;
      const imports = /\.[cm]?[jt]s$/.test(place) ? readWithImports([place]).files : [];
      for (const own of new Set([place, ...imports]))
        this.onProgress({ status: 'reading', configFile, input: [own, inputs.note(own)] });
    };
    const outcome = await withInputsNoted(note, () => {
      note(configFile);
      return Session.open(configFile, (warning) => this.warnings.push(warning));
    }).catch((cause: unknown) => new Failure(configFile, cause));
    this.onProgress({ status: 'loaded' });

    const notice = outcome instanceof Session && describeContradictions(outcome.config);
    if (notice) this.notices.push(`${configFile}: ${notice}`);
    return { outcome, inputs };
  }
}
