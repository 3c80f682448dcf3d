import { readText } from '../config/text-file.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { Scope } from './scope.js';
import { listSourceFiles } from './source-files.js';

/** The custom properties that the files below a config set, each with the files that do. */
export async function indexDefinedVariables(
  directory: string,
  scope: Scope,
): Promise<Map<string, string[]>> {
  const index = new Map<string, string[]>();
  for (const file of await listSourceFiles(directory, scope)) {
    for (const name of findDefinedVariables(await readText(file).catch(() => ''))) {
      // Two files are enough to know that one is not the file being linted.
      index.set(name, [file, ...(index.get(name) ?? []).slice(0, 1)]);
    }
  }
  return index;
}
