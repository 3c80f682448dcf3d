import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import path from 'node:path';
import { hashOf } from './fingerprint.js';
import { areCachesReadOnly } from '../modules/modules.js';
import { packageVersion } from '../own-package.js';

/** One file for each owner. Its first line is a hash of its inputs and of the rest. */
export class ResultCache<Result> {
  private readonly file: string;
  private readonly key: string;

  constructor(folder: string, kind: string, owner: string, inputs: readonly string[]) {
    this.file = path.join(folder, `${kind}-${hashOf(owner).slice(0, 16)}`);
    // A chunk is named for its content, so another build of one version has another address.
    this.key = hashOf(packageVersion(), import.meta.url, owner, ...inputs);
  }

  /** Nothing if the file is missing, damaged, or made from other inputs. */
  read(): Result | undefined {
    try {
      const bytes = readFileSync(this.file);
      const end = bytes.indexOf('\n');
      const body = bytes.subarray(end + 1);
      return bytes.toString('utf8', 0, end) === hashOf(this.key, body)
        ? (JSON.parse(body.toString()) as Result)
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Where nothing can be written, nothing is worked out for it either. */
  write(workOut: () => Result): void {
    if (areCachesReadOnly()) return;
    const draft = `${this.file}.${String(process.pid)}-${String(threadId)}`;
    try {
      mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileSync(draft, '');
      const body = JSON.stringify(workOut());
      writeFileSync(draft, `${hashOf(this.key, body)}\n${body}`);
      renameSync(draft, this.file);
    } catch {
      // The next run takes as long as this one.
      discard(draft);
    }
  }
}

function discard(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // It was never made.
  }
}
