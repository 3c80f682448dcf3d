import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import { isFile } from '../../config/modules/modules.js';

/** One package may hold several applications, as an Electron app has one for each window. */
export class Applications {
  private readonly byFolder = new Map<string, string | undefined>();

  constructor(
    private readonly root: string,
    private readonly sources: ReadonlySet<string>,
  ) {}

  /** The token sources of the applications beside a file's, if its own has some too. */
  sourcesOfOthers(file: string): string[] {
    const own = this.sources.size > 1 ? this.of(path.dirname(file)) : undefined;
    const sources = [...this.sources];
    if (own === undefined || !sources.some((source) => isInside(own, source))) return [];
    return sources.filter((source) => {
      const other = this.of(path.dirname(source));
      return other !== undefined && !isInside(own, other) && !isInside(other, own);
    });
  }

  /** The nearest folder below the root that has a page to start from. */
  private of(folder: string): string | undefined {
    if (folder === this.root || !isInside(this.root, folder)) return undefined;
    if (!this.byFolder.has(folder)) {
      const hasPage = isFile(path.join(folder, 'index.html'));
      this.byFolder.set(folder, hasPage ? folder : this.of(path.dirname(folder)));
    }
    return this.byFolder.get(folder);
  }
}
