import { count } from '../../formatters/terminal-text.js';
import { collectTokenChanges, type TokenDiffResult } from './changes.js';

export interface DiffFailurePolicy {
  readonly failOnBreaking?: boolean;
  readonly failOnChanges?: boolean;
}

export interface DiffFailureResult {
  readonly shouldFail: boolean;
  /** A sentence for each part of the policy that is broken. */
  readonly reasons: readonly string[];
}

export function evaluateDiffFailure({
  diff,
  filterApplied = false,
  policy = {},
}: {
  readonly diff: TokenDiffResult;
  readonly filterApplied?: boolean;
  readonly policy?: DiffFailurePolicy;
}): DiffFailureResult {
  const changes = collectTokenChanges(diff);
  const breaking = changes.filter(({ impact }) => impact === 'breaking');
  const found = [
    policy.failOnBreaking && breaking.length > 0 && count(breaking.length, 'breaking change'),
    policy.failOnChanges && changes.length > 0 && count(changes.length, 'change'),
  ];
  const subject = filterApplied ? 'The tokens that the filter takes have' : 'The tokens have';
  const reasons = found.flatMap((text) => (text ? `${subject} ${text}.` : []));
  return { shouldFail: reasons.length > 0, reasons };
}
