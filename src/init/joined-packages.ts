import { isInside } from '../config/files/file-globs.js';
import type { CodeFile } from '../setup/code.js';
import type { Codebase } from '../setup/codebase.js';
import { hasStyles, isTrial } from '../setup/inventory.js';
import { serverManifestOf } from '../setup/served-packages.js';
import { isImport } from '../setup/standing.js';

/** A package that reads no token is still on the pages if they import it, or if their server adds it. */
export function withoutJoined(
  folders: readonly string[],
  code: readonly CodeFile[],
  { graph, root }: Codebase,
): string[] {
  const apart = folders.filter((folder) => serverManifestOf(folder, root) === undefined);
  const reached = code
    .filter(({ file, name }) => !isTrial(name) && !apart.some((folder) => isInside(folder, file)))
    .map(({ file }) => file);
  const imported = [...graph.below(reached, isImport)].filter(hasStyles);
  return apart.filter((folder) => !imported.some((file) => isInside(folder, file)));
}
