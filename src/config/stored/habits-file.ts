import path from 'node:path';
import { NO_HABITS, type Habits } from '../../meaning/habits.js';
import type { Verdict } from '../../safety/verdicts.js';
import { LineIndex } from '../../text/line-index.js';
import type { Spelling } from '../../tokens/names/spelling.js';
import { ConfigError } from '../config-error.js';
import { isFile } from '../modules/modules.js';
import { HABITS_VERSION, habitsSchemas } from './habits-schema.js';
import { parseStored, readStored, writeStored } from './stored-file.js';
import { textOrNothing } from '../files/text-file.js';

export const HABITS_NAME = 'designlint-habits.json';

/** What the file holds. Version 1 has no spellings and no verdicts, and before 3 every decision is among equal tokens. */
export interface StoredHabits extends Habits {
  readonly spellings: readonly Spelling[];
  readonly setup: readonly Verdict[];
}

export const NOTHING_STORED: StoredHabits = { ...NO_HABITS, spellings: [], setup: [] };

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}.*\r?\n[^]*?)?^={7}\r?\n([^]*?)^>{7}.*(?:\r?\n|$)/gm;

const FORMAT = {
  version: HABITS_VERSION,
  schema: () => habitsSchemas().whole,
  remedy:
    'Restore it from version control, or delete it and run "design-lint --learn", which loses its decisions.',
};

/** What was learnt can be learnt again, so only the decisions have to be sound. */
const DECISIONS_ONLY = { ...FORMAT, schema: () => habitsSchemas().answers };

export function habitsFileIn(folder: string): string {
  return path.join(folder, HABITS_NAME);
}

/** A folder with no such file has no habits. */
export function readHabits(folder: string): StoredHabits {
  const file = habitsFileIn(folder);
  const text = textOrNothing(file);
  const conflict = text.search(/^<{7}/m);
  if (conflict >= 0) {
    const { line } = new LineIndex(text).locate(conflict);
    throw new ConfigError(
      `${file}:${String(line)} has a merge conflict. Run "design-lint --learn", which keeps the decisions of both sides.`,
    );
  }
  const content = readStored(file, FORMAT);
  return content ? { ...content, tokens: new Map(Object.entries(content.tokens)) } : NOTHING_STORED;
}

/** What people have said in a folder's file. After a merge conflict, that of both sides, the own one first. */
export function readAnswers(folder: string): Pick<Habits, 'decisions' | 'reach'> {
  const file = habitsFileIn(folder);
  const text = textOrNothing(file);
  const texts = isFile(file) ? ['$1', '$2'].map((side) => text.replace(CONFLICT, side)) : [];
  const sides = [...new Set(texts)].map((side) => parseStored(file, () => side, DECISIONS_ONLY));
  return {
    decisions: sides.flatMap((side) => side.decisions),
    reach: sides.flatMap((side) => side.reach),
  };
}

/** One line for each entry, in a fixed order, so that changes merge well. */
export function writeHabits(
  folder: string,
  { tokens, decisions: given, reach: packages, setup, spellings }: StoredHabits,
): Promise<void> {
  const { keys } = habitsSchemas();
  const decided = new Set(given.map((item) => JSON.stringify(item, keys.decision)));
  const reached = new Set(packages.map((item) => JSON.stringify(item, ['package', 'isReached'])));
  const learnt = Array.from(
    tokens,
    ([id, entry]) => `${JSON.stringify(id)}: ${JSON.stringify(entry)}`,
  );
  const verdicts = setup.map((item) => JSON.stringify(item, keys.verdict));
  const spelt = spellings.map((item) => JSON.stringify(item, keys.spelling));
  const block = (lines: string[]): string =>
    lines.length === 0
      ? ''
      : `\n${lines
          .sort()
          .map((line) => `    ${line}`)
          .join(',\n')}\n  `;
  const members = [
    `"version": ${String(HABITS_VERSION)}`,
    `"decisions": [${block([...decided])}]`,
    ...(reached.size > 0 ? [`"reach": [${block([...reached])}]`] : []),
    `"setup": [${block([...new Set(verdicts)])}]`,
    ...(spelt.length > 0 ? [`"spellings": [${block(spelt)}]`] : []),
    `"tokens": {${block(learnt)}}`,
  ];
  return writeStored(habitsFileIn(folder), `{\n  ${members.join(',\n  ')}\n}\n`);
}
