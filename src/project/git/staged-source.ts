import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { DocumentSource, SourceDocument } from '../../config/config.js';
import { relativePosix } from '../../config/files/file-globs.js';
import { decode, type DecodedText } from '../../config/files/text-file.js';
import { toLineFeeds, withLineEndsOf } from '../../text/line-ends.js';
import type { Repository } from './git.js';
import { openSourceFile } from '../files/source-file.js';

/** Source files as they are staged. A fix goes into the index, and is merged into the work tree. */
export class StagedSource implements DocumentSource {
  /** git allows one writer of the index at a time. */
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly repository: Repository,
    private readonly modes: ReadonlyMap<string, string>,
    private readonly warn: (message: string) => void,
  ) {}

  async open(file: string): Promise<SourceDocument> {
    const name = relativePosix(this.repository.root, file);
    // With the filters, line ends are as they would be in the work tree.
    const staged = decode(await this.repository.run(['cat-file', '--filters', `:0:${name}`]));

    return {
      text: staged.text,
      save: async (fixed) => {
        const write = this.lastWrite.then(() => this.stage(file, name, staged, fixed));
        this.lastWrite = write.catch(() => undefined);
        await write;
        await this.mergeIntoWorkTree(file, staged.text, fixed).catch(() => {
          this.warn(
            `The fixes to ${name} are staged. Its unstaged edits touch the same lines, so the working copy is left as it is.`,
          );
        });
      },
    };
  }

  private async stage(
    file: string,
    name: string,
    staged: DecodedText,
    fixed: string,
  ): Promise<void> {
    // Where the filters change only the line ends, going back through them could change every line.
    const blob = decode(await this.repository.run(['cat-file', 'blob', `:0:${name}`]));
    const [filters, content] =
      toLineFeeds(blob.text) === toLineFeeds(staged.text)
        ? ['--no-filters', blob.encode(withLineEndsOf(blob.text, fixed))]
        : [`--path=${name}`, staged.encode(fixed)];
    const hash = await this.repository.run(['hash-object', '-w', '--stdin', filters], content);
    await this.repository.stage(name, this.modes.get(file) ?? '100644', hash.toString().trim());
  }

  /** A working copy need not have the line ends that a checkout would give it. */
  private async mergeIntoWorkTree(file: string, staged: string, fixed: string): Promise<void> {
    const working = await openSourceFile(file);
    const save = (text: string): Promise<void> => working.save(withLineEndsOf(working.text, text));
    if (toLineFeeds(working.text) === toLineFeeds(staged)) return save(fixed);

    const folder = await mkdtemp(path.join(tmpdir(), 'design-lint-'));
    try {
      const versions = Object.entries({ working: working.text, staged, fixed }).map(
        ([name, text]) => ({ file: path.join(folder, name), text }),
      );
      for (const version of versions) await writeFile(version.file, toLineFeeds(version.text));
      const merged = await this.repository.run([
        'merge-file',
        '--stdout',
        ...versions.map((version) => version.file),
      ]);
      await save(merged.toString());
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
