import type { Terminal } from './terminal.js';

/** A run shorter than this shows nothing. */
const DELAY_MS = 1000;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Shows how far a long run is, if standard error is a terminal, and clears that at the end. */
export function progressOn({
  stderr,
  env,
}: Terminal): ((done: number, total: number) => void) | undefined {
  if (!stderr.isTTY || env.CI || env.TERM === 'dumb') return undefined;
  let next = performance.now() + DELAY_MS;
  let isShown = false;

  return (done, total) => {
    if (done === total) {
      if (isShown) stderr.write(CLEAR_LINE);
    } else if (performance.now() >= next) {
      // The cursor goes back to the start, so that a warning writes over this line.
      stderr.write(`${CLEAR_LINE}Linting ${String(done)} of ${String(total)} files\r`);
      [next, isShown] = [performance.now() + INTERVAL_MS, true];
    }
  };
}
