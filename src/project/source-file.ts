import { constants } from 'node:fs';
import { access, readFile } from 'node:fs/promises';
import { reasonOf } from '../config/config-error.js';
import type { DocumentSource, SourceDocument } from '../config/config.js';
import { decode, readBytes } from '../config/text-file.js';
import { fileMessage, type LintMessage } from '../engine/results.js';

/** Source files on disk. */
export class FileSource implements DocumentSource {
  open(file: string): Promise<SourceDocument> {
    return openSourceFile(file);
  }
}

/**
 * Saving replaces the file in one step, and keeps its encoding, its mode and any link to it.
 * `expected` is the text that the file had when it was linted, if that was before now.
 */
export async function openSourceFile(file: string, expected?: string): Promise<SourceDocument> {
  const bytes = await readBytes(file);
  const decoded = decode(bytes);

  return {
    text: decoded.text,
    async save(text) {
      const { default: writeFileAtomic } = await import('write-file-atomic');
      const content = decoded.encode(text);
      // A rename would replace a read-only file without complaint.
      await access(file, constants.W_OK);

      const current = await readFile(file);
      if (current.equals(content)) return;
      if (!current.equals(bytes) || (expected ?? decoded.text) !== decoded.text)
        throw new Error('it changed while it was being linted. Run the command again.');
      await writeFileAtomic(file, content);
    },
  };
}

export function writeFailure(error: unknown): LintMessage {
  return fileMessage(
    'file-error',
    `The fixes were not written, and the file is as it was: ${reasonOf(error)}`,
  );
}
