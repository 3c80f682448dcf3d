import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { distFile } from '../config/own-package.js';
import type { Abandoned, Progress, Reply, Request } from './messages.js';
import { waitLimitMs } from './wait-limit.js';

export interface WorkerSetup {
  readonly port: MessagePort;
  /** Counts the replies, and is -1 once the thread has ended. */
  readonly replies: Int32Array;
  readonly abandoned: Abandoned;
}

export interface ThreadOptions {
  /** Whether caches on disk are left unwritten. */
  readonly isReadOnly?: boolean;
}

const ENDED: Reply = {
  status: 'failed',
  message:
    'The engine stopped while it worked. A config or a plugin may have ended it; run "design-lint --debug" to see why.',
};

/** One worker with an engine. It never keeps its host's process alive while it is idle. */
export class EngineThread {
  isAlive = true;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly replies = new Int32Array(new SharedArrayBuffer(4));

  constructor(
    { isReadOnly }: ThreadOptions,
    private readonly abandoned: Abandoned,
  ) {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerSetup = { port: port2, replies: this.replies, abandoned };
    this.port = port1;
    this.worker = new Worker(distFile('src/entry/service-worker.js'), {
      workerData,
      transferList: [port2],
      env: { ...process.env, ...(isReadOnly && { DESIGN_LINT_CACHE: 'off' }) },
      execArgv: [],
      stdout: true,
    });
    this.worker.on('error', () => undefined);
    this.worker.once('exit', () => (this.isAlive = false));
    this.worker.unref();
  }

  /** A config that takes too long to load is abandoned, which makes this thread stale. */
  ask(request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      let load: { stamps: Map<string, string>; timer: NodeJS.Timeout } | undefined;
      const begin = (configFile: string): NonNullable<typeof load> => {
        const stamps = new Map<string, string>();
        const abandon = (): void => {
          this.abandoned.set(configFile, stamps);
          settle({ status: 'stale' });
        };
        return { stamps, timer: setTimeout(abandon, waitLimitMs()) };
      };
      const hear = (message: Reply | Progress): void => {
        if (message.status === 'reading') {
          (load ??= begin(message.configFile)).stamps.set(...message.input);
        } else if (message.status === 'loaded') {
          clearTimeout(load?.timer);
          load = undefined;
        } else settle(message);
      };
      const settle = (reply: Reply): void => {
        clearTimeout(load?.timer);
        this.port.off('message', hear);
        this.worker.off('exit', end);
        resolve(reply);
      };
      const end = (): void => settle(ENDED);
      this.port.on('message', hear);
      this.worker.on('exit', end);
      this.port.postMessage(request);
    });
  }

  /** For the rules of other linters, which cannot wait. No time limit is set, as a slow machine would trip it. */
  askAndBlock(request: Request): Reply {
    const before = Atomics.load(this.replies, 0);
    if (before < 0) return this.ended();
    this.port.postMessage(request);
    Atomics.wait(this.replies, 0, before);
    for (;;) {
      const message = receiveMessageOnPort(this.port)?.message as Reply | Progress | undefined;
      if (!message) return this.ended();
      if (message.status !== 'reading' && message.status !== 'loaded') return message;
    }
  }

  close(): void {
    this.isAlive = false;
    this.port.close();
    void this.worker.terminate();
  }

  private ended(): Reply {
    this.isAlive = false;
    return ENDED;
  }
}
