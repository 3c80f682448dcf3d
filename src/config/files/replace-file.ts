import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';

export interface ReplaceOptions {
  /** Whether to wait until the content is on the disk. A cache need not. */
  readonly isDurable?: boolean;
  /** Called at the last moment. If it throws, the file stays as it is. */
  readonly check?: () => void;
}

/** With the id of the process that writes it. */
const DRAFT = /^\.design-lint-(\d+-)?[\da-f-]{36}\.tmp$/;

/** A draft lives for a moment. One of this age is left over, whichever process has its id now. */
const ABANDONED_MS = 60_000;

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
    const draft = path.join(
      path.dirname(target),
      `.design-lint-${String(process.pid)}-${crypto.randomUUID()}.tmp`,
    );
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

/** Removes the drafts that a run has left in a folder when it was killed. */
export function clearAbandonedDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder)) {
      const match = DRAFT.exec(name);
      if (!match) continue;
      const draft = path.join(folder, name);
      const isOld = Date.now() - fs.lstatSync(draft).mtimeMs > ABANDONED_MS;
      if (isOld || (match[1] && hasEnded(Number.parseInt(match[1])))) fs.rmSync(draft);
    }
  } catch {
    // Another run has been quicker, or this one may not write here.
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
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
