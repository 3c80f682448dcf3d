import path from 'node:path';
import * as z from 'zod';
import { readStored, writeStored } from '../../config/stored/stored-file.js';
import type { EntropyScore } from '../../engine/dsql.js';

const HISTORY_NAME = 'designlint-history.json';
const MAX_SCORES = 100;
const VERSION = 1;

const FORMAT = {
  version: VERSION,
  schema: () =>
    z.object({
      version: z.literal(VERSION),
      scores: z.array(
        z.object({
          recordedAt: z.string(),
          overall: z.number(),
          tokens: z.number(),
          raw: z.number(),
          byCategory: z.record(z.string(), z.number()),
        }),
      ),
    }),
  remedy: 'Restore it from version control, or delete it to start the history anew.',
};

/** The scores that were recorded beside a config, the newest last. */
export function readHistory(folder: string): EntropyScore[] {
  const scores = readStored(path.join(folder, HISTORY_NAME), FORMAT)?.scores ?? [];
  return scores.slice(-MAX_SCORES).map((recorded) => ({ ...recorded, byFile: {} }));
}

export function recordScore(folder: string, current: EntropyScore): Promise<void> {
  const lines = [...readHistory(folder), { ...current, recordedAt: new Date().toISOString() }]
    .slice(-MAX_SCORES)
    .map(
      ({ recordedAt, overall, tokens, raw, byCategory }) =>
        `    ${JSON.stringify({ recordedAt, overall, tokens, raw, byCategory })}`,
    );
  return writeStored(
    path.join(folder, HISTORY_NAME),
    `{\n  "version": ${String(VERSION)},\n  "scores": [\n${lines.join(',\n')}\n  ]\n}\n`,
  );
}
