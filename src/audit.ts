import path from 'node:path';
import { NoConfigError } from './config/config-error.js';
import type { Config } from './config/config.js';
import { findConfigFile, loadConfig } from './config/load-config.js';
import type { LintResult } from './engine/results.js';
import { Linter } from './linter.js';
import type { LintFilesOptions } from './project/file-linter.js';
import type { Environment } from './project/workspace.js';

export type { AuditConfig, PolicyPluginContext } from './config/config.js';
export type { AuditContext, TokenEntry, TokenFinding, TokenRule } from './engine/rule-api.js';

/** The path of the config at `configPath`, or of the nearest one from `cwd` upwards. */
export async function resolveAuditConfigPath({
  cwd = '.',
  configPath,
}: { cwd?: string; configPath?: string } = {}): Promise<string> {
  const file = findConfigFile(path.resolve(cwd), configPath);
  return file ?? Promise.reject(new NoConfigError(path.resolve(cwd)));
}

export async function loadAuditConfiguration(options: {
  path: string;
}): Promise<{ config: Config; path: string; directory: string }> {
  const file = path.resolve(options.path);
  return {
    config: await loadConfig(process.cwd(), file),
    path: file,
    directory: path.dirname(file),
  };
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
