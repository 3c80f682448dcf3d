import { constants, readFileSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { reasonOf } from '../../config/config-error.js';
import type { DocumentSource, SourceDocument } from '../../config/config.js';
import { replaceFile } from '../../config/files/replace-file.js';
import { decode, readBytes } from '../../config/files/text-file.js';
import { fileMessage, type LintMessage } from '../../engine/results.js';

/** Linting takes about a hundred times a file's size in memory. */
const MAX_SOURCE_MEGABYTES = 10;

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
  const bytes = await readBytes(file, MAX_SOURCE_MEGABYTES);
  const decoded = decode(bytes);

  return {
    text: decoded.text,
    isEncodingGuessed: decoded.isGuessed,
    async save(text) {
      const content = decoded.encode(text);
      // A rename would replace a read-only file without complaint.
      await access(file, constants.W_OK);
      await replaceFile(file, content, {
        check() {
          const current = readFileSync(file);
          const isAsLinted = current.equals(bytes) && (expected ?? decoded.text) === decoded.text;
          // Another run may have made the same fixes.
          if (!isAsLinted && !current.equals(content))
            throw new Error('it changed while it was being linted. Run the command again.');
        },
      });
    },
  };
}

export function writeFailure(error: unknown): LintMessage {
  return fileMessage(
    'file-error',
    `The fixes were not written, and the file is as it was: ${reasonOf(error)}`,
  );
}
