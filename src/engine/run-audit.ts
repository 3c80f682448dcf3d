import type { SourceLocation } from '../tokens/token.js';
import { ruleFailure, toResult, type LintResult } from './results.js';
import type { ActiveRule } from './rule.js';
import { editsOf, gradeOf } from './messages.js';
import type { AuditContext, TokenFinding, TokenRule } from './token-rule.js';

export interface AuditJob extends Pick<AuditContext, 'tokens' | 'findToken'> {
  /** Absent unless the whole project was linted. */
  readonly usedIds?: ReadonlySet<string>;
  /** The token files, and the config. */
  readonly files: readonly string[];
  rulesFor(file: string): readonly ActiveRule<TokenRule>[];
  /** Where the config names a rule. */
  placeInConfig(ruleName: string): SourceLocation;
  textOf(file: string): Promise<string>;
}

/** Gives a result for each finding. A rule runs once for each way in which files set it. */
export async function runAudit(job: AuditJob): Promise<LintResult[]> {
  const { tokens, findToken } = job;
  const results: LintResult[] = [];

  for (const active of new Set(job.files.flatMap((file) => job.rulesFor(file)))) {
    const { rule, options, severity } = active;
    if (rule.needsUsage && !job.usedIds) continue;
    const usedIds = (rule.needsUsage && job.usedIds) || new Set<string>();
    const findings: TokenFinding[] = [];
    try {
      await rule.audit({
        options,
        tokens,
        usedIds,
        findToken,
        report: (finding) => findings.push(finding),
      });
    } catch (error) {
      results.push(toResult(job.placeInConfig(rule.name).file, [ruleFailure(rule.name, error)]));
    }

    for (const finding of findings) {
      const { file, ...position } = finding.at?.source ?? job.placeInConfig(rule.name);
      if (!job.rulesFor(file).includes(active)) continue;
      const hasEdits = finding.fix !== undefined || Boolean(finding.suggestions?.length);
      const edits = hasEdits ? editsOf(finding, await job.textOf(file)) : {};
      // A fault in the options is not what the config's own text is about.
      const message = (finding.at && active.message) ?? finding.message;
      const grade = gradeOf(finding);
      results.push(
        toResult(file, [{ ruleId: rule.name, severity, grade, message, ...position, ...edits }]),
      );
    }
  }
  return results;
}
