import { fileMessage } from '../engine/results.js';
import type { Finding, Source } from '../service/messages.js';
import { Service } from '../service/service.js';

const service = new Service();
const warned = new Set<string>();

function warn(message: string): void {
  if (!warned.has(message)) process.emitWarning(message, 'DesignLintWarning');
  warned.add(message);
}

/** The findings in a text, for a linter whose rules cannot wait. A broken config is the one finding. */
export function findingsIn(source: Source & { readonly language?: string }): readonly Finding[] {
  const answer = service.askAndBlock('lint', source);
  answer.warnings?.forEach(warn);
  if (answer.status === 'done') return answer.result;
  if (answer.status === 'failed')
    return [{ ...fileMessage('config', answer.message), range: [0, 0] }];
  warn(
    'Files with no designlint config above them are left out. Run "design-lint init" if they should be checked.',
  );
  return [];
}

/** Changes with the configs, tokens, habits and baselines below the working directory. A host's cache is keyed by it. */
export function fingerprint(): string {
  const folder = process.cwd();
  const answer = service.askAndBlock('fingerprintOf', { folder });
  answer.warnings?.forEach(warn);
  return answer.status === 'done' ? answer.result : String(Date.now());
}

export function messageOf({ message, ruleId }: Finding): string {
  return `${message} [${ruleId}]`;
}
