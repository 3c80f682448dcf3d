import { reasonOf } from '../../config/config-error.js';
import type { Scope } from '../scope.js';
import type { Workspace } from '../workspace.js';
import type { FileLinter, FileOptions, FileOutcome } from './file-linter.js';
import { shareOut, workersFor } from './schedule.js';
import { WorkerPool } from './worker-pool.js';

export interface RunOptions extends FileOptions {
  /** The most threads, in place of the config's limit. */
  readonly concurrency?: number;
  readonly onProgress?: (done: number, total: number) => void;
  /** Is told how many threads lint, once a second one is ready to. */
  readonly onThreads?: (count: number) => void;
}

/** Lints each file once, on as many threads as their number repays. */
export async function lintInThreads(
  files: ReadonlyMap<string, Scope>,
  linter: FileLinter,
  workspace: Workspace,
  options: RunOptions,
): Promise<Map<string, FileOutcome>> {
  const setup = workspace.workerSetup();
  const limits = [...new Set(files.values())].map(({ config }) => config?.concurrency ?? 1);
  const count = setup ? workersFor(files.size, options.concurrency ?? Math.min(...limits)) : 0;
  const { fixNear, tracksUsage, reportsUnusedDisables } = options;
  const workers =
    setup &&
    new WorkerPool(
      count,
      { setup, options: { fixNear, tracksUsage, reportsUnusedDisables } },
      {
        onReady: () => options.onThreads?.(count + 1),
        onFailure: (error) =>
          workspace.warn(
            `A worker thread failed, so the main one did its work: ${reasonOf(error)}`,
          ),
      },
    );

  const outcomes = new Map<string, FileOutcome>();
  await shareOut([...files.keys()], count, async (file, isForWorker) => {
    const scope = files.get(file);
    if (scope)
      outcomes.set(
        file,
        await linter.lintFile(file, scope, isForWorker ? { ...options, workers } : options),
      );
    options.onProgress?.(outcomes.size, files.size);
  }).finally(() => workers?.close());
  return outcomes;
}
