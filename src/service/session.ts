import path from 'node:path';
import { configFileIn } from '../config/load-config.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { canParse } from '../parsers/parse-source.js';
import { Baseline } from '../project/stored/baseline.js';
import { FileLinter } from '../project/linting/file-linter.js';
import { Project } from '../project/project.js';
import { isRepositoryRoot } from '../project/git/repository.js';
import type { Scope } from '../project/scope.js';
import { FileSource } from '../project/files/source-file.js';
import { walk } from '../project/files/walk.js';
import { createDsql } from '../query/dsql.js';

/** What was learnt from other source files is kept for a while, and longer if it was slow to learn. */
const SHORTEST_MEMORY_MS = 2000;
const MEMORY_PER_WORK = 20;

/** One loaded config, with what a run of the command would have around it. */
export class Session {
  linter = new FileLinter(new FileSource());
  private learntAt = performance.now();
  private longestWork = 0;

  private constructor(
    readonly config: ResolvedConfig,
    readonly scope: Scope,
    readonly baseline: Baseline,
  ) {}

  static async open(
    configFile: string,
    onWarning: (message: string) => void,
    cwd = path.dirname(configFile),
  ): Promise<Session> {
    const folder = path.dirname(configFile);
    const { workspace } = new Project(
      undefined,
      { cwd, configPath: configFile, onWarning },
      createDsql,
    );
    return new Session(
      await workspace.configOf(folder),
      await workspace.scopeOf(folder),
      Baseline.find(folder),
    );
  }

  /** Whether `design-lint .` would lint a file's code. */
  covers(file: string): boolean {
    return canParse(file) && this.scope.matches(file) && !this.scope.isIgnored(file);
  }

  /** The files that it covers, but for those of inner configs and of submodules. */
  async listFiles(): Promise<string[]> {
    const files: string[] = [];
    await walk(this.config.directory, true, {
      enter: (folder) =>
        this.scope.canSkip(folder) || isRepositoryRoot(folder) || configFileIn(folder)
          ? undefined
          : true,
      visit: (file) => {
        if (this.covers(file)) files.push(file);
      },
      fail: () => undefined,
    });
    return files.sort();
  }

  forgetSources(): void {
    this.linter = new FileLinter(new FileSource());
    this.learntAt = performance.now();
    this.longestWork = 0;
  }

  /** No host tells of every change to the other files, so what is known of them has to expire. */
  async run<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const start = performance.now();
    if (start - this.learntAt > Math.max(SHORTEST_MEMORY_MS, this.longestWork * MEMORY_PER_WORK))
      this.forgetSources();
    try {
      return await work();
    } finally {
      this.longestWork = Math.max(this.longestWork, performance.now() - start);
    }
  }
}
