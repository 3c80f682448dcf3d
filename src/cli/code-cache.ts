// Node's own cache has only the top level of a module. A small run spends a quarter of its time on
// compiling the functions that it calls, so this one is made after they have run.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/** A chunk as the build writes it: a function from its imports to its exports. */
type Chunk = (...imports: unknown[]) => unknown;

interface Entry {
  /** A checksum of its source and its code. V8 checks neither, and would crash on damage. */
  readonly sum: number;
  readonly code: Buffer;
}

let current: CodeCache | undefined;

/** The function in the `.cjs` file beside a module. Only the command and the threads that lint have a cache for it. */
export function loadChunk(url: string): Chunk {
  const file = fileURLToPath(url).replace(/\.mjs$/, '.cjs');
  return current?.load(file) ?? (createRequire(url)(file) as Chunk);
}

/** The compiled code of the chunks that lint. A line of JSON lists them, and their bytes follow it. */
export class CodeCache {
  private readonly scripts = new Map<string, { script: Script; sum: number }>();
  private readonly entries: Map<string, Entry>;
  private isComplete = true;

  private constructor(
    private readonly file: string,
    private readonly isReadOnly: boolean,
  ) {
    this.entries = readEntries(file);
  }

  /** It is kept in the node_modules that has this package, so that no one else can put code in it. */
  static open(packageFolder: string, { isReadOnly = false } = {}): CodeCache | undefined {
    const setting = process.env.DESIGN_LINT_CACHE;
    if (setting === 'off') return undefined;
    const home =
      /^.*[\\/]node_modules(?=[\\/])/.exec(packageFolder)?.[0] ??
      path.join(packageFolder, 'node_modules');
    const file = path.join(home, '.cache/design-lint', `code-${process.version}-${process.arch}`);
    return (current = new CodeCache(file, isReadOnly || setting === 'read'));
  }

  /** Gives nothing where there is no code to use, and no way to keep any. */
  load(file: string): Chunk | undefined {
    const entry = this.entries.get(file);
    if (!entry && !this.isWritable()) return undefined;

    const source = fs.readFileSync(file);
    const sum = crc32(source);
    const cachedData = entry && entry.sum === crc32(entry.code, sum) ? entry.code : undefined;
    const script = new Script(`(function (module) {${source.toString()}\n})`, {
      filename: file,
      cachedData,
    });
    this.scripts.set(file, { script, sum });
    if (!cachedData || script.cachedDataRejected) this.isComplete = false;

    const module = { exports: undefined as Chunk | undefined };
    (script.runInThisContext() as (given: typeof module) => void)(module);
    return module.exports;
  }

  /** Writes only if a chunk had to be compiled. Then it keeps all that the run has called so far. */
  close(): void {
    if (current !== this) return;
    current = undefined;
    if (this.isComplete || !this.isWritable()) return;

    const entries = new Map([...this.entries].filter(([file]) => fs.existsSync(file)));
    for (const [file, { script, sum }] of this.scripts) {
      const code = script.createCachedData();
      entries.set(file, { code, sum: crc32(code, sum) });
    }

    const list = Array.from(entries, ([file, { sum, code }]) => [file, sum, code.length]);
    const codes = Array.from(entries.values(), ({ code }) => code);
    const draft = `${this.file}.${String(process.pid)}`;
    try {
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${JSON.stringify(list)}\n`), ...codes]));
      fs.renameSync(draft, this.file);
    } catch {
      // The next run takes as long as this one.
      fs.rmSync(draft, { force: true });
    }
  }

  private isWritable(): boolean {
    if (this.isReadOnly) return false;
    const folder = path.dirname(this.file);
    try {
      fs.accessSync(path.join(folder, '../..'));
      fs.mkdirSync(folder, { recursive: true });
      fs.accessSync(folder, fs.constants.W_OK);
      return true;
    } catch {
      return false;
    }
  }
}

function readEntries(file: string): Map<string, Entry> {
  try {
    const bytes = fs.readFileSync(file);
    let end = bytes.indexOf('\n') + 1;
    const list = JSON.parse(bytes.toString('utf8', 0, end)) as [string, number, number][];
    return new Map(
      list.map(([name, sum, size]) => [name, { sum, code: bytes.subarray(end, (end += size)) }]),
    );
  } catch {
    return new Map();
  }
}
