import path from 'node:path';
import { NoConfigError, showPath } from '../config/config-error.js';
import { relativePosix } from '../config/files/file-globs.js';
import { HABITS_NAME } from '../config/stored/habits-file.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import type { Verdict } from '../safety/verdicts.js';
import { checkSetup, findSubjects, toVerdicts, type SetupFinding } from '../setup/check-setup.js';
import type { LintCommandOptions } from './lint-options.js';
import { openCommandProject } from './open-project.js';
import { describeChecks, isContradicted, type SetupReport } from './setup-view.js';
import {
  emit,
  EXIT,
  unknownChoice,
  UsageError,
  warn,
  type ExitCode,
  type Terminal,
} from './terminal.js';

const FORMATS = ['stylish', 'json'];
const ABOUT_UNREAD_TOKENS = new Set<Verdict['check']>(['libraries', 'tokens-explain-code']);

export async function runCheckSetup(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const [format = 'stylish', ...others] = options.format ?? [];
  if (others.length > 0) throw new UsageError('--check-setup takes one format.');
  if (!FORMATS.includes(format)) throw unknownChoice('format', format, FORMATS);

  const reports = await checkConfigs(paths, options, terminal).catch(async (error: unknown) => {
    const unread = error instanceof NoConfigError ? await checkWithoutConfig(terminal) : [];
    if (unread.length === 0) throw error;
    return [{ config: '(no config)', findings: unread }];
  });
  const text =
    format === 'json'
      ? `${JSON.stringify(reports.flatMap(toEntries), null, 2)}\n`
      : reports.map(describeChecks).join('\n');
  await emit(text, { output: options.output }, terminal);
  return reports.some(({ findings }) => findings.some(isContradicted)) ? EXIT.findings : EXIT.clean;
}

/** The findings of a config, with their places as seen from the working directory. */
export function toReport(
  { file, directory }: Pick<ResolvedConfig, 'file' | 'directory'>,
  findings: readonly SetupFinding[],
  cwd: string,
): SetupReport {
  const relocate = (name: string): string => relativePosix(cwd, path.resolve(directory, name));
  return {
    config: showPath(file, cwd),
    findings: findings.map((item) => ({ ...item, file: item.file && relocate(item.file) })),
  };
}

async function checkConfigs(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<SetupReport[]> {
  const { workspace } = openCommandProject(options, terminal, { ignorePath: options.ignorePath });
  const subjects = await findSubjects(paths.length > 0 ? paths : ['.'], workspace);
  if (subjects.length === 0) throw new NoConfigError(workspace.cwd);

  const reports: SetupReport[] = [];
  for (const subject of subjects) {
    const { config } = subject;
    const findings = await checkSetup(subject);
    if (withholding(toVerdicts(findings)) !== withholding(config.setup.verdicts)) {
      const habits = showPath(path.join(config.directory, HABITS_NAME), workspace.cwd);
      warn(
        terminal,
        `Fixes go by the verdicts in ${habits}, which lacks these. Run "design-lint --learn".`,
      );
    }
    reports.push(toReport(config, findings, workspace.cwd));
  }
  return reports;
}

/** Where `init` has written nothing, as it could not read the tokens, this says why. */
async function checkWithoutConfig(terminal: Terminal): Promise<SetupFinding[]> {
  const { workspace } = openCommandProject({}, terminal, {
    config: {},
    onWarning: () => undefined,
  });
  const [subject] = await findSubjects(['.'], workspace);
  const findings = subject ? await checkSetup(subject) : [];
  return findings.filter(
    (finding) => isContradicted(finding) && ABOUT_UNREAD_TOKENS.has(finding.check),
  );
}

/** The verdicts that hold fixes back, as text to compare. */
function withholding(verdicts: readonly Verdict[]): string {
  return verdicts
    .filter(({ verdict, file }) => verdict !== 'holds' && file !== undefined)
    .map((item) => JSON.stringify(item, Object.keys(item).sort()))
    .sort()
    .join();
}

function toEntries({ config, findings }: SetupReport): object[] {
  return findings.map(({ check, verdict, file = null, line = null, message, remedy = null }) => ({
    config,
    check,
    verdict,
    file,
    line,
    message,
    remedy,
  }));
}
