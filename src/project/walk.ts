import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { isFile } from '../config/modules.js';
import { ALWAYS_IGNORED } from './scope.js';

/** `State` is whatever a folder hands down to those inside it. */
export interface Walker<State> {
  /** The state inside a folder, or nothing to leave the folder out. */
  enter(folder: string, outer: State): State | undefined | Promise<State | undefined>;
  visit(file: string, state: State): void;
  fail(folder: string, error: unknown): void;
}

/** Visits the files below a folder. Links to folders are not followed, so no loop can trap it. */
export async function walk<State>(
  folder: string,
  state: State,
  walker: Walker<State>,
): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    walker.fail(folder, error);
    return [];
  });

  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      const inner = ALWAYS_IGNORED.has(entry.name) ? undefined : await walker.enter(file, state);
      if (inner !== undefined) await walk(file, inner, walker);
    } else if (entry.isFile() || (entry.isSymbolicLink() && isFile(file))) {
      walker.visit(file, state);
    }
  }
}
