import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import path from 'node:path';
import { once } from '../../data/memoised.js';
import { hashOf } from './fingerprint.js';
import { areCachesReadOnly } from '../modules/modules.js';
import { packageVersion } from '../own-package.js';

/** The values of a cache file, by their number. Each is parsed when it is first asked for. */
export interface CachedParts {
  readonly length: number;
  at(index: number): unknown;
}

const NEWLINE = 0x0a;

/** One file for each owner: a hash of its inputs and of the rest, and then a line of JSON for each part. */
export class ResultCache {
  private readonly file: string;
  private readonly key: () => string;

  constructor(folder: string, kind: string, owner: string, inputs: () => readonly string[]) {
    this.file = path.join(folder, `${kind}-${shortNameOf(owner)}`);
    // A chunk is named for its content, so another build of one version has another address.
    this.key = once(() => hashOf(packageVersion(), import.meta.url, owner, ...inputs()));
  }

  /** Nothing if the file is missing, damaged, or made from other inputs. */
  read(): CachedParts | undefined {
    try {
      const bytes = readFileSync(this.file);
      const end = bytes.indexOf(NEWLINE);
      const body = bytes.subarray(end + 1);
      return bytes.toString('utf8', 0, end) === hashOf(this.key(), body)
        ? partsOf(body)
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Where nothing can be written, nothing is worked out for it either. */
  write(workOut: () => readonly unknown[]): void {
    if (areCachesReadOnly()) return;
    const draft = `${this.file}.${String(process.pid)}-${String(threadId)}`;
    try {
      mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileSync(draft, '');
      const lines = workOut().map((part) => JSON.stringify(part));
      const body = [JSON.stringify(lines.map((line) => Buffer.byteLength(line))), ...lines].join(
        '\n',
      );
      writeFileSync(draft, `${hashOf(this.key(), body)}\n${body}`);
      renameSync(draft, this.file);
    } catch {
      // The next run takes as long as this one.
      discard(draft);
    }
  }
}

/** The first line has the sizes of the others. */
function partsOf(body: Buffer): CachedParts {
  const parse = (start: number, end: number): unknown =>
    JSON.parse(body.toString('utf8', start, end));
  const ends = [body.indexOf(NEWLINE)];
  let end = ends[0] ?? 0;
  for (const size of parse(0, end) as number[]) ends.push((end += size + 1));

  const parsed = new Map<number, unknown>();
  return {
    length: ends.length - 1,
    at(index) {
      if (!parsed.has(index))
        parsed.set(index, parse((ends[index] ?? 0) + 1, ends[index + 1] ?? 0));
      return parsed.get(index);
    },
  };
}

/** FNV-1a, which spares a run with no cache the loading of node:crypto. Two owners may share a name. */
function shortNameOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

function discard(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // It was never made.
  }
}
