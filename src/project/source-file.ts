import { constants } from 'node:fs';
import { access, readFile } from 'node:fs/promises';
import { decode } from '../config/text-file.js';

export interface SourceFile {
  readonly text: string;
  /** Replaces the file in one step, keeping its encoding, its mode and any link to it. */
  save(text: string): Promise<void>;
}

export async function openSourceFile(file: string): Promise<SourceFile> {
  const bytes = await readFile(file);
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
      if (!current.equals(bytes))
        throw new Error('it changed while it was being linted. Run the command again.');
      await writeFileAtomic(file, content);
    },
  };
}
