import { createHash } from 'node:crypto';
import path from 'node:path';
import { identifyingRange, LineIndex, type LintMessage } from '../src/engine/results.js';

/** How much of its line, on either side, identifies a finding. Minified lines are very long. */
const CONTEXT_LENGTH = 100;

export const LEVELS = ['note', 'warning', 'error'] as const;

/** A relative path with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).split(path.sep).join('/');
}

/**
 * Identifies the findings of one file, given in order, by their text, their surroundings and how
 * many like them came before. So a fingerprint survives moved lines.
 */
export function fingerprinter(
  source: string,
  lines = new LineIndex(source),
): (message: LintMessage) => string {
  const occurrences = new Map<string, number>();
  return (message) => {
    const { ruleId, column } = message;
    const [start, end] = identifyingRange(message, source, lines);
    const inLine = column - 1 + start - lines.offsetOf(message);
    const before = source.slice(start - Math.min(inLine, CONTEXT_LENGTH), start);
    const [after] = source.slice(end, end + CONTEXT_LENGTH).split(/[\r\n]/);
    const content = [ruleId, before, source.slice(start, end), after].join('\0').replace(/\s/g, '');

    const hash = createHash('sha256').update(content).digest('hex').slice(0, 16);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    return `${hash}:${String(occurrence)}`;
  };
}
