import { buffer } from 'node:stream/consumers';
import { count } from '../../formatters/terminal-text.js';
import { decode } from '../config/text-file.js';
import { toResult, type LintResult } from '../engine/results.js';
import { openProject } from '../linter.js';
import { canParse } from '../parsers/parse-source.js';
import type { LintFilesOptions } from '../project/file-linter.js';
import type { Project } from '../project/project.js';
import { DEFAULT_FORMAT, formatterContext, loadFormatter, textOnDisk } from './report.js';
import {
  emit,
  EXIT,
  UsageError,
  warn,
  type CommonOptions,
  type ExitCode,
  type Terminal,
} from './terminal.js';

export interface LintCommandOptions extends CommonOptions {
  readonly fix?: boolean;
  readonly fixNear?: boolean;
  readonly fixDryRun?: boolean;
  readonly rule?: readonly string[];
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  readonly ignorePath?: string;
  readonly stdin?: boolean;
  readonly stdinFilename?: string;
  readonly failOnEmpty?: boolean;
}

export async function runLint(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  checkUsage(paths, options);
  const { stdinFilename } = options;
  if (stdinFilename === undefined) {
    return run(
      async (project, lintOptions) =>
        (await project.lintFiles(paths.length > 0 ? paths : ['.'], lintOptions)).results,
      options,
      terminal,
    );
  }
  const input = decode(await buffer(terminal.stdin)).text;
  return run(
    (project, lintOptions) => lintInput(project, input, stdinFilename, lintOptions),
    options,
    terminal,
    input,
  );
}

export function runAudit(options: LintCommandOptions, terminal: Terminal): Promise<ExitCode> {
  return run((project, lintOptions) => project.audit(lintOptions), options, terminal);
}

async function run(
  check: (project: Project, options: LintFilesOptions) => Promise<LintResult[]>,
  options: LintCommandOptions,
  terminal: Terminal,
  input?: string,
): Promise<ExitCode> {
  const started = performance.now();
  const project = openProject(undefined, {
    cwd: terminal.cwd(),
    configPath: options.config,
    ignorePath: options.ignorePath,
    rules: options.rule && (await import('./rule-flag.js')).parseRuleFlags(options.rule),
    onWarning: (message) => {
      warn(terminal, message);
    },
  });

  const format = await loadFormatter(options.format, project);
  const lintOptions = toLintOptions(options);
  const results = await check(project, lintOptions);

  const originalOf = (file: string): string => input ?? textOnDisk(file);
  const context = formatterContext(options, terminal, (id) => project.describeRule(id), originalOf);
  const report = format(options.quiet ? results.map(onlyErrors) : results, context);
  // A report for machines has standard output to itself.
  const isStdoutFree =
    options.output !== undefined || (options.format ?? DEFAULT_FORMAT) === DEFAULT_FORMAT;
  const printsFixedInput =
    input !== undefined && lintOptions.fix && !options.fixDryRun && isStdoutFree;

  if (options.fixDryRun) {
    const { formatFixDiff } = await import('./fix-diff.js');
    const diff = formatFixDiff(results, {
      ...context,
      originalOf,
      color: context.color && isStdoutFree,
    });
    (isStdoutFree ? terminal.stdout : terminal.stderr).write(diff);
  }
  if (printsFixedInput) terminal.stdout.write(results[0]?.output ?? input);
  await emit(report, options, terminal, printsFixedInput ? terminal.stderr : terminal.stdout);

  if (options.debug) {
    terminal.stderr.write(
      `debug: ${count(results.length, 'file')} in ${(performance.now() - started).toFixed(0)} ms\n`,
    );
  }
  return exitCodeOf(results, options, terminal);
}

function checkUsage(paths: readonly string[], { stdin, stdinFilename }: LintCommandOptions): void {
  if (stdin && stdinFilename === undefined) {
    throw new UsageError(
      '--stdin needs --stdin-filename, which tells the language and the config.',
    );
  }
  if (stdinFilename !== undefined && paths.some((given) => given !== '-')) {
    throw new UsageError('Give paths or --stdin-filename, not both.');
  }
}

function toLintOptions({ fix, fixNear, fixDryRun, quiet }: LintCommandOptions): LintFilesOptions {
  const fixes = Boolean(fix ?? fixNear ?? fixDryRun);
  // What --quiet hides is not changed behind the user's back either.
  return {
    fix: fixes && (quiet ? ({ severity }) => severity === 2 : true),
    fixNear,
    dryRun: fixDryRun,
  };
}

async function lintInput(
  project: Project,
  text: string,
  filename: string,
  options: LintFilesOptions,
): Promise<LintResult[]> {
  const isSkipped = !canParse(filename) || (await project.isIgnored(filename));
  return isSkipped ? [] : [await project.lintText(text, filename, options)];
}

function onlyErrors({ filePath, messages, output }: LintResult): LintResult {
  return toResult(
    filePath,
    messages.filter(({ severity }) => severity === 2),
    output,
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
