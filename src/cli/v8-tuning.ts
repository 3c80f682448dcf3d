// Any flag that is set makes V8 reject the code that it has cached, so a short run sets none.
import type { CodeCache } from './code-cache.js';

const LONG_RUN_MS = 1500;

/** Nearly all that a run makes is garbage by the next file, yet V8 would let the heap grow fourfold. */
const SLOW_GROWTH = '--heap-growing-percent=30';

/** In its first seconds, V8's optimiser takes as much time as the code that it works on, and repays little. */
const OPTIMISER_PAUSE_MS = 8000;

/** Absent where the command runs inside another program, whose flags are its own. */
let setFlags: ((flags: string) => void) | undefined;

export function tuneV8(codeCache: CodeCache | undefined): void {
  setFlags = (flags) => {
    codeCache?.close();
    process.getBuiltinModule('node:v8').setFlagsFromString(flags);
  };
  setLater(SLOW_GROWTH, LONG_RUN_MS);
}

/** Each thread has a heap. V8's own threads are held back if there is no core left for them. */
export function tuneForThreads(count: number): void {
  setFlags?.(SLOW_GROWTH);
  if (count * 2 <= process.getBuiltinModule('node:os').availableParallelism()) return;
  setFlags?.('--no-opt --no-parallel-scavenge');
  setLater('--opt --no-turbo-inlining', OPTIMISER_PAUSE_MS);
}

function setLater(flags: string, delay: number): void {
  setTimeout(() => setFlags?.(flags), delay).unref();
}
