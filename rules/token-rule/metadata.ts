import * as z from 'zod';
import { isList, isRecord } from '../../src/engine/rule-api.js';

export const name = z.string().min(1);

/** The extension in which governance is recorded. */
export const extension = name.default('net.lapidist.governance');

export const oneOrMore = z
  .union([name, z.array(name)], { error: 'must be a string or an array of strings' })
  .optional();

/** The distinct names of options such as `tag` and `tags`. */
export function namesIn(...options: (string | readonly string[] | undefined)[]): string[] {
  return [...new Set(options.flatMap((option) => option ?? []))];
}

/** Whether a field says anything. */
export function isFilledIn(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() !== '';
  if (isList(value) || isRecord(value)) return Object.values(value).some(isFilledIn);
  return Boolean(value);
}
