import path from 'node:path';
import { groupBy } from '../../../data/group-by.js';
import { memoised } from '../../../data/memoised.js';
import type { ProjectSheets } from '../../project-sheets.js';
import { isTailwindItself, outlineSheet, type SheetOutline } from './outline.js';

export interface Sheet extends SheetOutline {
  readonly text: string;
  /** The stylesheets that become a part of it. One that was not found is `undefined`. */
  readonly imports: readonly (string | undefined)[];
}

/** Which of a project's stylesheets import which. */
export class SheetGraph {
  readonly sheetAt = memoised((file) => this.read(file));
  /** Those that no other imports. */
  readonly tops: readonly string[];
  private readonly byName: ReadonlyMap<string, readonly string[]>;
  private readonly closures = memoised((top) => this.follow(top));

  constructor(
    readonly files: readonly string[],
    private readonly project: ProjectSheets,
  ) {
    this.byName = groupBy(files, (file) => path.basename(file));
    const imported = new Set(files.flatMap((file) => this.sheetAt(file).imports));
    this.tops = files.filter((file) => !imported.has(file));
  }

  /** A stylesheet and all that it imports, directly or not. */
  partsOf(file: string): ReadonlySet<string> {
    return this.closures(file);
  }

  find(source: string, from: string): string | undefined {
    if (isTailwindItself(source)) return undefined;
    return this.project.findImport(source, from, (name) => this.byName.get(name) ?? []);
  }

  private read(file: string): Sheet {
    const text = this.project.textOf(file);
    const outline = outlineSheet(text);
    const imports = outline.loads
      .filter(({ source, isReference }) => !isReference && !isTailwindItself(source))
      .filter(({ source }) => !/^(?:\w+:|\/\/)/.test(source))
      .map(({ source }) => this.find(source, file));
    return { ...outline, text, imports };
  }

  private follow(top: string): Set<string> {
    const parts = new Set([top]);
    for (const file of parts)
      for (const target of this.sheetAt(file).imports) if (target) parts.add(target);
    return parts;
  }
}
