import path from 'node:path';
import { reasonOf } from '../config/config-error.js';
import type { Config } from '../config/config.js';
import { noConfigError } from '../config/load-config.js';
import type { ResolvedConfig } from '../config/resolve-config.js';
import { fixSource, lintSource, type LintJob } from '../engine/lint-source.js';
import {
  BUILT_IN_FINDINGS,
  fileMessage,
  toResult,
  type LintMessage,
  type LintResult,
} from '../engine/results.js';
import type { Fix } from '../parsers/nodes.js';
import { indexDefinedVariables } from './defined-variables.js';
import { discover } from './discover.js';
import type { Scope } from './scope.js';
import { openSourceFile, writeFailure } from './source-file.js';
import { auditTokens } from './token-audit.js';
import { mergeResults } from './token-results.js';
import { Workspace, type Environment } from './workspace.js';

export interface LintOptions {
  /** Apply the fixes; a function chooses which. */
  readonly fix?: boolean | ((message: LintMessage) => boolean);
  /** Also count the one nearest token as a fix, within the config's `nearTolerance`. */
  readonly fixNear?: boolean;
}

export interface LintFilesOptions extends LintOptions {
  /** Put the fixed text in the results, but write no file. */
  readonly dryRun?: boolean;
}

const LANGUAGE_OF_SIGIL: Readonly<Record<string, string>> = { '-': 'css', $: 'scss', '@': 'less' };

/** Lints text and files. A config is loaded when it is first needed, and then kept. */
export class Linter {
  private readonly workspace: Workspace;
  private readonly descriptions = new Map<string, string>(Object.entries(BUILT_IN_FINDINGS));
  private variableIndexes = new Map<Scope, Promise<ReadonlyMap<string, readonly string[]>>>();

  constructor(config?: Config, env: Environment = {}) {
    this.workspace = new Workspace(config, env);
  }

  /** Lints text as if it were the file `filename`, which need not exist and is never written. */
  async lintText(text: string, filename: string, options: LintOptions = {}): Promise<LintResult> {
    const file = path.resolve(this.workspace.cwd, filename);
    const scope = await this.workspace.scopeOf(path.dirname(file));
    const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    const result = await this.lint(text.slice(bom.length), file, scope, options);
    return result.output === undefined ? result : { ...result, output: bom + result.output };
  }

  /** Lints files, folders and globs. With `fix`, it writes the files that it changes. */
  async lintFiles(
    paths: string | readonly string[] = ['.'],
    options: LintFilesOptions = {},
  ): Promise<LintResult[]> {
    this.variableIndexes = new Map();
    const { files, audited } = await discover([paths].flat(), this.workspace);
    const configs = [...new Set(files.values())].flatMap(({ config }) => config ?? []);

    const results: LintResult[] = [];
    const queue = [...files].entries();
    const work = async (): Promise<void> => {
      for (const [index, [file, scope]] of queue)
        results[index] = await this.lintFile(file, scope, options);
    };
    const concurrency = Math.min(files.size, ...configs.map((config) => config.concurrency));
    await Promise.all(Array.from({ length: concurrency }, work));

    for (const scope of new Set(files.values()))
      if (scope.config && !audited.has(scope)) this.mentionInvalidTokens(scope.config);
    return mergeResults([...results, ...(await this.auditScopes(audited, options))]);
  }

  /** Runs the token rules of the config that applies in the working directory. */
  async audit(options: LintFilesOptions = {}): Promise<LintResult[]> {
    const { workspace } = this;
    const config = await workspace.configOf(workspace.cwd);
    if (config.ruleTable.tokenRulesFor('').length === 0) {
      workspace.warn(
        'No token rule or policy is on, so the audit checks only that the tokens are valid.',
      );
    }
    return mergeResults(await this.auditScopes([await workspace.scopeOf(workspace.cwd)], options));
  }

