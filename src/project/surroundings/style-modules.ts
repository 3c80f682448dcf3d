import { realpathSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../config/files/fingerprint.js';
import { findModule } from '../../config/modules/style-modules.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { groupBy } from '../../data/group-by.js';
import { outlinesOfFile, type Outline } from '../../parsers/styles/outline.js';
import type { ModuleGraph, StyleModule } from '../../safety/surroundings.js';

/** The Sass and Less of a project, with what loads what. */
export class StyleModules {
  private readonly byFile = new Map<string, readonly StyleModule[]>();
  private readonly loaders = new Map<string, Set<StyleModule>>();
  private readonly digests = new Map<StyleModule, string>();
  private readonly byName: ReadonlyMap<string, readonly string[]>;
  private readonly tokenFiles: ReadonlyMap<string, string>;

  constructor(files: readonly string[], tokenFiles: Iterable<string>) {
    this.byName = groupBy(files, (file) => path.basename(file));
    this.tokenFiles = new Map(Array.from(tokenFiles, (file) => [realPathOf(file), file]));
    for (const file of files) this.read(file);
  }

  /** The graph around a file whose text may not be the saved one. */
  graphOf(file: string, text: string): ModuleGraph {
    const real = realPathOf(file);
    const own = outlinesOfFile(text, file).map((outline) =>
      this.link(this.toModule(real, outline)),
    );
    return { own, companions: own.map((sheet) => this.companionsOf(sheet)) };
  }

  /** Changes whenever a file does that the graph has followed, or a load leads elsewhere. */
  digestOf({ own, companions }: ModuleGraph): string {
    const describe = (module: StyleModule): string =>
      [
        module.file,
        this.digests.get(module),
        ...Array.from(module.targets.values(), ({ file }) => file),
      ].join();
    return hashOf(...[...own, ...companions.flat()].map(describe));
  }

  /** Those that load it, directly or not, and all that they and it load. */
  private companionsOf(sheet: StyleModule): StyleModule[] {
    const found = new Set([sheet]);
    for (const { file } of found)
      for (const loader of this.loaders.get(file) ?? []) found.add(loader);
    for (const { targets } of found) {
      for (const target of targets.values()) if (target.file !== sheet.file) found.add(target);
    }
    return [...found].slice(1);
  }

  private read(given: string): readonly StyleModule[] {
    const file = realPathOf(given);
    const known = this.byFile.get(file);
    if (known) return known;

    const text = textOrNothing(file);
    const modules = outlinesOfFile(text, file).map((outline) => this.toModule(file, outline));
    this.byFile.set(file, modules);
    for (const module of modules) {
      this.digests.set(module, hashOf(text));
      for (const target of this.link(module).targets.values())
        this.loaders.set(target.file, (this.loaders.get(target.file) ?? new Set()).add(module));
    }
    return modules;
  }

  private toModule(file: string, outline: Outline): OpenModule {
    return { file, tokenFile: this.tokenFiles.get(file), outline, targets: new Map() };
  }

  private link(module: OpenModule): StyleModule {
    const { file, outline, targets } = module;
    for (const { source } of outline.loads) {
      const found = findModule(
        source,
        file,
        outline.language,
        (name) => this.byName.get(name) ?? [],
      );
      const [target] = found === undefined ? [] : this.read(found);
      if (target) targets.set(source, target);
    }
    return module;
  }
}

interface OpenModule extends StyleModule {
  readonly targets: Map<string, StyleModule>;
}

function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
