import type { Finding, RuleContext } from '../../src/engine/rule-api.js';
import type { Literal } from './literal.js';
import { Offers } from './offers.js';

/** A finding, or a sentence that says why there is none. */
export type Outcome = Finding | string;

export function tell(outcome: Outcome, literal: Literal, context: RuleContext): void {
  if (typeof outcome !== 'string') context.report(outcome);
  if (!context.explain) return;
  const { use, theme } = new Offers(literal, context);
  context.explain({ ...literal, use, theme, outcome });
}

/** Whether no token is meant for a literal. */
export function isUnnamed(outcome: Outcome): boolean {
  return typeof outcome !== 'string' && !outcome.fix && outcome.choice?.candidates.length === 0;
}
