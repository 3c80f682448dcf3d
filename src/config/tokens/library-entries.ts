import path from 'node:path';
import * as z from 'zod';
import type { DataRecord } from '../../data/records.js';
import type { Stacks } from '../../stacks/stacks.js';
import { didYouMean } from '../../text/spelling.js';
import type { TokenHost } from '../../tokens/read/carriers/open.js';
import type { LibrarySource } from '../../tokens/read/libraries/library-source.js';
import { fileOf, type ConfigLink } from '../config-chain.js';
import { invalidConfig } from '../schema.js';
import { check } from '../validation.js';

const name = z.string().min(1);
const entrySchema = z.strictObject({
  library: name,
  theme: z
    .union([name, z.array(name)], { error: 'must be a path or an array of paths' })
    .optional(),
  from: name.optional(),
});

export interface LibraryContext {
  readonly link: ConfigLink;
  /** Where the entry stands in the config. */
  readonly keys: readonly string[];
  readonly stacks: Stacks;
  readonly host: TokenHost;
  readonly findFiles: (pattern: string) => Promise<string[]>;
}

/** Turns `{ "library": "mantine", "theme": "src/theme.ts" }` into a source. */
export async function toLibrarySource(
  entry: DataRecord,
  { link, keys, stacks, host, findFiles }: LibraryContext,
): Promise<LibrarySource> {
  const result = check(entrySchema, entry, keys);
  if ('faults' in result) throw invalidConfig(link.label, ...result.faults);
  const { library, theme = [], from = '.' } = result.value;

  const known = stacks.entries.find((item) => item.name === library);
  const reader = known && (await stacks.load(known)).theme;
  if (!known || !reader) {
    const names = stacks.entries.flatMap((item) =>
      item.load && !item.isThemeless ? item.name : [],
    );
    const fault = known
      ? `the theme of ${known.title} is not read as a library. List the file that has its values instead.`
      : `"${keys.join('.')}" names the unknown library "${library}".${didYouMean(library, names)}`;
    throw invalidConfig(link.label, fault);
  }

  const files = (await Promise.all([theme].flat().map(findFiles))).flat();
  const { LibraryPackages } = await import('./library-packages.js');
  const starts = [path.resolve(link.directory, from), ...files.map((file) => path.dirname(file))];
  return {
    library,
    title: known.title,
    reader,
    configFile: fileOf(link),
    files,
    packages: new LibraryPackages(starts, host),
  };
}
