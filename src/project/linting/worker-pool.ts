import { pathToFileURL } from 'node:url';
import type { Tinypool } from 'tinypool';
import { distFile } from '../../config/own-package.js';
import type { CheckedText, CheckOptions } from './file-linter.js';
import type { Workspace } from '../workspace.js';

/** As much of an environment as a thread needs to load the same configs. */
type WorkerSetup = NonNullable<ReturnType<Workspace['workerSetup']>>;

export interface WorkerTask {
  readonly setup: WorkerSetup;
  readonly options: CheckOptions;
  readonly texts: readonly { readonly file: string; readonly text: string }[];
}

interface PoolListeners {
  /** A thread has loaded its code. */
  onReady(): void;
  onFailure(error: unknown): void;
}

interface Waiting {
  readonly file: string;
  readonly text: string;
  resolve(checked: CheckedText | undefined): void;
}

/** Enough for a message's cost to vanish, and few enough for the threads to end together. */
export const BATCH_SIZE = 16;

export const BATCHES_AHEAD = 3;

/** Half of V8's default, since each thread adds this much to the peak of memory. */
const YOUNG_MEGABYTES = 24;

/** Threads that lint texts. They start with the first text, so a run from the cache starts none. */
export class WorkerPool {
  private pool: Promise<Tinypool> | undefined;
  private batch: Waiting[] = [];
  private hasFailed = false;
  private isClosed = false;

  constructor(
    private readonly size: number,
    private readonly task: Omit<WorkerTask, 'texts'>,
    private readonly listeners: PoolListeners,
  ) {}

  /** Gives nothing if the threads cannot do it, and the caller has to. */
  check(file: string, text: string): Promise<CheckedText | undefined> {
    return new Promise((resolve) => {
      const count = this.batch.push({ file, text, resolve });
      if (count === BATCH_SIZE) void this.flush();
      else if (count === 1) setImmediate(() => void this.flush());
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (await this.pool?.catch(() => undefined))?.destroy();
  }

  private async flush(): Promise<void> {
    const batch = this.batch.splice(0);
    let results: readonly CheckedText[] = [];
    try {
      if (batch.length === 0 || this.hasFailed) return;
      const pool = await (this.pool ??= this.start());
      results = (await pool.run({
        ...this.task,
        texts: batch.map(({ file, text }) => ({ file, text })),
      })) as CheckedText[];
    } catch (error) {
      if (!this.hasFailed) this.listeners.onFailure(error);
      this.hasFailed = true;
    } finally {
      for (const [index, waiting] of batch.entries()) waiting.resolve(results[index]);
    }
  }

  private async start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    const pool = new Tinypool({
      filename: pathToFileURL(distFile('src/entry/worker.js')).href,
      minThreads: this.size,
      maxThreads: this.size,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
      // With the next batches at hand, a thread does not wait for the main one, which is busy too.
      concurrentTasksPerWorker: BATCHES_AHEAD,
    });
    // The pool would wait for good on a thread that just ends.
    pool.on('error', () => undefined);
    for (const thread of pool.threads) {
      thread.once('exit', () => {
        if (!this.isClosed) thread.emit('error', new Error('it ended early.'));
      });
    }
    // A failure shows in the first real batch.
    pool.run({ ...this.task, texts: [] }).then(
      () => this.listeners.onReady(),
      () => undefined,
    );
    return pool;
  }
}
