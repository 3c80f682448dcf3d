import path from 'node:path';
import * as z from 'zod';
import { NO_HABITS, type Habits } from '../../meaning/habits.js';
import { ANSWERS, SETUP_CHECKS, type Verdict } from '../../safety/verdicts.js';
import { LineIndex } from '../../text/line-index.js';
import { SPELLING_CASES, type Spelling } from '../../tokens/names/spelling.js';
import { CATEGORIES } from '../../values/roles.js';
import { ConfigError } from '../config-error.js';
import { isFile } from '../modules/modules.js';
import { parseStored, readStored, writeStored } from './stored-file.js';
import { textOrNothing } from '../files/text-file.js';

export const HABITS_NAME = 'designlint-habits.json';
const VERSION = 3;

/** What the file holds. Version 1 has no spellings and no verdicts, and before 3 every decision is among equal tokens. */
export interface StoredHabits extends Habits {
  readonly spellings: readonly Spelling[];
  readonly setup: readonly Verdict[];
}

export const NOTHING_STORED: StoredHabits = { ...NO_HABITS, spellings: [], setup: [] };

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}.*\r?\n[^]*?)?^={7}\r?\n([^]*?)^>{7}.*(?:\r?\n|$)/gm;

const count = z.number().nonnegative();
const decision = z.object({
  category: z.enum(CATEGORIES),
  property: z.string(),
  state: z.string().optional(),
  scheme: z.enum(['light', 'dark']).optional(),
  value: z.string(),
  dark: z.string().optional(),
  token: z.string().optional(),
  always: z.boolean().optional(),
  keep: z.boolean().optional(),
});
const decisions = z
  .array(
    decision.refine(({ token, keep }) => (token === undefined) === (keep === true), {
      error: 'needs either a "token" or "keep": true',
    }),
  )
  .default([]);
const reach = z.array(z.object({ package: z.string(), isReached: z.boolean() })).default([]);
const habit = z.object({
  files: count,
  spread: count,
  roles: z.partialRecord(z.enum([...CATEGORIES, 'other']), count),
  properties: z.record(z.string(), count),
  notation: z.string().optional(),
  packages: z.array(z.string()),
});

const spelling = z.object({
  ofScripts: z.boolean().optional(),
  groups: z.array(z.string()).optional(),
  omits: z.int().nonnegative().optional(),
  prefix: z.string().optional(),
  cases: z.array(z.enum(SPELLING_CASES)).min(1),
});
const verdict = z.object({
  check: z.enum(SETUP_CHECKS),
  verdict: z.enum(ANSWERS),
  file: z.string().optional(),
  size: z.union([z.number().positive(), z.literal('varies')]).optional(),
  stylesheet: z.string().optional(),
  within: z.string().optional(),
  bare: z.array(z.string()).optional(),
  variables: z.array(z.string()).optional(),
});
const version = z.literal([1, 2, VERSION]);

const FORMAT = {
  version: VERSION,
  schema: z.object({
    version,
    decisions,
    reach,
    setup: z.array(verdict).default([]),
    spellings: z.array(spelling).default([]),
    tokens: z.record(z.string(), habit).default({}),
  }),
  remedy:
    'Restore it from version control, or delete it and run "design-lint --learn", which loses its decisions.',
};

/** What was learnt can be learnt again, so only the decisions have to be sound. */
const DECISIONS_ONLY = { ...FORMAT, schema: z.object({ version, decisions, reach }) };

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
  const decided = new Set(given.map((item) => JSON.stringify(item, Object.keys(decision.shape))));
  const reached = new Set(packages.map((item) => JSON.stringify(item, ['package', 'isReached'])));
  const learnt = Array.from(
    tokens,
    ([id, entry]) => `${JSON.stringify(id)}: ${JSON.stringify(entry)}`,
  );
  const verdicts = setup.map((item) => JSON.stringify(item, Object.keys(verdict.shape)));
  const spelt = spellings.map((item) => JSON.stringify(item, Object.keys(spelling.shape)));
  const block = (lines: string[]): string =>
    lines.length === 0
      ? ''
      : `\n${lines
          .sort()
          .map((line) => `    ${line}`)
          .join(',\n')}\n  `;
  const members = [
    `"version": ${String(VERSION)}`,
    `"decisions": [${block([...decided])}]`,
    ...(reached.size > 0 ? [`"reach": [${block([...reached])}]`] : []),
    `"setup": [${block([...new Set(verdicts)])}]`,
    ...(spelt.length > 0 ? [`"spellings": [${block(spelt)}]`] : []),
    `"tokens": {${block(learnt)}}`,
  ];
  return writeStored(habitsFileIn(folder), `{\n  ${members.join(',\n  ')}\n}\n`);
}
