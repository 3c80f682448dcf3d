import type { Config } from '../config/config.js';
import type { LintResult } from '../engine/results.js';
import type { Environment } from '../project/workspace.js';
import type { BuiltFile } from './builder.js';

export { BuildError } from '../build/build-error.js';
export type {
  Artifact,
  BuildToken,
  DependencyEntry,
  DependencyPluginContext,
  DependencySnapshot,
  DependencyStrategy,
  DependencyStrategyFactory,
  FactoryContext,
  FormatterDefinition,
  FormatterFactory,
  FormatterInput,
  FormatterPluginContext,
  TokenSelector,
  TransformDefinition,
  TransformFactory,
  TransformPluginContext,
} from '../build/plugin-api.js';
export * from '../build/presets.js';
export * from '../build/transforms.js';
export type { BuiltFile } from './builder.js';
export type {
  DependencyConfig,
  FormatterConfig,
  FormatterInstanceConfig,
  TransformConfig,
  TransformConfigEntry,
} from '../config/build/build-config.js';
export { defineConfig } from '../config/config.js';
export type { Config as BuildConfig } from '../config/config.js';
export { loadConfigAt as loadConfig, resolveConfigPath } from '../config/load-config.js';
export { placeholder, pointerTemplate } from '../config/tokens/pointer-template.js';

export interface RunBuildOptions extends Pick<Environment, 'cwd' | 'configPath' | 'onWarning'> {
  /** By default the one at `configPath`, or the nearest one. */
  readonly config?: Config;
  /** The folder of the formatters that name none. */
  readonly outDir?: string;
  /** Whether to run the token rules first. By default it does. */
  readonly lint?: boolean;
  /** With `false`, the files are only returned. */
  readonly write?: boolean;
}

export interface BuildResult {
  /** False if the token rules found an error, in which case there are no files. */
  readonly ok: boolean;
  readonly findings: readonly LintResult[];
  readonly files: readonly BuiltFile[];
}

/** Does what `design-lint build` does. */
export async function runBuild({
  config,
  outDir,
  lint = true,
  write = true,
  ...env
}: RunBuildOptions = {}): Promise<BuildResult> {
  // A config imports this module for its presets, and is loaded by every lint run.
  const [{ Builder }, { openProject }] = await Promise.all([
    import('./builder.js'),
    import('./linter.js'),
  ]);
  const builder = await Builder.open(openProject(config, env).workspace, { outDir });
  if (!lint) builder.warnOfInvalidTokens();

  const findings = lint ? await builder.lintTokens() : [];
  const ok = findings.every(({ errorCount }) => errorCount === 0);
  return { ok, findings, files: ok ? await builder.build({ write }) : [] };
}
