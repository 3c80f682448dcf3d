import { statSync } from 'node:fs';

/** The coarsest clock of a file system, that of FAT, and some room. */
const TICK_MS = 3000;

/**
 * Text that changes whenever a file does. A file that has just changed has none, since it could
 * change again within the same tick of its clock. Take it before the file is read.
 */
export function stampOf(file: string): string | null {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - TICK_MS;
    return isSettled ? [size, mtimeMs, ctimeMs, ino].join() : null;
  } catch {
    return null;
  }
}
