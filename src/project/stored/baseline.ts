import path from 'node:path';
import * as z from 'zod';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { foldersUpFrom, isFile } from '../../config/modules/modules.js';
import { readStored, writeStored } from '../../config/stored/stored-file.js';
import { groupBy } from '../../data/group-by.js';
import {
  identifyingRange,
  LineIndex,
  toResult,
  type LintMessage,
  type LintResult,
} from '../../engine/results.js';
import { findRepositoryRoot } from '../git/repository.js';

export const BASELINE_NAME = 'designlint-baseline.json';
const VERSION = 1;

const FORMAT = {
  version: VERSION,
  schema: () =>
    z.object({
      version: z.literal(VERSION),
      findings: z.array(
        z.object({
          file: z.string(),
          rule: z.string(),
          content: z.string(),
          count: z.int().positive(),
        }),
      ),
    }),
  remedy: 'After a merge conflict, keep the lines of both sides and run --prune-baseline.',
};

type Entry = z.output<ReturnType<typeof FORMAT.schema>>['findings'][number];

/** These say that a file was not checked, which no baseline can accept. */
const NEVER_ACCEPTED = new Set(['parse-error', 'file-error']);

export function isUnchecked({ messages }: LintResult): boolean {
  return messages.some(({ ruleId }) => NEVER_ACCEPTED.has(ruleId));
}

/** What a run has found, and what it has looked at. */
export interface Findings {
  readonly results: readonly LintResult[];
  readonly textOf: (result: LintResult) => string;
  /** Whether the run would have found a finding of this rule in this file. */
  readonly covers: (file: string, ruleId: string) => boolean;
}

/** The findings that a project has accepted, by file, rule and the text that they cover. */
export class Baseline {
  private entries: readonly Entry[];
  private files: ReadonlySet<string> | undefined;

  private constructor(readonly file: string) {
    this.entries = readStored(file, FORMAT)?.findings ?? [];
  }

  /** The nearest baseline within the repository; if there is none, an empty one in `folder`. */
  static find(folder: string): Baseline {
    const root = findRepositoryRoot(folder) ?? folder;
    const candidates = [...foldersUpFrom(folder)]
      .filter((item) => isInside(root, item))
      .map((item) => path.join(item, BASELINE_NAME));
    return new Baseline(candidates.find(isFile) ?? path.join(folder, BASELINE_NAME));
  }

  get size(): number {
    return this.entries.reduce((sum, { count }) => sum + count, 0);
  }

  /** Whether it accepts anything in a file. */
  lists(result: LintResult): boolean {
    this.files ??= new Set(this.entries.map(({ file }) => file));
    return this.files.has(this.nameOf(result));
  }

  /** The results without the accepted findings. Of equal ones, the last are the new ones. */
  filter(findings: Findings): LintResult[] {
    const accepted = countsOf(this.entries);
    const filtered: LintResult[] = [];

    for (const result of findings.results) {
      const known = new Set<LintMessage>();
      const surplus = new Map<LintMessage, string>();
      for (const { entry, messages } of this.lists(result) ? this.group(result, findings) : []) {
        const count = accepted.get(keyOf(entry)) ?? 0;
        for (const message of messages.slice(0, count)) known.add(message);
        const note = ` The baseline accepts ${String(count)} of the ${String(messages.length)} in this file.`;
        for (const message of count > 0 ? messages.slice(count) : []) surplus.set(message, note);
      }
      const messages = result.messages
        .filter((message) => !known.has(message))
        .map((message) => ({
          ...message,
          message: message.message + (surplus.get(message) ?? ''),
        }));
      filtered.push(toResult(result.filePath, messages, result.output));
    }
    return filtered;
  }

  /** Accepts all that the run has found or, with `onlyShrink`, drops what it has not found. */
  async update(findings: Findings, onlyShrink: boolean): Promise<void> {
    const unchecked = new Set(findings.results.filter(isUnchecked).map(({ filePath }) => filePath));
    const isCovered = ({ file, rule }: Entry): boolean => {
      const absolute = path.resolve(path.dirname(this.file), file);
      return !unchecked.has(absolute) && findings.covers(absolute, rule);
    };

    const accepted = countsOf(this.entries);
    const found: Entry[] = [];
    for (const result of findings.results) {
      for (const { entry } of this.group(result, findings)) {
        const count = onlyShrink
          ? Math.min(entry.count, accepted.get(keyOf(entry)) ?? 0)
          : entry.count;
        if (count > 0) found.push({ ...entry, count });
      }
    }

    const merged = new Map(
      [...this.entries.filter((entry) => !isCovered(entry)), ...found].map((entry) => [
        keyOf(entry),
        entry,
      ]),
    );
    this.entries = [...merged]
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .map(([, entry]) => entry);
    this.files = undefined;
    if (!onlyShrink || isFile(this.file)) await writeStored(this.file, serialise(this.entries));
  }

  private nameOf({ filePath }: LintResult): string {
    return relativePosix(path.dirname(this.file), filePath);
  }

  private group(
    result: LintResult,
    findings: Findings,
  ): { entry: Entry; messages: LintMessage[] }[] {
    const acceptable = result.messages.filter(({ ruleId }) => !NEVER_ACCEPTED.has(ruleId));
    if (acceptable.length === 0) return [];
    const text = findings.textOf(result);
    const lines = new LineIndex(text);
    const file = this.nameOf(result);

    // Without its white space, a value stays the same when a formatter wraps it.
    const contentOf = (message: LintMessage): string =>
      text
        .slice(...identifyingRange(message, text, lines))
        .replace(/\s+/g, ' ')
        .replace(/(?<=[(,]) | (?=\))/g, '') || message.message;

    const groups = groupBy(acceptable, (message) => `${message.ruleId}\n${contentOf(message)}`);
    return Array.from(groups, ([key, messages]) => {
      const [rule = '', ...content] = key.split('\n');
      return {
        entry: { file, rule, content: content.join('\n'), count: messages.length },
        messages,
      };
    });
  }
}

function keyOf({ file, rule, content }: Entry): string {
  return [file, rule, content].join('\0');
}

/** A merge that kept both sides may list an entry twice; the higher count holds. */
function countsOf(entries: readonly Entry[]): Map<string, number> {
  return new Map(
    entries
      .toSorted((first, second) => first.count - second.count)
      .map((entry) => [keyOf(entry), entry.count]),
  );
}

/** One entry to a line, and an empty line between files, so that git merges changes to neighbours. */
function serialise(entries: readonly Entry[]): string {
  const files = Array.from(groupBy(entries, ({ file }) => file).values(), (group) =>
    group.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n'),
  );
  return `{\n  "version": ${String(VERSION)},\n  "findings": [\n${files.join(',\n\n')}${files.length > 0 ? '\n' : ''}  ]\n}\n`;
}
