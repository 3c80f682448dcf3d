import { mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { reasonOf } from '../../config/config-error.js';
import { hashOf } from '../../config/files/fingerprint.js';
import { isFile } from '../../config/modules/modules.js';
import { replaceFile } from '../../config/files/replace-file.js';
import type { LintOutcome } from '../../engine/lint-source.js';
import type { ProjectQuestion } from '../../engine/project-question.js';

/** What linting one text gave, and what that depended on outside it. */
export interface CachedOutcome extends LintOutcome {
  readonly key: string;
  /** What the rules asked about other files, and were told. */
  readonly answers: readonly (readonly [ProjectQuestion, subject: string, answer: boolean])[];
  /** A digest of the Sass and Less modules that were followed, and of the package's other files. */
  readonly surroundings?: string;
}

/** Outcomes by file. It keeps one for each, so it is never larger than the project. */
export class ResultCache {
  private isChanged = false;

  /** With no `file`, it lives only in memory. */
  constructor(
    private readonly version: string,
    private readonly file?: string,
    private readonly entries = new Map<string, CachedOutcome>(),
  ) {}

  /** A cache that is missing, damaged or from another version is an empty one. */
  static async load(file: string, version: string): Promise<ResultCache> {
    const text = await readFile(file, 'utf8').catch(() => '');
    const [header, body = ''] = text.split('\n');
    const isIntact = header === headerOf(version, body);
    return new ResultCache(
      version,
      file,
      new Map(isIntact ? (JSON.parse(body) as [string, CachedOutcome][]) : []),
    );
  }

  get(file: string, key: string): CachedOutcome | undefined {
    const entry = this.entries.get(file);
    return entry?.key === key ? entry : undefined;
  }

  set(file: string, outcome: CachedOutcome): void {
    this.entries.set(file, outcome);
    this.isChanged = true;
  }

  /** Gives the reason if it cannot be written, which costs only time. */
  async save(): Promise<string | undefined> {
    if (!this.file || !this.isChanged) return undefined;
    const body = JSON.stringify([...this.entries].filter(([file]) => isFile(file)));
    try {
      await mkdir(path.dirname(this.file), { recursive: true });
      await replaceFile(this.file, `${headerOf(this.version, body)}\n${body}`, {
        isDurable: false,
      });
      return undefined;
    } catch (error) {
      return reasonOf(error);
    }
  }
}

function headerOf(version: string, body: string): string {
  return `design-lint cache ${version} ${hashOf(body)}`;
}
