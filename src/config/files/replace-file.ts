import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';

export interface ReplaceOptions {
  /** Whether to wait until the content is on the disk. A cache need not. */
  readonly isDurable?: boolean;
  /** Called at the last moment. If it throws, the file stays as it is. */
  readonly check?: () => void;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Replaces a file in one step, and keeps its mode, its owner and any link to it. write-file-atomic
 * would not do: it takes a partial write to a full disk for the whole, and can swallow Ctrl-C.
 */
export function replaceFile(
  file: string,
  content: string | Buffer,
  options: ReplaceOptions = {},
): Promise<void> {
  return uninterrupted(() => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    const target = stats ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.design-lint-${crypto.randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, content, {
        flag: 'wx',
        mode: stats?.mode,
        flush: options.isDurable ?? true,
      });
      if (stats) copyAccess(stats, draft);
      options.check?.();
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

function copyAccess({ uid, gid, mode }: fs.Stats, draft: string): void {
  try {
    fs.chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  if (fs.statSync(draft).mode !== mode) fs.chmodSync(draft, mode);
}

let writers = 0;

/** Holds back Ctrl-C until the work is done, so that no draft is left behind. */
async function uninterrupted(work: () => void): Promise<void> {
  if (writers++ === 0) for (const signal of STOP_SIGNALS) process.prependListener(signal, resend);
  try {
    work();
  } finally {
    // A signal that came meanwhile is delivered within one whole turn of the event loop.
    await nextTurn();
    await nextTurn();
    if (--writers === 0) for (const signal of STOP_SIGNALS) process.off(signal, resend);
  }
}

/** A host program that listens for the signal decides for itself. */
function resend(signal: NodeJS.Signals): void {
  process.off(signal, resend);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
