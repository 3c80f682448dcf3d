import { readFileSync } from 'node:fs';
import { memberOf } from '../../data/records.js';
import type { OptionsSchema } from '../../engine/rule.js';
import { ConfigError, reasonOf } from '../config-error.js';
import { noteInput } from '../files/input-notes.js';
import { isFile } from '../modules/modules.js';
import { replaceFile } from '../files/replace-file.js';
import { decode } from '../files/text-file.js';
import { check } from '../validation.js';

/** A kind of JSON file that design-lint keeps in a project. */
export interface StoredFormat<Content> {
  readonly version: number;
  /** It takes long to make, and most projects have no such file. */
  readonly schema: () => OptionsSchema<Content>;
  /** What to do about one that is damaged. */
  readonly remedy: string;
}

/** Gives nothing if there is no such file. One that cannot be read whole is an error, and is kept. */
export function readStored<Content>(
  file: string,
  format: StoredFormat<Content>,
): Content | undefined {
  noteInput(file);
  return isFile(file)
    ? parseStored(file, () => decode(readFileSync(file)).text, format)
    : undefined;
}

export function parseStored<Content>(
  file: string,
  read: () => string,
  { version, schema, remedy }: StoredFormat<Content>,
): Content {
  let data: unknown;
  try {
    data = JSON.parse(read());
  } catch (cause) {
    throw new ConfigError(`Cannot read ${file}: ${reasonOf(cause)}. ${remedy}`, { cause });
  }

  const found = memberOf(data, 'version');
  if (typeof found === 'number' && found > version) {
    throw new ConfigError(
      `${file} has format version ${String(found)}, which needs a later design-lint. Upgrade it.`,
    );
  }
  const result = check(schema(), data);
  if ('faults' in result)
    throw new ConfigError(`Cannot read ${file}: ${result.faults[0] ?? ''} ${remedy}`);
  return result.value;
}

export async function writeStored(file: string, contents: string | Buffer): Promise<void> {
  try {
    await replaceFile(file, contents);
  } catch (cause) {
    throw new ConfigError(`Cannot write ${file}, which is as it was: ${reasonOf(cause)}`, {
      cause,
    });
  }
}
