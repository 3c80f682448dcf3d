import type { ResolvedConfig } from '../../config/resolved-config.js';
import { findModule } from '../../config/modules/style-modules.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { findDefinedVariables } from '../../values/variable-definitions.js';
import { installedPackageOf, stylesheetsIn, styleImportsIn } from '../files/package-stylesheets.js';
import type { Scope } from '../scope.js';
import { listSourceFiles } from '../files/source-files.js';
import { nearestFirst } from '../names/repository-files.js';

/** The custom properties that the files below a config set, or the dependencies that they load. */
export class DefinedVariables {
  private readonly index = new Map<string, string[]>();
  private readonly unread: Iterator<string, undefined>;

  private constructor(private readonly files: Set<string>) {
    this.unread = files.values();
  }

  /** @param near the file that is the first to ask */
  static async of(
    { directory, tokenFiles }: ResolvedConfig,
    scope: Scope,
    near: string,
  ): Promise<DefinedVariables> {
    // The components of a library have variables beside its tokens.
    const packages = new Set([...tokenFiles].flatMap((file) => installedPackageOf(file) ?? []));
    const own = nearestFirst(await listSourceFiles(directory, scope), near, STYLESHEET_FILE);
    return new DefinedVariables(new Set([...own, ...[...packages].flatMap(stylesheetsIn)]));
  }

  /** Reads only as many files as it takes to find one. */
  isSet(name: string, counts: (file: string) => boolean): boolean {
    while (!this.index.get(name)?.some(counts)) if (!this.readNext()) return false;
    return true;
  }

  /** Each with the files that set it. */
  all(): ReadonlyMap<string, readonly string[]> {
    while (this.readNext());
    return this.index;
  }

  private readNext(): boolean {
    const { value: file } = this.unread.next();
    if (file === undefined) return false;

    const text = textOrNothing(file);
    for (const name of findDefinedVariables(text)) {
      const setters = this.index.get(name) ?? [];
      setters.push(file);
      this.index.set(name, setters);
    }
    for (const source of styleImportsIn(text)) {
      const target = findModule(source, file, file.endsWith('.less') ? 'less' : 'scss', () => []);
      if (target !== undefined && installedPackageOf(target)) this.files.add(target);
    }
    return true;
  }
}
