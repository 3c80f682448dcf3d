import path from 'node:path';
import { count } from '../../formatters/terminal-text.js';
import { showPath } from '../config/config-error.js';
import type { Config, DocumentSource } from '../config/config.js';
import { groupBy } from '../data/group-by.js';
import { toResult, type LintMessage, type LintResult } from '../engine/results.js';
import { Baseline, isUnchecked, type Findings } from '../project/stored/baseline.js';
import type { Project, Run } from '../project/project.js';
import { fixOptionsOf, hasChosenGrade, type LintCommandOptions } from './lint-options.js';
import { openCommandProject, refuseEmptySources } from './open-project.js';
import { planOutputs, textOnDisk, writeOutputs, type Output } from './outputs.js';
import { EXIT, UsageError, usesColor, warn, type ExitCode, type Terminal } from './terminal.js';

/** What stands in for files on disk, and for the terminal's warnings. */
export interface Substitutes {
  readonly config?: Config;
  readonly documentSource?: DocumentSource;
  readonly stdin?: string;
  readonly onWarning?: () => void;
}

/** One run of the rules, from its flags to its reports and its exit code. */
export class LintSession {
  private readonly started = performance.now();
  private readonly originals = new Map<string, string>();

  private constructor(
    readonly project: Project,
    private readonly outputs: readonly Output[],
    private readonly context: {
      options: LintCommandOptions;
      terminal: Terminal;
      substitutes: Substitutes;
    },
  ) {}

  /** Bad flags are found here, before anything is linted or written. */
  static async open(
    options: LintCommandOptions,
    terminal: Terminal,
    substitutes: Substitutes = {},
  ): Promise<LintSession> {
    const project = openCommandProject(options, terminal, {
      config: substitutes.config,
      ignorePath: options.ignorePath,
      rules: options.rule && (await import('./rule-flag.js')).parseRuleFlags(options.rule),
      documentSource: substitutes.documentSource,
      ...(substitutes.onWarning && { onWarning: substitutes.onWarning }),
    });
    return new LintSession(project, await planOutputs(options, terminal.cwd(), project), {
      options,
      terminal,
      substitutes,
    });
  }

  writes(file: string): boolean {
    return this.outputs.some(
      (output) => output.file && path.resolve(this.project.workspace.cwd, output.file) === file,
    );
  }

  async finish(run: Pick<Run, 'results' | 'covers'>): Promise<ExitCode> {
    const { options, terminal, substitutes } = this.context;
    await this.readSubstitutes(run.results);
    const results = keeping(await this.withoutAccepted(run), (message) =>
      hasChosenGrade(message, options),
    );

    // A report for machines has standard output to itself.
    const isStdoutFree = this.outputs.every(
      ({ file, isForPeople }) => file !== undefined || isForPeople,
    );
    const printsFixedInput =
      substitutes.stdin !== undefined &&
      fixOptionsOf(options).fix &&
      !options.fixDryRun &&
      isStdoutFree;
    if (printsFixedInput) terminal.stdout.write(results[0]?.output ?? substitutes.stdin);

    if (options.fixDryRun) {
      const { formatFixDiff } = await import('./fix-diff.js');
      const color = isStdoutFree && usesColor({ color: options.color }, terminal);
      const diff = formatFixDiff(results, {
        cwd: terminal.cwd(),
        color,
        originalOf: (file) => this.originalOf(file),
      });
      (isStdoutFree ? terminal.stdout : terminal.stderr).write(diff);
    }

    const sources = {
      describeRule: (id: string) => this.project.describeRule(id),
      sourceOf: (result: LintResult) => this.sourceOf(result),
      stream: printsFixedInput ? terminal.stderr : terminal.stdout,
    };
    await writeOutputs(
      this.outputs,
      options.quiet ? keeping(results, ({ severity }) => severity === 2) : results,
      sources,
      options,
      terminal,
    );

    if (options.debug) {
      terminal.stderr.write(
        `debug: ${count(results.length, 'file')} in ${(performance.now() - this.started).toFixed(0)} ms\n`,
      );
    }
    refuseEmptySources(this.project);
    return exitCodeOf(results, options, terminal);
  }

