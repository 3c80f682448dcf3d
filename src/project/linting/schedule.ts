import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { BATCH_SIZE, BATCHES_AHEAD } from './worker-pool.js';

/** A thread has to load and warm up all the code again. The first repays that soonest, as it halves the rest. */
const FILES_FOR_FIRST = 400;
const FILES_FOR_NEXT = 500;
/** How long the main thread works before it feeds the others, and lets a host program run. */
const TURN_MS = 10;

/** How many threads to start beside the main one. */
export function workersFor(fileCount: number, concurrency: number): number {
  const repaid = 1 + Math.floor((fileCount - FILES_FOR_FIRST) / FILES_FOR_NEXT);
  return Math.max(0, Math.min(concurrency - 1, repaid));
}

/**
 * Has each file linted once, here or in a worker. The files are sorted by kind and taken from both
 * ends, so that each thread loads and warms up few parsers.
 */
export async function shareOut(
  files: readonly string[],
  workers: number,
  lint: (file: string, isForWorker: boolean) => Promise<void>,
): Promise<void> {
  const isScript = (file: string): number => Number(/^\.[cm]?[jt]sx?$/.test(path.extname(file)));
  const isComponent = (file: string): number => Number(/\.(?:vue|svelte)$/.test(file));
  const rank = (file: string): number => isComponent(file) - isScript(file);
  const queue =
    workers === 0 ? files : files.toSorted((first, second) => rank(first) - rank(second));
  let [front, back] = [0, queue.length];

  const workHere = async (): Promise<void> => {
    let turnEnd = performance.now() + TURN_MS;
    while (front < back) {
      await lint(queue[front++] ?? '', false);
      if (performance.now() < turnEnd) continue;
      await nextTurn();
      turnEnd = performance.now() + TURN_MS;
    }
  };
  const feedWorker = async (): Promise<void> => {
    while (front < back) await lint(queue[--back] ?? '', true);
  };
  await Promise.all([
    workHere(),
    ...Array.from({ length: workers * BATCH_SIZE * BATCHES_AHEAD }, feedWorker),
  ]);
}
