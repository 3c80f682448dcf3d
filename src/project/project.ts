import path from 'node:path';
import type { Config, DocumentSource } from '../config/config.js';
import { isInside, relativePosix } from '../config/files/file-globs.js';
import { clearAbandonedDrafts } from '../config/files/replace-file.js';
import { isFile } from '../config/modules/modules.js';
import type { QuerySource, ResolvedConfig } from '../config/resolved-config.js';
import type { Dsql } from '../engine/dsql.js';
import { entropyOf } from '../engine/entropy.js';
import { BUILT_IN_FINDINGS, type LintResult } from '../engine/results.js';
import { isTokenRule } from '../engine/token-rule.js';
import type { FileUsage } from '../engine/usage.js';
import { describeContradictions } from './contradictions.js';
import { discover, isWholeProject, type Selection } from './files/discover.js';
import {
  FileLinter,
  type CheckedText,
  type CheckOptions,
  type FileOptions,
  type FileOutcome,
  type LintFilesOptions,
} from './linting/file-linter.js';
import { readHistory } from './stored/history.js';
import { findNamingHint } from './tokens/naming-hint.js';
import type { Scope } from './scope.js';
import { FileSource } from './files/source-file.js';
import { lintInThreads, type RunOptions } from './linting/lint-each.js';
import { auditTokens } from './tokens/token-audit.js';
import { mergeResults } from './tokens/token-results.js';
import { Workspace, type Environment } from './workspace.js';

export interface Run {
  readonly results: LintResult[];
  /** By absolute path. */
  readonly usage: ReadonlyMap<string, FileUsage>;
  /** The files that may hold styles, in a language that is not read. */
  readonly unread?: readonly string[];
  /** Whether the run would have found a finding of this rule in this file. */
  readonly covers: (file: string, ruleId: string) => boolean;
}

/** Runs over the files and the tokens of a project. */
export class Project {
  readonly workspace: Workspace;
  private readonly documents: DocumentSource;
  private readonly configs = new Set<ResolvedConfig>();
  private readonly tallies = new Map<string, FileUsage>();
  private textLinter: FileLinter;

  constructor(
    config: Config | undefined,
    env: Environment,
    createDsql: (source: QuerySource) => Dsql,
  ) {
    this.documents = env.documentSource ?? new FileSource();
    this.textLinter = new FileLinter(this.documents);
    this.workspace = new Workspace(config, env, (load) => ({
      cwd: this.workspace.cwd,
      documentSource: this.documents,
      dsql: createDsql({ ...this.querySource(), config: load }),
    }));
  }

  querySource(): QuerySource {
    const { workspace } = this;
    return {
      config: () => workspace.configOf(workspace.cwd),
      entropy: () => {
        const history = readHistory(workspace.homeFolder());
        return { current: entropyOf(this.tallies), baseline: history.at(-1), history };
      },
    };
  }

  async lintText(text: string, filename: string, options: FileOptions): Promise<LintResult> {
    const file = path.resolve(this.workspace.cwd, filename);
    const scope = await this.workspace.scopeOf(path.dirname(file));
    this.textLinter.forgetSurroundings();
    const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    const { result } = this.noted(
      await this.textLinter.lintText(text.slice(bom.length), file, scope, options),
      scope,
    );
    return result.output === undefined ? result : { ...result, output: bom + result.output };
  }

  /** What a worker thread does for `lintFiles`. */
  async checkText(text: string, file: string, options: CheckOptions): Promise<CheckedText> {
    return this.textLinter.check(
      text,
      file,
      await this.workspace.scopeOf(path.dirname(file)),
      options,
    );
  }

  async lintFiles(selection: Selection, options: RunOptions): Promise<Run> {
    const { workspace } = this;
    const { files, audited, unread } = await discover(selection, workspace);
    if (options.fix && !options.dryRun)
      new Set(Array.from(files.keys(), (file) => path.dirname(file))).forEach(clearAbandonedDrafts);

    const whole = new Set<Scope>();
    for (const scope of audited) {
      const needsUsage = scope.config?.ruleTable
        .tokenRulesFor('')
        .some(({ rule }) => rule.needsUsage);
      if (needsUsage && (await isWholeProject(scope, files, workspace))) whole.add(scope);
    }

    for (const scope of new Set(files.values())) {
      const own = [...files.keys()].filter((file) => files.get(file) === scope);
      const hint = scope.config && findNamingHint(scope.config, own);
      if (hint) workspace.warn(hint);
      if (audited.has(scope)) this.mentionContradictions(scope);
      if (scope.config?.ruleTable.isEmpty()) {
        workspace.warn(
          `${relativePosix(workspace.cwd, scope.config.file)} turns no rule on, so no value is checked. Add "extends": ["recommended"], or name some rules.`,
        );
      }
    }

    const outcomes = await this.lintEach(files, {
      ...options,
      tracksUsage: options.tracksUsage ?? whole.size > 0,
    });
    const usage = new Map(
      outcomes.flatMap((outcome) =>
        outcome.usage ? [[outcome.result.filePath, outcome.usage] as const] : [],
      ),
    );
    // A file that could not be read may be the one that uses a token.
    const usedIds =
      usage.size < files.size
        ? undefined
        : new Set([...usage.values()].flatMap(({ uses = [] }) => uses.map(({ id }) => id)));

    for (const scope of new Set(files.values()))
      if (!audited.has(scope)) this.mentionInvalidTokens(scope);
    const auditOptions = selection.keepsTokens ? {} : options;
    const audits = await this.auditScopes(audited, auditOptions, (scope) =>
      whole.has(scope) ? usedIds : undefined,
    );

    // A file that is gone has no findings left, if the run has looked where it was.
    const folders =
      (selection.only ?? selection.shard)
        ? []
        : selection.paths.map((given) => path.resolve(workspace.cwd, given));
    const isGone = (file: string): boolean =>
      folders.some((folder) => isInside(folder, file)) && !isFile(file);
    return {
      results: mergeResults([...outcomes.map(({ result }) => result), ...audits]),
      usage,
      unread,
      covers: (file, ruleId) =>
        files.has(file) ||
        isGone(file) ||
        [...audited].some((scope) =>
          auditCovers(scope, file, ruleId, whole.has(scope) && Boolean(usedIds)),
        ),
    };
  }

