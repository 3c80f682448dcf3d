import { readdirSync, statSync } from 'node:fs';

/** What editors leave beside a file while they save it. */
const SCRATCH_FILE = /^[.#]|~$|\.(?:tmp|sw.|bak)\b|^\d+$/;

/** Text that changes when a file does, when it comes or goes, or when a folder lists other names. */
function stampOf(place: string): string {
  try {
    const stats = statSync(place, { throwIfNoEntry: false });
    if (!stats) return '';
    if (!stats.isDirectory()) return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    return `/${readdirSync(place)
      .filter((name) => !SCRATCH_FILE.test(name))
      .join('/')}`;
  } catch {
    return '';
  }
}

/** Files and folders as they were when they were last read. */
export class Inputs {
  constructor(readonly stamps = new Map<string, string>()) {}

  get places(): string[] {
    return [...this.stamps.keys()];
  }

  /** Gives its stamp. */
  note(place: string): string {
    const stamp = stampOf(place);
    this.stamps.set(place, stamp);
    return stamp;
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([place, stamp]) => stampOf(place) !== stamp);
  }
}
