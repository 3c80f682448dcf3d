import path from 'node:path';
import { ConfigError, NoConfigError, showPath } from '../config/config-error.js';
import type { Config, DocumentSource, RuleSettings } from '../config/config.js';
import { configFileIn, findConfigFile, loadConfig } from '../config/load-config.js';
import { isFile } from '../config/modules/modules.js';
import { resolveConfig, type ResolveOptions } from '../config/resolve-config.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { validateConfig } from '../config/schema.js';
import type { IgnoreLayer } from './files/ignore-files.js';
import { Scope } from './scope.js';

/** Where and how a linter runs. */
export interface Environment {
  /** Where relative paths start, and the search for a config. By default the process's. */
  readonly cwd?: string;
  /** One config file for all files, in place of the nearest one to each. */
  readonly configPath?: string;
  /** Rule settings that go over those of every config. */
  readonly rules?: RuleSettings;
  /** One more ignore file. */
  readonly ignorePath?: string;
  /** Where `lintFiles` reads and saves source files. By default a `FileSource`. */
  readonly documentSource?: DocumentSource;
  /** @internal */
  readonly ignoresHabits?: boolean;
  /** Gets each warning about the setup once. By default they become process warnings. */
  readonly onWarning?: (message: string) => void;
}

/** Finds the config of each folder, and loads each config once. */
export class Workspace {
  readonly cwd: string;
  private readonly scopesByFolder = new Map<string, Promise<Scope>>();
  private readonly gitLayers = new Map<string, IgnoreLayer>();
  private readonly warned = new Set<string>();
  private fixedScope: Promise<Scope> | undefined;

  constructor(
    private readonly config: Config | undefined,
    private readonly env: Environment,
    private readonly createEnvironment: ResolveOptions['createEnvironment'],
  ) {
    this.cwd = path.resolve(env.cwd ?? process.cwd());
  }

  scopeOf(folder: string): Promise<Scope> {
    if (this.config ?? this.env.configPath !== undefined)
      return (this.fixedScope ??= this.loadFixedScope());

    let scope = this.scopesByFolder.get(folder);
    if (!scope) {
      const file = configFileIn(folder);
      const parent = path.dirname(folder);
      if (file) scope = loadConfig(this.cwd, file).then((config) => this.toScope(config));
      else scope = parent === folder ? this.toScope(undefined) : this.scopeOf(parent);
      this.scopesByFolder.set(folder, scope);
    }
    return scope;
  }

  /** The config of a folder, which has to have one. */
  async configOf(folder: string): Promise<ResolvedConfig> {
    const { config } = await this.scopeOf(folder);
    if (!config) throw new NoConfigError(folder);
    return config;
  }

  /** The folder of the config that applies in the working directory, where stored files are kept. */
  homeFolder(): string {
    const { config, cwd, env } = this;
    const file = config ? config.configPath : findConfigFile(cwd, env.configPath);
    return file === undefined ? cwd : path.dirname(path.resolve(cwd, file));
  }

  /** Nothing for a config that was given as an object, which no other thread can load. */
  workerSetup(): Pick<Environment, 'cwd' | 'configPath' | 'rules'> | undefined {
    return this.config
      ? undefined
      : { cwd: this.cwd, configPath: this.env.configPath, rules: this.env.rules };
  }

  /** Drops what was loaded, so that changed configs and tokens are read again. */
  forget(): void {
    this.scopesByFolder.clear();
    this.gitLayers.clear();
    this.fixedScope = undefined;
  }

  warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    if (this.env.onWarning) this.env.onWarning(message);
    else process.emitWarning(message, 'DesignLintWarning');
  }

  private async loadFixedScope(): Promise<Scope> {
    const { config, cwd, env } = this;
    return this.toScope(
      config
        ? validateConfig(config, 'the object given to initLinter')
        : await loadConfig(cwd, env.configPath),
    );
  }

  private async toScope(config: Config | undefined): Promise<Scope> {
    const { cwd, env } = this;
    const ignorePath = env.ignorePath === undefined ? undefined : path.resolve(cwd, env.ignorePath);
    if (ignorePath !== undefined && !isFile(ignorePath)) {
      throw new ConfigError(`Ignore file not found: ${showPath(ignorePath, cwd)}. Check the path.`);
    }

    const { rules } = validateConfig({ rules: env.rules }, '--rule');
    const resolved =
      config &&
      (await resolveConfig(config, cwd, {
        rules,
        ignoresHabits: env.ignoresHabits,
        createEnvironment: this.createEnvironment,
      }));
    for (const warning of resolved?.warnings ?? []) this.warn(warning);
    return new Scope(resolved, { cwd, ignorePath, gitLayers: this.gitLayers });
  }
}
