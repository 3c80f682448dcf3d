import path from 'node:path';
import { watch } from 'chokidar';
import { canParse } from '../../parsers/parse-source.js';
import { ALWAYS_IGNORED } from '../scope.js';

export interface WatchOptions {
  readonly folders: readonly string[];
  /** Whether a folder has nothing that matters. */
  skips(folder: string): boolean;
  /** Whether a file is one that the run itself writes. */
  isOutput(file: string): boolean;
  /** Runs once, and gives the files that it depends on wherever they are. It must not reject. */
  run(): Promise<Iterable<string>>;
  /** Called whenever it starts to wait. */
  onIdle(): void;
  readonly signal?: AbortSignal;
}

/** An editor's save is often several events. */
const SETTLE_MS = 60;

const MATTERS = /\.(?:json[c5]?|ya?ml)$|ignore$/;

/** Runs now and after every change, never twice at once, until `signal` aborts. */
export async function watchAndRun(options: WatchOptions): Promise<void> {
  const { folders, signal } = options;
  const dependencies = new Set(await options.run());
  const isNeeded = (item: string): boolean =>
    [...folders, ...dependencies].some((file) => file === item || file.startsWith(item + path.sep));

  const watcher = watch([...folders, ...dependencies], {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (item, stats) =>
      !isNeeded(item) &&
      (ALWAYS_IGNORED.has(path.basename(item)) ||
        (Boolean(stats?.isDirectory()) && options.skips(item))),
  });

  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const rerun = async (): Promise<void> => {
    const added = [...(await options.run())].filter((file) => !dependencies.has(file));
    for (const file of added) dependencies.add(file);
    watcher.add(added);
    options.onIdle();
  };

  watcher.once('ready', () => options.onIdle());
  watcher.on('all', (_, file) => {
    if (options.isOutput(file) || !(dependencies.has(file) || canParse(file) || MATTERS.test(file)))
      return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(rerun);
    }, SETTLE_MS);
  });

  try {
    await new Promise((resolve, reject) => {
      watcher.on('error', reject);
      if (signal?.aborted) resolve(undefined);
      signal?.addEventListener('abort', resolve);
    });
  } finally {
    clearTimeout(timer);
    await queue;
    await watcher.close();
  }
}
