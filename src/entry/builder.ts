import path from 'node:path';
import { count } from '../../formatters/terminal-text.js';
import { Catalogue } from '../build/catalogue.js';
import type { TransformCache } from '../build/dependencies.js';
import { generate, type OutputFile } from '../build/generate.js';
import { planBuild, type BuildPlan } from '../build/plan.js';
import type { FormatterInstanceConfig } from '../config/build/build-config.js';
import { fileOf } from '../config/config-chain.js';
import { hashOf, readWithImports } from '../config/files/fingerprint.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { RuleTable } from '../config/rules/rule-settings.js';
import { createTokenHost } from '../config/tokens/token-host.js';
import type { LintResult } from '../engine/results.js';
import { checkDestinations, isUpToDate, writeOutputFile } from '../project/files/output-files.js';
import { auditTokens } from '../project/tokens/token-audit.js';
import type { Workspace } from '../project/workspace.js';
import { showLocation } from '../tokens/read/read-sources.js';

export interface BuiltFile {
  /** Absolute. */
  readonly path: string;
  readonly contents: string | Uint8Array;
  /** Whether the file was missing, or held something else, before the build. */
  readonly changed: boolean;
}

export interface BuilderOptions {
  /** The folder of the formatters that name none, from the working directory. */
  readonly outDir?: string;
  /** In place of the config's. Their paths start from the working directory. */
  readonly formatters?: readonly FormatterInstanceConfig[];
}

/** One build of the config that applies in the working directory. */
export class Builder {
  private constructor(
    private readonly workspace: Workspace,
    private readonly config: ResolvedConfig,
    private readonly plan: BuildPlan,
  ) {}

  /** Whatever is wrong with the config is found here. */
  static async open(
    workspace: Workspace,
    { outDir, formatters }: BuilderOptions,
  ): Promise<Builder> {
    const { cwd } = workspace;
    const config = await workspace.configOf(cwd);
    const plan = await planBuild(config, {
      outDir: outDir === undefined ? undefined : path.resolve(cwd, outDir),
      formatters: formatters && {
        config: { formatters },
        directory: cwd,
        label: 'the command line',
      },
    });
    return new Builder(workspace, config, plan);
  }

  inputFiles(): string[] {
    return [...this.config.inputFiles(), ...readWithImports(this.plan.pluginFiles).files];
  }

  /** Runs the token rules, but not the policies. */
  async lintTokens(): Promise<LintResult[]> {
    const { config, workspace } = this;
    const chain = config.chain.map((link) => ({
      ...link,
      config: { ...link.config, audit: undefined },
    }));
    const ruleTable = new RuleTable(chain, {}, config.availableRules, config);
    return auditTokens(
      await workspace.scopeOf(workspace.cwd),
      { ...config, ruleTable },
      { cwd: workspace.cwd },
    );
  }

  /** For a build that does not run the rules, which would have reported them. */
  warnOfInvalidTokens(): void {
    const invalid = this.config.tokens.problems().filter(({ severity }) => severity === 'error');
    if (invalid.length === 0) return;
    this.workspace.warn(
      `The tokens have ${count(invalid.length, 'error')}, so the outputs may lack some. Run "design-lint validate" to see them.`,
    );
  }

  /** Makes every file before it writes any, and writes only those that change. */
  async build({ write, cache }: { write: boolean; cache?: TransformCache }): Promise<BuiltFile[]> {
    const files = await this.generate(cache).catch((error: unknown) => {
      cache?.clear();
      throw error;
    });
    checkDestinations(files, this.inputFiles(), this.workspace.cwd);

    const built: BuiltFile[] = [];
    for (const file of files) {
      const changed = !isUpToDate(file);
      if (changed && write) await writeOutputFile(file);
      built.push({ path: file.path, contents: file.contents, changed });
    }
    return built;
  }

  private async generate(cache: TransformCache | undefined): Promise<OutputFile[]> {
    const { config, plan, workspace } = this;
    const setup = hashOf(
      ...readWithImports([...config.chain.map(fileOf), ...plan.pluginFiles]).contents,
    );
    const outputs = await cache?.carryOver(config.tokens, plan.strategy, setup);
    const catalogue = new Catalogue(config.tokens, plan.transforms, outputs);
    if (catalogue.ids.length === 0)
      workspace.warn('There are no public tokens, so the outputs are empty.');

    const host = createTokenHost(workspace.cwd);
    return generate(plan.formatters, {
      catalogue,
      naming: config.naming,
      show: (location) => showLocation(location, host),
      warn: (message) => workspace.warn(message),
    });
  }
}
