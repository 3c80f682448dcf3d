import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { distFile } from '../config/own-package.js';
import type { Reply, Request } from './messages.js';

export interface WorkerSetup {
  readonly port: MessagePort;
  /** Counts the replies, and is -1 once the thread has ended. */
  readonly replies: Int32Array;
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

  constructor({ isReadOnly }: ThreadOptions) {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerSetup = { port: port2, replies: this.replies };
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

  ask(request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        this.port.off('message', settle);
        this.worker.off('exit', end);
        resolve(reply);
      };
      const end = (): void => settle(ENDED);
      this.port.on('message', settle);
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
    return (receiveMessageOnPort(this.port)?.message as Reply | undefined) ?? this.ended();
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
