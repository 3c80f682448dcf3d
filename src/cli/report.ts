import { count } from '../../formatters/terminal-text.js';
import { describeBlindSpots } from '../project/tokens/blind-spots.js';
import { recordScore } from '../project/stored/history.js';
import { renderPage } from '../report/page.js';
import { buildReport } from '../report/report.js';
import { openCommandProject, refuseEmptySources } from './open-project.js';
import { progressOn } from './progress.js';
import {
  emit,
  EXIT,
  unknownChoice,
  UsageError,
  type CommonOptions,
  type ExitCode,
  type Terminal,
} from './terminal.js';
import { tuneForThreads } from './v8-tuning.js';

const DEFAULT_PAGE = 'designlint-report.html';

interface ReportOptions extends CommonOptions {
  readonly record?: boolean;
  readonly minScore?: number;
}

export async function runReport(
  given: readonly string[],
  options: ReportOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const { format = 'html', record, minScore = 0 } = options;
  if (format !== 'html' && format !== 'json')
    throw unknownChoice('format', format, ['html', 'json']);

  const paths = given.length > 0 ? given : ['.'];
  const project = openCommandProject(options, terminal);
  const run = await project.lintFiles(
    { paths },
    { tracksUsage: true, onProgress: progressOn(terminal), onThreads: tuneForThreads },
  );
  refuseEmptySources(project);
  // With nothing measured the score would be 100, and pass any job.
  if (run.usage.size === 0)
    throw new UsageError('There was no file to measure. Check the paths and the ignore files.');

  const report = await buildReport(project, run, paths);
  const output = options.output ?? (format === 'html' ? DEFAULT_PAGE : undefined);
  await emit(
    format === 'html' ? renderPage(report) : `${JSON.stringify(report, null, 2)}\n`,
    { output },
    terminal,
  );
  if (record) await recordScore(project.workspace.homeFolder(), report.score);

  const { overall } = report.score;
  if (output !== undefined) {
    terminal.stdout.write(
      `Token coverage is ${String(overall)}%, with ${count(report.findings.length, 'finding')}. Wrote ${output}.\n`,
    );
    for (const sentence of describeBlindSpots(report.unchecked))
      terminal.stderr.write(`${sentence}\n`);
  }
  if (overall >= minScore) return EXIT.clean;
  terminal.stderr.write(
    `error: Token coverage is ${String(overall)}%, but --min-score asks for ${String(minScore)}%.\n`,
  );
  return EXIT.findings;
}
