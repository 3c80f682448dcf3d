import * as z from 'zod';
import { once } from '../../data/memoised.js';
import { ANSWERS, SETUP_CHECKS } from '../../safety/verdicts.js';
import { SPELLING_CASES } from '../../tokens/names/spelling.js';
import { CATEGORIES } from '../../values/roles.js';

export const HABITS_VERSION = 3;

/** The shape of a file of habits, and the order in which the keys of its entries are written. */
export const habitsSchemas = once(() => {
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
  const version = z.literal([1, 2, HABITS_VERSION]);

  return {
    whole: z.object({
      version,
      decisions,
      reach,
      setup: z.array(verdict).default([]),
      spellings: z.array(spelling).default([]),
      tokens: z.record(z.string(), habit).default({}),
    }),
    answers: z.object({ version, decisions, reach }),
    keys: {
      decision: Object.keys(decision.shape),
      verdict: Object.keys(verdict.shape),
      spelling: Object.keys(spelling.shape),
    },
  };
});
