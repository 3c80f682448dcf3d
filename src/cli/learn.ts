import { count } from '../../formatters/terminal-text.js';
import { NoConfigError, showPath } from '../config/config-error.js';
import { habitsFileIn } from '../config/stored/habits-file.js';
import type { Codebase } from '../setup/codebase.js';
import { learnHabits, type Lesson } from '../setup/learn.js';
import { toReport } from './check-setup.js';
import type { LintCommandOptions } from './lint-options.js';
import { openCommandProject } from './open-project.js';
import { describeDoubts, isContradicted } from './setup-view.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

export function learn(
  paths: readonly string[],
  options: Pick<LintCommandOptions, 'config' | 'ignorePath'>,
  terminal: Terminal,
  { codebase, ...env }: { readonly onWarning?: () => void; readonly codebase?: Codebase } = {},
): Promise<Lesson[]> {
  const { ignorePath } = options;
  const { workspace } = openCommandProject(options, terminal, {
    ...env,
    ignorePath,
    ignoresHabits: true,
  });
  return learnHabits(paths.length > 0 ? paths : ['.'], workspace, codebase);
}

export async function runLearn(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const lessons = await learn(paths, options, terminal);
  if (lessons.length === 0) throw new NoConfigError(terminal.cwd());
  for (const { config, tokenCount, fileCount, decisionCount } of lessons) {
    const kept = decisionCount > 0 ? `, and keeps ${count(decisionCount, 'decision')}` : '';
    terminal.stderr.write(
      `${showPath(habitsFileIn(config.directory), terminal.cwd())} has the uses of ${count(tokenCount, 'token')} in ${count(fileCount, 'file')}${kept}.\n`,
    );
  }
  const reports = lessons.map(({ config, findings }) =>
    toReport(config, findings.filter(isContradicted), terminal.cwd()),
  );
  terminal.stderr.write(describeDoubts(reports));
  return EXIT.clean;
}
