import { ParseError, type Fix, type ParserSettings } from '../parsers/nodes.js';
import { parseSource } from '../parsers/parse-source.js';
import type { TokenSet } from '../tokens/token-set.js';
import { LineIndex } from '../values/line-index.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { LintMessage } from './results.js';
import type { ActiveRule, NearTolerance } from './rule.js';
import { runRules } from './run-rules.js';

/** All that linting one file takes, besides its text. */
export interface LintJob {
  readonly filename: string;
  readonly rules: readonly ActiveRule[];
  readonly tokens: TokenSet;
  readonly settings: ParserSettings;
  readonly nearTolerance?: NearTolerance;
  /** Whether a file of the project other than this one sets a custom property. */
  isDefinedElsewhere(variable: string): Promise<boolean>;
}

export interface FixOutcome {
  readonly text: string;
  /** What is left in `text`. */
  readonly messages: readonly LintMessage[];
  readonly applied: readonly Fix[];
}

/** Fixes that overlap wait for the next pass; only rules that undo each other need more than this. */
export const MAX_PASSES = 10;

export async function lintSource(text: string, job: LintJob): Promise<LintMessage[]> {
  const { filename, tokens, nearTolerance } = job;
  let defined: ReadonlySet<string> | undefined;
  const isVariableDefined = async (name: string): Promise<boolean> =>
    (defined ??= findDefinedVariables(text)).has(name) || (await job.isDefinedElsewhere(name));

  try {
    const source = await parseSource(text, filename, job.settings);
    return await runRules(source, job.rules, {
      filename,
      sourceText: text,
      tokens,
      nearTolerance,
      isVariableDefined,
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column } = new LineIndex(text).locate(Math.min(error.offset, text.length));
    const message = `${error.message.replace(/\.?$/, '.')} Correct the syntax, or ignore the file.`;
    return [
      {
        ruleId: 'parse-error',
        severity: 2,
        message,
        line,
        column,
        endLine: line,
        endColumn: column,
      },
    ];
  }
}

/** Applies fixes until none is left. A pass after which the text no longer parses is undone. */
export async function fixSource(
  original: string,
  job: LintJob,
  shouldFix: (message: LintMessage) => boolean,
): Promise<FixOutcome> {
  let outcome: FixOutcome = {
    text: original,
    messages: await lintSource(original, job),
    applied: [],
  };

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = outcome.messages.filter(shouldFix).flatMap(({ fix }) => fix ?? []);
    const { text, applied } = applyFixes(outcome.text, fixes);
    if (text === outcome.text) break;

    const messages = await lintSource(text, job);
    if (messages[0]?.ruleId === 'parse-error') break;
    outcome = { text, messages, applied: [...outcome.applied, ...applied] };
  }
  return outcome;
}

export function applyFixes(
  source: string,
  fixes: readonly Fix[],
): { text: string; applied: Fix[] } {
  const applied: Fix[] = [];
  let [text, copied] = ['', 0];
  for (const fix of fixes.toSorted((first, second) => first.range[0] - second.range[0])) {
    const [start, end] = fix.range;
    if (end < start || (applied.length > 0 && start <= copied)) continue;
    text += source.slice(copied, start) + fix.text;
    copied = end;
    applied.push(fix);
  }
  return { text: text + source.slice(copied), applied };
}
