import { types } from 'node:util';
import assert from 'node:assert/strict';
import type { Config } from '../config/config.js';
import type { LintMessage } from '../engine/results.js';
import type { RuleModule } from '../engine/rule.js';
import { applyFixes } from '../parsers/edits.js';
import { LineIndex } from '../text/line-index.js';
import { Linter } from './linter.js';

export interface ValidCase {
  readonly code: string;
  /** Tells the language; `test.css` by default. */
  readonly filename?: string;
  readonly options?: unknown;
  /** Goes over the tester's config. */
  readonly config?: Config;
}

export interface InvalidCase extends ValidCase {
  /** The findings in order, or only how many there are. */
  readonly errors: number | readonly ExpectedFinding[];
  /** The code after all fixes. Without it, the code must not change. */
  readonly output?: string;
}

/** Only what is given is compared. */
export interface ExpectedFinding extends Partial<
  Pick<LintMessage, 'line' | 'column' | 'endLine' | 'endColumn'>
> {
  readonly message?: string | RegExp;
  /** The text that the finding covers. */
  readonly text?: string;
  /** The code after each suggestion. */
  readonly suggestions?: readonly string[];
}

export interface Cases {
  readonly valid?: readonly (string | ValidCase)[];
  readonly invalid?: readonly InvalidCase[];
}

/** A test runner's `test` or `it`. */
export type RegisterTest = (title: string, run: () => Promise<void>) => unknown;

/** Tests one rule, in any test runner. */
export class RuleTester {
  constructor(private readonly config: Config = {}) {}

  /** Runs all the cases, and rejects at the first that fails. */
  async run<Options>(rule: RuleModule<Options>, cases: Cases): Promise<void> {
    const runs: (() => Promise<void>)[] = [];
    this.register((_, run) => runs.push(run), rule, cases);
    for (const run of runs) await run();
  }

  /** Makes a test of each case. */
  register<Options>(
    test: RegisterTest,
    rule: RuleModule<Options>,
    { valid = [], invalid = [] }: Cases,
  ): void {
    const cases = [
      ...valid.map((item) => ({
        ...(typeof item === 'string' ? { code: item } : item),
        errors: 0,
      })),
      ...invalid,
    ];
    assert.ok(cases.length > 0, 'There are no cases to run.');
    assert.ok(
      invalid.every(({ errors }) => countOf(errors) > 0),
      'An invalid case has to expect a finding.',
    );

    for (const item of cases) {
      test(`${rule.name} ${item.errors === 0 ? 'accepts' : 'reports'} ${item.code}`, () =>
        this.check(rule, item));
    }
  }

  private async check(
    rule: RuleModule,
    { code, filename = 'test.css', options, config, errors, output = code }: InvalidCase,
  ): Promise<void> {
    const merged = { ...this.config, ...config };
    const linter = new Linter(
      {
        ...merged,
        plugins: [...(merged.plugins ?? []), { rules: [rule] }],
        rules: {
          ...merged.rules,
          [rule.name]: options === undefined ? 'error' : ['error', options],
        },
      },
      { onWarning: (warning) => assert.ok(!warning.includes(`${rule.name} requires`), warning) },
    );

    const { messages } = await linter.lintText(code, filename);
    const listing = messages
      .map(({ line, column, message }) => `\n  ${String(line)}:${String(column)} ${message}`)
      .join('');
    const failure = messages.find(
      ({ ruleId, message }) =>
        ruleId === 'parse-error' || message.startsWith(`The rule ${ruleId} failed`),
    );
    assert.ok(!failure, `The case could not be linted:\n${code}${listing}`);
    assert.equal(
      messages.length,
      countOf(errors),
      `Expected ${String(countOf(errors))} findings in:\n${code}${listing}`,
    );
    if (typeof errors !== 'number')
      messages.forEach((message, index) => compare(message, errors[index] ?? {}, code));

    // The linter would silently undo a fix that breaks the code.
    const once = applyFixes(
      code,
      messages.flatMap(({ fix }) => fix ?? []),
    ).text;
    assert.notEqual(
      (await linter.lintText(once, filename)).messages[0]?.ruleId,
      'parse-error',
      `The fixes break the code:\n${once}`,
    );
    const fixed = await linter.lintText(code, filename, { fix: true });
    assert.equal(fixed.output ?? code, output);
    assert.ok(
      fixed.messages.every(({ fix }) => !fix),
      `The fixes do not come to an end:\n${output}`,
    );
  }
}

function countOf(errors: InvalidCase['errors']): number {
  return typeof errors === 'number' ? errors : errors.length;
}

function compare(actual: LintMessage, expected: ExpectedFinding, code: string): void {
  const lines = new LineIndex(code);
  const end = lines.offsetOf({ line: actual.endLine, column: actual.endColumn });
  const seen: Record<string, unknown> = {
    ...actual,
    message:
      types.isRegExp(expected.message) && expected.message.test(actual.message)
        ? expected.message
        : actual.message,
    text: code.slice(lines.offsetOf(actual), end),
    suggestions: (actual.suggestions ?? []).map(({ fix }) => applyFixes(code, [fix]).text),
  };
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, seen[key]])),
    // Under Jest, the case's objects are of another realm, and would equal none of these.
    { ...expected, ...(expected.suggestions && { suggestions: [...expected.suggestions] }) },
  );
}
