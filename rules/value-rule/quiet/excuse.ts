import type { RuleContext } from '../../../src/engine/rule-api.js';
import type { Literal } from '../literal.js';

/** Why a maintainer would leave a literal as it is, as a sentence for `--explain`. */
export type Excuse = (literal: Literal, context: RuleContext) => string | false | undefined;

export function firstExcuse(
  excuses: readonly Excuse[],
  literal: Literal,
  context: RuleContext,
): string | undefined {
  for (const excuse of excuses) {
    const reason = excuse(literal, context);
    if (reason) return reason;
  }
  return undefined;
}
