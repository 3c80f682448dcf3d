import path from 'node:path';
import { textOrNothing } from '../config/files/text-file.js';
import { findRepositoryRoot } from '../project/git/repository.js';
import { Packages } from '../project/surroundings/packages.js';
import { findForeignCode, type ForeignSign } from './foreign-code.js';
import { listFiles, type ProjectFile, type Standing } from './inventory.js';
import { LoadGraph } from './loads/graph.js';
import { isRoute } from './loads/routes.js';
import { SkinFolders } from './loads/skins.js';
import { findStandings } from './standing.js';

/** A whole repository. A server's template may load what a config deep inside it calls tokens. */
export class Codebase {
  readonly packages = new Packages();
  readonly graph: LoadGraph;
  /** From the root. */
  readonly routes: readonly string[];
  readonly skins: SkinFolders;
  readonly foreign: ReadonlyMap<string, ForeignSign>;
  private readonly listings = new Map<string, Promise<ProjectFile[]>>();

  private constructor(
    readonly root: string,
    private readonly named: readonly ProjectFile[],
  ) {
    this.graph = new LoadGraph(root, named, this.packages);
    this.routes = named.map(({ name }) => name).filter(isRoute);
    this.skins = new SkinFolders(
      named.map(({ file }) => file),
      root,
    );
    this.foreign = findForeignCode(named, this.graph, this.ownNames());
  }

  /** Reads the repository around a folder, or else that folder. */
  static async around(folder: string): Promise<Codebase> {
    const root = findRepositoryRoot(folder) ?? folder;
    return new Codebase(root, await listFiles(root));
  }

  /** The files below a folder, named from it, with the standing that the code shows. */
  filesIn(folder: string): Promise<ProjectFile[]> {
    const listing = this.listings.get(folder) ?? this.list(folder);
    this.listings.set(folder, listing);
    return listing;
  }

  private async list(folder: string): Promise<ProjectFile[]> {
    const files = folder === this.root ? this.named : await listFiles(folder);
    const standings: ReadonlyMap<string, Standing> = findStandings(files, this.graph, this.foreign);
    return files.map((entry) => ({
      ...entry,
      standing: standings.get(entry.file) ?? entry.standing,
    }));
  }

  /** What the project's own banners would say: the names of its packages, and who holds its licence. */
  private ownNames(): string[] {
    const manifests = this.named.filter(
      ({ name, standing }) => standing === 'source' && path.posix.basename(name) === 'package.json',
    );
    const names = manifests.flatMap(
      ({ file }) => this.packages.of(path.dirname(file))?.name?.match(/[^@/]+/) ?? [],
    );
    const licence = this.named.find(({ name }) => /^licen[sc]e(?:\.\w+)?$/i.test(name));
    const holder = /^\s*copyright[\s(c)©\d,–-]+(?:present\s+)?([\p{L}][\p{L} ]+)/imu.exec(
      textOrNothing(licence?.file ?? ''),
    )?.[1];
    return [...names, holder?.trim() ?? ''].map((name) => name.toLowerCase());
  }
}
