import type { Config, FluidRootConfig } from '../config/config.js';
import type { Dsql } from '../engine/dsql.js';
import type { LintResult } from '../engine/results.js';
import type { LintFilesOptions, LintOptions } from '../project/linting/file-linter.js';
import { Project } from '../project/project.js';
import type { Environment } from '../project/workspace.js';
import { createDsql } from '../query/dsql.js';

/** Lints text and files. A config is loaded when it is first needed, and then kept. */
export class Linter {
  /** Queries on the config that applies in the working directory. */
  readonly dsql: Dsql;
  readonly #project: Project;

  constructor(config?: Config, env: Environment = {}) {
    this.#project = openProject(config, env);
    this.dsql = createDsql(this.#project.querySource());
  }

  /** Lints text as if it were the file `filename`, which need not exist and is never written. */
  lintText(
    text: string,
    filename: string,
    { fix, fixNear }: LintOptions = {},
  ): Promise<LintResult> {
    const fault = faultIn(text, filename);
    if (fault) return Promise.reject(new TypeError(fault));
    return this.#project.lintText(text, filename, { fix, fixNear });
  }

  /** Lints files, folders and globs. With `fix`, it writes the files that it changes. */
  async lintFiles(
    paths: string | readonly string[] = ['.'],
    { fix, fixNear, dryRun }: LintFilesOptions = {},
  ): Promise<LintResult[]> {
    return (await this.#project.lintFiles({ paths: [paths].flat() }, { fix, fixNear, dryRun }))
      .results;
  }

  /** Runs the token rules of the config that applies in the working directory. */
  async audit(options: LintFilesOptions = {}): Promise<LintResult[]> {
    return (await this.#project.audit(options)).results;
  }

  /** Whether `lintFiles` would skip a file because of ignore patterns, or as a token source. */
  isIgnored(filename: string): Promise<boolean> {
    return this.#project.isIgnored(filename);
  }
}

/** Callers in JavaScript have no compiler to tell them. */
function faultIn(text: unknown, filename: unknown): string | undefined {
  const example = "lintText(code, 'src/button.css')";
  if (typeof text !== 'string')
    return `lintText needs the code as a string, as in ${example}. Decode a Buffer first.`;
  if (typeof filename !== 'string' || filename === '')
    return `lintText needs a file name after the code, as in ${example}. It tells the language and the config; the file need not exist.`;
  return undefined;
}

/** Makes a linter at once. With no config, each file takes the nearest one above it. */
export function initLinter(config: FluidRootConfig, env?: Environment): Linter;
export function initLinter(config?: Config, env?: Environment): Linter;
export function initLinter(config?: Config | FluidRootConfig, env?: Environment): Linter {
  return new Linter(config as Config | undefined, env);
}

/** A project whose plugins can query it. */
export function openProject(config: Config | undefined, env: Environment): Project {
  return new Project(config, env, createDsql);
}
