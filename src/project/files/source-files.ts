import { canParse } from '../../parsers/parse-source.js';
import type { Scope } from '../scope.js';
import { walk } from './walk.js';

/**
 * The code below a folder. Files that are only kept from linting count; those that git ignores do
 * not, as they differ between checkouts.
 */
export async function listSourceFiles(folder: string, { gitignore }: Scope): Promise<string[]> {
  const files: string[] = [];
  await walk(folder, true, {
    enter: (inner) => (gitignore.verdict(inner, true) ? undefined : true),
    visit(file) {
      if (canParse(file) && !gitignore.verdict(file, false)) files.push(file);
    },
    // What cannot be read tells nothing, and is reported if it is linted.
    fail: () => undefined,
  });
  return files.sort();
}
