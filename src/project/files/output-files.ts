import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { ConfigError, reasonOf, showPath } from '../../config/config-error.js';
import { isInside } from '../../config/files/file-globs.js';
import { foldersUpFrom, isFile } from '../../config/modules/modules.js';
import { writeStored } from '../../config/stored/stored-file.js';

interface OutputFile {
  readonly path: string;
  readonly contents: string | Uint8Array;
  /** The folder that it has to stay in. */
  readonly directory: string;
}

/** Refuses a file that a link would lead out of its folder, or that would replace a source. */
export function checkDestinations(
  files: readonly OutputFile[],
  inputs: readonly string[],
  cwd: string,
): void {
  const sources = new Set(inputs.map(resolveLinks));
  for (const file of files) {
    const [target, shown] = [resolveLinks(file.path), showPath(file.path, cwd)];
    if (sources.has(target))
      throw new ConfigError(
        `The build would replace ${shown}, which it reads. Give the formatter another filename or output.directory.`,
      );
    if (!isInside(resolveLinks(file.directory), target))
      throw new ConfigError(
        `${shown} leads through a link to a place outside its folder, so it is not written. Remove the link.`,
      );
  }
}

/** Line ends do not count, since git may change them in a checkout. */
export function isUpToDate({ path: file, contents }: OutputFile): boolean {
  if (!isFile(file)) return false;
  const current = readFileSync(file);
  if (typeof contents !== 'string') return current.equals(contents);
  return current.toString().replaceAll('\r\n', '\n') === contents.replaceAll('\r\n', '\n');
}

export async function writeOutputFile({ path: file, contents }: OutputFile): Promise<void> {
  try {
    await mkdir(path.dirname(file), { recursive: true });
  } catch (cause) {
    throw new ConfigError(`Cannot make the folder for ${file}: ${reasonOf(cause)}`, { cause });
  }
  await writeStored(file, Buffer.from(contents));
}

/** Where a path really leads, whether or not all of it exists yet. */
function resolveLinks(file: string): string {
  const existing = [...foldersUpFrom(file)].find((part) => existsSync(part)) ?? file;
  return path.join(realpathSync(existing), path.relative(existing, file));
}
