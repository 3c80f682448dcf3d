import type { Config } from '../config/config.js';
import { loadConfigAt, type LoadedConfig } from '../config/load-config.js';
import type { LintResult } from '../engine/results.js';
import type { LintFilesOptions } from '../project/linting/file-linter.js';
import type { Environment } from '../project/workspace.js';
import { Linter } from './linter.js';

export type { AuditConfig, PolicyPluginContext } from '../config/config.js';
export type { AuditContext, TokenEntry, TokenFinding, TokenRule } from '../engine/rule-api.js';
export { resolveConfigPath as resolveAuditConfigPath } from '../config/load-config.js';

export function loadAuditConfiguration({ path }: { path: string }): Promise<LoadedConfig> {
  return loadConfigAt(path);
}

export interface RunAuditOptions
  extends Omit<Environment, 'ignorePath'>, Omit<LintFilesOptions, 'fixNear'> {
  /** By default the one at `configPath`, or the nearest one. */
  readonly config?: Config;
}

/** Does what `design-lint audit` does, and gives a result for each file with findings or fixes. */
export function runAudit({ config, fix, dryRun, ...env }: RunAuditOptions = {}): Promise<
  LintResult[]
> {
  return new Linter(config, env).audit({ fix, dryRun });
}
