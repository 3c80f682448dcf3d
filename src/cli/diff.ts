import { count } from '../../formatters/terminal-text.js';
import { findConfigFile } from '../config/load-config.js';
import type { TokenDiffResult } from '../diff/changes.js';
import { renderReport } from '../diff/report/registry.js';
import { runDiffSession, type DiffSessionResult } from '../diff/session.js';
import { loadDiffStrategies } from '../diff/strategy-modules.js';
import { withUsages } from '../diff/usage/attach.js';
import type { Workspace } from '../project/workspace.js';
import { checkDiffUsage, filterOf, reportOptionsOf, type DiffOptions } from './diff-options.js';
import type { Migration } from './diff-usage.js';
import { versionsAround, versionsInFiles } from './diff-versions.js';
import { openCommandProject } from './open-project.js';
import { emit, EXIT, usesColor, warn, type ExitCode, type Terminal } from './terminal.js';

export async function runDiff(
  targets: readonly string[],
  options: DiffOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  checkDiffUsage(targets, options);
  const { against, failOnBreaking, failOnChanges } = options;
  const [filter, reportOptions] = [filterOf(options), await reportOptionsOf(options, terminal)];

  const workspace = openWorkspace(options, terminal);
  const config = await workspace.configOf(workspace.cwd);
  const tokenSource =
    against === undefined
      ? versionsInFiles(targets, config, workspace)
      : await versionsAround(against, config, workspace);
  const session = await runDiffSession(
    { tokenSource },
    {
      filter,
      failure: { failOnBreaking, failOnChanges },
      diff: await loadDiffStrategies(options, workspace.cwd),
    },
  );

  const runContext = { previous: session.previous.source, next: session.next.source };
  const render = (diff: TokenDiffResult): Promise<string> =>
    renderReport(diff, { ...reportOptions, runContext });
  // A rewrite cannot be repeated, so a faulty template has to show before it.
  if (options.fix && options.template !== undefined) await render(session.filteredDiff);

  const migration = await migrate(session, workspace, options, terminal);
  const diff = migration
    ? withUsages(session.filteredDiff, migration.usages())
    : session.filteredDiff;
  await emit(await render(diff), options, terminal);

  for (const reason of session.failure.reasons) terminal.stderr.write(`error: ${reason}\n`);
  const isIncomplete =
    options.fix === true && migration !== undefined && migration.failed.length > 0;
  if (isIncomplete)
    terminal.stderr.write(
      'error: Some files were left out. Correct them, and run this again with only those after --usage.\n',
    );
  return session.failure.shouldFail || isIncomplete ? EXIT.findings : EXIT.clean;
}

/** Two files can be compared where there is no config. */
function openWorkspace({ config, against }: DiffOptions, terminal: Terminal): Workspace {
  const cwd = terminal.cwd();
  const needsNone = against === undefined && findConfigFile(cwd, config) === undefined;
  return openCommandProject({ config }, terminal, {
    config: needsNone ? { extends: [] } : undefined,
  }).workspace;
}

async function migrate(
  session: DiffSessionResult,
  workspace: Workspace,
  options: DiffOptions,
  terminal: Terminal,
): Promise<Migration | undefined> {
  if (!options.usage) return undefined;
  const migration = new (await import('./diff-usage.js')).Migration(workspace);
  await migration.search(options.usage, session);

  if (options.fixDryRun) {
    await showPatch(migration, options, terminal);
  } else if (options.fix) {
    await migration.save();
    const saved = migration.visits.filter(({ isSaved }) => isSaved).length;
    terminal.stderr.write(`Rewrote ${count(saved, 'file')}.\n`);
    const reusesNames = session.filteredDiff.renamed.some(({ previousId }) =>
      session.next.tokens.has(previousId),
    );
    if (saved > 0 && reusesNames)
      warn(
        terminal,
        'Some old names now mean other tokens, so do not run this fix on the same files again.',
      );
  }
  return migration;
}

async function showPatch(
  { visits }: Migration,
  options: DiffOptions,
  terminal: Terminal,
): Promise<void> {
  const { formatFixDiff } = await import('./fix-diff.js');
  // A report for machines has standard output to itself.
  const isStdoutFree =
    options.output !== undefined || (options.format ?? options.template ?? 'cli') === 'cli';
  const originals = new Map(visits.map(({ file, source }) => [file, source.text]));
  const patch = formatFixDiff(
    visits.map(({ file, output }) => ({ filePath: file, output })),
    {
      cwd: terminal.cwd(),
      color: isStdoutFree && usesColor({ color: options.color }, terminal),
      originalOf: (file) => originals.get(file) ?? '',
    },
  );
  (isStdoutFree ? terminal.stdout : terminal.stderr).write(patch);
}
