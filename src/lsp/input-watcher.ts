import { existsSync, watch, type FSWatcher } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom, isFile } from '../config/modules/modules.js';

/** A save or a checkout is several events. */
const SETTLE_MS = 80;

/** Tells when one of some files or folders may have changed. Not every client watches files, and none is polled. */
export class InputWatcher {
  private watchers: FSWatcher[] = [];
  private places: readonly string[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Folders are watched, since saving often puts a new file in the old one's place. */
  watch(places: readonly string[]): void {
    const earlier = this.watchers;
    this.places = places;
    const steps = new Set(places.flatMap((place) => [...foldersUpFrom(place)]));
    const listings = new Set(places.filter((place) => existsSync(place) && !isFile(place)));
    const homes = places.flatMap(
      (place) => [...foldersUpFrom(path.dirname(place))].find((folder) => existsSync(folder)) ?? [],
    );

    this.watchers = [...new Set([...homes, ...listings])].flatMap((folder) => {
      const notice = (event: string, name: string | null): void => {
        const isListed = listings.has(folder) && event === 'rename';
        if (
          name === null ||
          isListed ||
          steps.has(path.join(folder, name)) ||
          name === path.basename(folder)
        )
          this.settle();
      };
      try {
        return watch(folder, { persistent: false }, notice).on('error', () => undefined);
      } catch {
        // The engine still sees the change at the next request.
        return [];
      }
    });
    for (const watcher of earlier) watcher.close();
  }

  private settle(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      // A folder may have come or gone.
      this.watch(this.places);
      this.onChange();
    }, SETTLE_MS).unref();
  }
}
