import path from 'node:path';
import { reasonOf, showPath } from '../config/config-error.js';
import { isFile } from '../config/modules/modules.js';
import { explainLine } from '../engine/explain/line.js';
import { byPosition, toResult, type LintMessage } from '../engine/results.js';
import { FileSource } from '../project/files/source-file.js';
import { whySkipped } from '../project/files/why-skipped.js';
import { FileLinter } from '../project/linting/file-linter.js';
import { Baseline } from '../project/stored/baseline.js';
import { LineIndex } from '../text/line-index.js';
import { describeLine, describeSkipped } from './explain-view.js';
import type { LintCommandOptions } from './lint-options.js';
import { LintSession } from './lint-session.js';
import { emit, EXIT, UsageError, type ExitCode, type Terminal } from './terminal.js';

/** A column may follow, as in the places that a report prints. */
const PLACE = /^(.+?)(?::(\d+))?(?::\d+)?$/s;

export async function runExplain(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  if (paths.length > 0 || options.format)
    throw new UsageError('--explain takes one place, such as src/a.css:12, and no path or format.');
  const [, name = '', lineText] = PLACE.exec(options.explain ?? '') ?? [];
  const { workspace } = (await LintSession.open({ ...options, output: undefined }, terminal))
    .project;
  const file = path.resolve(workspace.cwd, name);
  const documents = new FileSource();
  const { text } = await documents.open(file).catch((cause: unknown) => {
    const reason = isFile(file)
      ? reasonOf(cause)
      : 'there is no such file. Give a place such as src/a.css:12.';
    throw new UsageError(`Cannot read ${name}: ${reason}`, { cause });
  });

  const scope = await workspace.scopeOf(path.dirname(file));
  const { config } = scope;
  const show = (target: string): string => showPath(target, workspace.cwd);
  const skipped = whySkipped(file, text, scope);
  if (skipped !== undefined || !config) {
    await emit(
      describeSkipped(show(file), config && show(config.file), skipped),
      { output: options.output },
      terminal,
    );
    return EXIT.clean;
  }

  const lineCount = new LineIndex(text).locate(text.length).line;
  const line = lineText === undefined ? undefined : Number(lineText);
  if (line === 0 || (line ?? 0) > lineCount)
    throw new UsageError(
      `${name} has no line ${String(line)}. Give one from 1 to ${String(lineCount)}.`,
    );

  const job = new FileLinter(documents).jobFor(file, scope, {});
  const explanation = await explainLine(text, line ?? 0, job);
  const isAccepted = (message: LintMessage): boolean =>
    options.baseline !== false &&
    [workspace.homeFolder(), config.directory].some((home) => {
      const results = [toResult(file, explanation.allFindings)];
      const [open] = Baseline.find(home).filter({
        results,
        covers: () => false,
        textOf: () => text,
      });
      return !open?.messages.some(
        (other) => other.ruleId === message.ruleId && byPosition(other, message) === 0,
      );
    });
  const subject = {
    file: show(file),
    line,
    code: text.split(/\r\n?|\n/)[(line ?? 0) - 1] ?? '',
    config,
    rules: job.rules.map(({ rule }) => rule.name),
    isInPatterns: scope.matches(file),
    show,
    isAccepted,
  };
  await emit(describeLine(subject, explanation), { output: options.output }, terminal);
  return EXIT.clean;
}
