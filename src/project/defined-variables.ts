import { readText } from '../config/text-file.js';
import { canParse } from '../parsers/parse-source.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { Scope } from './scope.js';
import { walk } from './walk.js';

/**
 * The custom properties that the files below a config set, each with the files that do. Files that
 * are only kept from linting count; those that git ignores do not, as they differ between checkouts.
 */
export async function indexDefinedVariables(
  directory: string,
  { gitignore }: Scope,
): Promise<Map<string, string[]>> {
  const files: string[] = [];
  await walk(directory, true, {
    enter: (folder) => (gitignore.verdict(folder, true) ? undefined : true),
    visit(file) {
      if (canParse(file) && !gitignore.verdict(file, false)) files.push(file);
    },
    // What cannot be read defines nothing, and is reported if it is linted.
    fail: () => undefined,
  });

  const index = new Map<string, string[]>();
  for (const file of files) {
    for (const name of findDefinedVariables(await readText(file).catch(() => ''))) {
      // Two files are enough to know that one is not the file being linted.
      index.set(name, [file, ...(index.get(name) ?? []).slice(0, 1)]);
    }
  }
  return index;
}
