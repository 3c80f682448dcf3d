import type { SourceNode } from '../../parsers/nodes.js';
import type { LintMessage } from '../results.js';
import type { Judgement } from '../rule.js';

/** What a run over one file has seen and decided, beyond its findings. */
export interface Trace {
  nodes: readonly SourceNode[];
  readonly judgements: (Judgement & { readonly ruleId: string })[];
  /** The findings that were made and are not reported, each with the reason. */
  readonly dropped: { readonly message: LintMessage; readonly reason: string }[];
}
