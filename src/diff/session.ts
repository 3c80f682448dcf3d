import { reasonOf } from '../config/config-error.js';
import type { TokenDiffResult } from './changes.js';
import { diffTokenSets, type DiffEngineOptions } from './compare.js';
import type { DiagnosticsContext } from './diagnostics.js';
import { evaluateDiffFailure, type DiffFailurePolicy, type DiffFailureResult } from './failure.js';
import { filterTokenDiff, isFiltering, type TokenDiffFilter } from './filter.js';
import type { TokenSourceLabel, TokenSourcePort } from './sources/port.js';
import type { TokenVersion } from './token-version.js';

export interface DiffExecutorPort {
  execute(previous: TokenVersion, next: TokenVersion, options?: DiffEngineOptions): TokenDiffResult;
}

export interface DiffFilterEvaluation {
  readonly filteredDiff: TokenDiffResult;
  readonly filter?: TokenDiffFilter;
  readonly filterApplied: boolean;
}

export interface DiffFilterEvaluatorPort {
  evaluate(
    diff: TokenDiffResult,
    filter?: TokenDiffFilter,
    options?: DiffEngineOptions,
  ): DiffFilterEvaluation;
}

export interface DiffSessionDependencies extends DiagnosticsContext {
  readonly tokenSource: TokenSourcePort;
  readonly diffExecutor?: DiffExecutorPort;
  readonly filterEvaluator?: DiffFilterEvaluatorPort;
}

export interface DiffSessionRequest {
  readonly filter?: TokenDiffFilter;
  readonly failure?: DiffFailurePolicy;
  readonly diff?: DiffEngineOptions;
}

export interface DiffSessionResult extends DiffFilterEvaluation {
  readonly previous: TokenVersion;
  readonly next: TokenVersion;
  readonly diff: TokenDiffResult;
  /** Judged on the filtered diff. */
  readonly failure: DiffFailureResult;
}

export interface TokenSourceLoadFailure {
  readonly label: TokenSourceLabel;
  readonly description: string;
  readonly cause: unknown;
}

/** One of the versions, or both, could not be loaded. */
export class TokenSourceLoadError extends Error {
  override readonly name = 'TokenSourceLoadError';

  constructor(readonly failures: readonly TokenSourceLoadFailure[]) {
    const lines = failures.map(
      ({ label, description, cause }) =>
        `Cannot load the ${label} tokens (${description}). ${reasonOf(cause)}`,
    );
    super(lines.join('\n'), { cause: failures[0]?.cause });
  }
}

export function createDiffExecutor(): DiffExecutorPort {
  return { execute: diffTokenSets };
}

export function createDiffFilterEvaluator(): DiffFilterEvaluatorPort {
  return {
    evaluate: (diff, filter, options) =>
      filter && isFiltering(filter)
        ? { filteredDiff: filterTokenDiff(diff, filter, options), filter, filterApplied: true }
        : { filteredDiff: diff, filterApplied: false },
  };
}

/** Loads two versions, compares them, filters the result and judges it. */
export async function runDiffSession(
  {
    tokenSource,
    diffExecutor = createDiffExecutor(),
    filterEvaluator = createDiffFilterEvaluator(),
    diagnostics,
  }: DiffSessionDependencies,
  request: DiffSessionRequest = {},
): Promise<DiffSessionResult> {
  const failures: TokenSourceLoadFailure[] = [];
  const load = async (label: TokenSourceLabel): Promise<TokenVersion | undefined> => {
    try {
      return await tokenSource.load(label, { diagnostics });
    } catch (cause) {
      failures.push({ label, description: tokenSource.describe(label), cause });
      return undefined;
    }
  };
  const [previous, next] = [await load('previous'), await load('next')];
  if (!previous || !next) throw new TokenSourceLoadError(failures);

  const diff = diffExecutor.execute(previous, next, request.diff);
  const evaluation = filterEvaluator.evaluate(diff, request.filter, request.diff);
  const { filteredDiff, filterApplied } = evaluation;
  const failure = evaluateDiffFailure({
    diff: filteredDiff,
    filterApplied,
    policy: request.failure,
  });
  return { previous, next, diff, ...evaluation, failure };
}