  private async readSubstitutes(results: readonly LintResult[]): Promise<void> {
    const { documentSource, stdin } = this.context.substitutes;
    for (const { filePath, messages, output } of results) {
      const isNeeded = messages.length > 0 || output !== undefined;
      const text =
        stdin ??
        (isNeeded
          ? (await documentSource?.open(filePath).catch(() => undefined))?.text
          : undefined);
      if (text !== undefined) this.originals.set(filePath, text);
    }
  }

  private originalOf(file: string): string {
    return this.originals.get(file) ?? textOnDisk(file);
  }

  private sourceOf({ output, filePath }: LintResult): string {
    return output ?? this.originalOf(filePath);
  }

  private async withoutAccepted({
    results,
    covers,
  }: Pick<Run, 'results' | 'covers'>): Promise<readonly LintResult[]> {
    const { options, terminal } = this.context;
    const changes = options.updateBaseline ?? options.pruneBaseline;
    if (options.baseline === false && !changes) return results;

    const baseline = Baseline.find(this.project.workspace.homeFolder());
    const findings = { results, covers, textOf: (result: LintResult) => this.sourceOf(result) };
    if (changes) {
      // With no token there is no finding, and the baseline would be emptied.
      refuseEmptySources(this.project);
      const before = baseline.size;
      await baseline.update(findings, !options.updateBaseline);
      const name = showPath(baseline.file, terminal.cwd());
      terminal.stderr.write(
        `${name} accepts ${count(baseline.size, 'finding')}; before, ${String(before)}.\n`,
      );
      if (results.some(isUnchecked))
        warn(
          terminal,
          'A baseline cannot accept a file that was not checked. Correct such files, or list them in .designlintignore.',
        );
    }
    return this.withInnerBaselines({ ...findings, results: baseline.filter(findings) }, baseline);
  }

  /** A hook starts at the root, from where the baseline beside an inner config would go unseen. */
  private async withInnerBaselines(
    findings: Findings,
    outer: Baseline,
  ): Promise<readonly LintResult[]> {
    const { workspace } = this.project;
    const open = findings.results.filter(
      (result) => result.messages.length > 0 && !outer.lists(result),
    );
    const scopes = await Promise.all(
      open.map(({ filePath }) => workspace.scopeOf(path.dirname(filePath))),
    );
    const homes = new Map(open.map((result, index) => [result, scopes[index]?.config?.directory]));

    const filtered = new Map<string, LintResult>();
    for (const [home, results] of groupBy(open, (result) => homes.get(result) ?? '')) {
      if (home === '' || home === workspace.homeFolder()) continue;
      for (const result of Baseline.find(home).filter({ ...findings, results }))
        filtered.set(result.filePath, result);
    }
    return findings.results.map((result) => filtered.get(result.filePath) ?? result);
  }
}

function keeping(
  results: readonly LintResult[],
  isKept: (message: LintMessage) => boolean,
): LintResult[] {
  return results.map(({ filePath, messages, output }) =>
    toResult(filePath, messages.filter(isKept), output),
  );
}

function exitCodeOf(
  results: readonly LintResult[],
  { maxWarnings = -1, failOnEmpty }: LintCommandOptions,
  terminal: Terminal,
): ExitCode {
  if (results.length === 0 && failOnEmpty)
    throw new UsageError('There was no file to lint, and --fail-on-empty is set.');

  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const hasTooMany = maxWarnings >= 0 && warnings > maxWarnings;
  if (hasTooMany)
    terminal.stderr.write(
      `error: ${count(warnings, 'warning')}, but --max-warnings allows ${String(maxWarnings)}.\n`,
    );
  return hasTooMany || results.some(({ errorCount }) => errorCount > 0)
    ? EXIT.findings
    : EXIT.clean;
}
