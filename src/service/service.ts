import type { MethodName, ParamsOf, ResultOf } from './engine.js';
import type { Abandoned, Answer, Request } from './messages.js';
import { EngineThread, type ThreadOptions } from './thread.js';

/** Keeps one engine in a worker, and replaces it when anything changes that it has loaded. */
export class Service {
  private thread: EngineThread | undefined;
  private readonly abandoned: Abandoned = new Map();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: ThreadOptions = {}) {}

  ask<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
  ): Promise<Answer<ResultOf<Name>>> {
    const request = { method, params } as Request;
    const answer = this.queue.then(async () => {
      let reply = await this.current().ask(request);
      while (reply.status === 'stale') reply = await this.replaced().ask(request);
      return reply;
    });
    this.queue = answer.catch(() => undefined);
    return answer as Promise<Answer<ResultOf<Name>>>;
  }

  /** Not to be mixed with `ask` on one service. */
  askAndBlock<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
  ): Answer<ResultOf<Name>> {
    const request = { method, params } as Request;
    const reply = this.current().askAndBlock(request);
    return (reply.status === 'stale' ? this.replaced().askAndBlock(request) : reply) as Answer<
      ResultOf<Name>
    >;
  }

  close(): void {
    this.thread?.close();
  }

  private current(): EngineThread {
    return this.thread?.isAlive ? this.thread : this.replaced();
  }

  /** A new engine has loaded nothing, so it is stale only if it abandons a config. */
  private replaced(): EngineThread {
    this.close();
    return (this.thread = new EngineThread(this.options, this.abandoned));
  }
}