  async audit(options: LintFilesOptions): Promise<Run> {
    const { workspace } = this;
    const config = await workspace.configOf(workspace.cwd);
    const rules = config.ruleTable.tokenRulesFor('');
    for (const { rule } of rules.filter((active) => active.rule.needsUsage))
      workspace.warn(`${rule.name} needs the code, so it is left out. A plain lint run has it.`);
    if (rules.length === 0) {
      workspace.warn(
        'No token rule or policy is on, so the audit checks only that the tokens are valid.',
      );
    }
    const scope = await workspace.scopeOf(workspace.cwd);
    return {
      results: mergeResults(await this.auditScopes([scope], options, () => undefined)),
      usage: new Map(),
      covers: (file, ruleId) => auditCovers(scope, file, ruleId, false),
    };
  }

  /** The configs, plugins and token files that the runs so far have depended on. */
  inputFiles(): string[] {
    return [...this.configs].flatMap((config) => config.inputFiles());
  }

  /** The configs of the runs so far whose token files hold no token, and no fault either. */
  configsWithEmptySources(): ResolvedConfig[] {
    return [...this.configs].filter(hasEmptySources);
  }

  async isIgnored(filename: string): Promise<boolean> {
    const file = path.resolve(this.workspace.cwd, filename);
    return (await this.workspace.scopeOf(path.dirname(file))).isIgnored(file);
  }

  /** The description of a rule of any config that has been run. */
  describeRule(ruleId: string): string | undefined {
    const rule = [...this.configs]
      .map(({ availableRules }) => availableRules.get(ruleId))
      .find(Boolean);
    return rule?.meta.description ?? BUILT_IN_FINDINGS.get(ruleId);
  }

  private async lintEach(
    files: ReadonlyMap<string, Scope>,
    options: RunOptions,
  ): Promise<FileOutcome[]> {
    const linter = (this.textLinter = new FileLinter(this.documents));
    const outcomes = await lintInThreads(files, linter, this.workspace, options);
    return [...files].flatMap(([file, scope]) => {
      const outcome = outcomes.get(file);
      return outcome ? this.noted(outcome, scope) : [];
    });
  }

  private noted(outcome: FileOutcome, { config }: Scope): FileOutcome {
    const { result, usage, warnings = [] } = outcome;
    if (config) this.configs.add(config);
    if (usage)
      this.tallies.set(relativePosix(this.workspace.cwd, result.filePath), {
        tallies: usage.tallies,
      });
    for (const warning of warnings) this.workspace.warn(warning);
    return outcome;
  }

  private async auditScopes(
    scopes: Iterable<Scope>,
    { fix, dryRun }: LintFilesOptions,
    usedIdsOf: (scope: Scope) => ReadonlySet<string> | undefined,
  ): Promise<LintResult[]> {
    const { workspace } = this;
    const shouldFix = fix === true ? () => true : fix || undefined;
    const results: LintResult[] = [];
    for (const scope of scopes) {
      if (!scope.config) continue;
      this.configs.add(scope.config);
      results.push(
        ...(await auditTokens(scope, scope.config, {
          cwd: workspace.cwd,
          shouldFix,
          dryRun,
          usedIds: usedIdsOf(scope),
        })),
      );
    }
    if (!dryRun && results.some(({ output }) => output !== undefined)) workspace.forget();
    return results;
  }

  private mentionContradictions({ config }: Scope): void {
    const message = config && describeContradictions(config);
    if (message) this.workspace.warn(message);
  }

  private mentionInvalidTokens({ config }: Scope): void {
    if (!config?.tokens.problems().some(({ severity }) => severity === 'error')) return;
    this.workspace.warn(
      'Some tokens are invalid and were left out. Run "design-lint validate" to see them.',
    );
  }
}

function hasEmptySources({ tokens }: ResolvedConfig): boolean {
  const { placeholders } = tokens.contents;
  const hasDefault = tokens.table.index.reaches.some(({ when }) => !when?.all.length);
  return (
    tokens.files.size > 0 && !hasDefault && placeholders.length + tokens.problems().length === 0
  );
}

function auditCovers({ config }: Scope, file: string, ruleId: string, hasUsage: boolean): boolean {
  if (!config || !(config.tokens.files.has(file) || file === config.file)) return false;
  const rule = config.availableRules.get(ruleId);
  return hasUsage || !(rule && isTokenRule(rule) && rule.needsUsage);
}
