import { textOrNothing } from '../config/text-file.js';
import { canParse } from '../parsers/parse-source.js';
import { isUnreadStyleFile } from '../parsers/unread-languages.js';
import { variablesReadIn } from '../text/variable-reads.js';
import type { ProjectFile } from './inventory.js';

/** For each custom property, the source files that read it. */
export type VariableReads = ReadonlyMap<string, ReadonlySet<string>>;

export function findVariableReads(files: readonly ProjectFile[]): VariableReads {
  const reads = new Map<string, Set<string>>();
  for (const { file, standing } of files) {
    if (standing !== 'source' || !(canParse(file) || isUnreadStyleFile(file))) continue;
    for (const name of variablesReadIn(textOrNothing(file)))
      reads.set(name, (reads.get(name) ?? new Set<string>()).add(file));
  }
  return reads;
}
