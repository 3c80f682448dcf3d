import { readdirSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { ALWAYS_IGNORED } from '../scope.js';

/** `State` is whatever a folder hands down to those inside it. */
export interface Walker<State> {
  /** The state inside a folder, or nothing to leave the folder out. */
  enter(folder: string, outer: State): State | undefined | Promise<State | undefined>;
  visit(file: string, state: State): void;
  fail(place: string, error: unknown): void;
}

/** Visits the files below a folder. Links to folders are not followed, so no loop can trap it. */
export async function walk<State>(
  folder: string,
  state: State,
  walker: Walker<State>,
): Promise<void> {
  const prefix = path.join(folder, path.sep);
  for (const entry of entriesOf(folder, walker)) {
    const file = prefix + entry.name;
    if (entry.isDirectory()) {
      const inner = ALWAYS_IGNORED.has(entry.name) ? undefined : await walker.enter(file, state);
      if (inner !== undefined) await walk(file, inner, walker);
    } else if (entry.isFile() || (entry.isSymbolicLink() && leadsToFile(file, walker))) {
      walker.visit(file, state);
    }
  }
}

export function entriesOf(folder: string, walker: Pick<Walker<never>, 'fail'>): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    walker.fail(folder, error);
    return [];
  }
}

/** A link to nothing is no fault: editors use them as locks. */
function leadsToFile<State>(link: string, walker: Walker<State>): boolean {
  try {
    return statSync(link, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch (error) {
    walker.fail(link, error);
    return false;
  }
}