  /** Whether `lintFiles` would skip a file because of ignore patterns, or as a token source. */
  async isIgnored(filename: string): Promise<boolean> {
    const file = path.resolve(this.workspace.cwd, filename);
    return (await this.workspace.scopeOf(path.dirname(file))).isIgnored(file);
  }

  /** The description of a rule that this linter has run. */
  describeRule(ruleId: string): string | undefined {
    return this.descriptions.get(ruleId);
  }

  private async auditScopes(
    scopes: Iterable<Scope>,
    { fix, dryRun }: LintFilesOptions,
  ): Promise<LintResult[]> {
    const results: LintResult[] = [];
    for (const scope of scopes) {
      if (!scope.config) continue;
      this.describe(scope.config);
      const shouldFix = fix === true ? () => true : fix || undefined;
      results.push(
        ...(await auditTokens(scope, scope.config, { cwd: this.workspace.cwd, shouldFix, dryRun })),
      );
    }
    if (!dryRun && results.some(({ output }) => output !== undefined)) this.workspace.forget();
    return results;
  }

  private describe({ availableRules }: ResolvedConfig): void {
    for (const [name, { meta }] of availableRules) this.descriptions.set(name, meta.description);
  }

  private async lintFile(
    file: string,
    scope: Scope,
    options: LintFilesOptions,
  ): Promise<LintResult> {
    const source = await openSourceFile(file).catch((error: unknown) => reasonOf(error));
    if (typeof source === 'string')
      return toResult(file, [fileMessage('file-error', `The file could not be read: ${source}`)]);

    const result = await this.lint(source.text, file, scope, options);
    if (result.output === undefined || options.dryRun) return result;
    try {
      await source.save(result.output);
      return result;
    } catch (error) {
      const failure = writeFailure(error);
      const { messages } = await this.lint(source.text, file, scope, { ...options, fix: false });
      return toResult(file, [failure, ...messages]);
    }
  }

  private async lint(
    text: string,
    file: string,
    scope: Scope,
    { fix, fixNear }: LintOptions,
  ): Promise<LintResult> {
    const { config } = scope;
    if (!config) throw noConfigError(path.dirname(file));

    const job: LintJob = {
      filename: file,
      rules: config.ruleTable.sourceRulesFor(scope.relative(file)),
      tokens: config.tokens,
      settings: config.settings,
      nearTolerance: fixNear ? config.nearTolerance : undefined,
      isDefinedElsewhere: async (name) => {
        const index =
          this.variableIndexes.get(scope) ?? indexDefinedVariables(config.directory, scope);
        this.variableIndexes.set(scope, index);
        return (await index).get(name)?.some((other) => other !== file) ?? false;
      },
    };
    this.describe(config);
    if (!fix) return toResult(file, await lintSource(text, job));

    const outcome = await fixSource(text, job, fix === true ? () => true : fix);
    this.mentionAssumedNames(outcome.applied, config);
    return toResult(file, outcome.messages, outcome.text === text ? undefined : outcome.text);
  }

  private mentionAssumedNames(fixes: readonly Fix[], { tokens }: ResolvedConfig): void {
    const written = new Set(
      fixes.flatMap(({ text }) => text.match(/(?:--|[$@])[\p{L}\p{N}_-]+/gu) ?? []),
    );
    for (const name of [...written].filter((variable) => tokens.isAssumed(variable))) {
      const setting = `references.${LANGUAGE_OF_SIGIL[name.charAt(0)] ?? ''}.from`;
      this.workspace.warn(
        `The fixes use variable names that are derived from the token paths, and no stylesheet has confirmed them. Set "${setting}" to your generated stylesheet to check them.`,
      );
    }
  }

  private mentionInvalidTokens({ tokens }: ResolvedConfig): void {
    if (!tokens.problems().some(({ severity }) => severity === 'error')) return;
    this.workspace.warn(
      'Some tokens are invalid and were left out. Run "design-lint validate" to see them.',
    );
  }
}

/** Makes a linter at once. With no config, each file takes the nearest one above it. */
export function initLinter(config?: Config, env?: Environment): Linter {
  return new Linter(config, env);
}
