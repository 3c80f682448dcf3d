import { workerData } from 'node:worker_threads';
import type { Request } from '../service/messages.js';
import { reserveStandardStreams } from '../service/streams.js';
import type { WorkerSetup } from '../service/thread.js';

const { port, replies, abandoned } = workerData as WorkerSetup;

/** A host that waits in `Atomics.wait` hears no event, not even that of this thread's end. */
function wakeHost(count: number): void {
  Atomics.store(replies, 0, count);
  Atomics.notify(replies, 0);
}
process.on('exit', () => wakeHost(-1));

reserveStandardStreams();

const { Engine } = await import('../service/engine.js');
const engine = new Engine(abandoned, (progress) => port.postMessage(progress));

port.on('message', (request: Request) => {
  void engine.answer(request).then((reply) => {
    port.postMessage(reply);
    wakeHost(Atomics.load(replies, 0) + 1);
  });
});
