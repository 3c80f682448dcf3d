import path from 'node:path';
import { readJson } from '../tokens/read/carriers/json.js';
import { DataSyntaxError } from '../tokens/read/carriers/syntax-error.js';
import { ConfigError, NoConfigError, reasonOf, showPath } from './config-error.js';
import type { Config } from './config.js';
import { foldersUpFrom, importModule, isFile } from './modules/modules.js';
import { invalidConfig, validateConfig } from './schema.js';
import { readText } from './files/text-file.js';

/** In the order in which they are looked for. */
export const CONFIG_NAMES = ['js', 'cjs', 'mjs', 'ts', 'mts', 'json'].map(
  (kind) => `designlint.config.${kind}`,
);

/** The config file at `configPath`, or else the one in a folder or the nearest above it. */
export function findConfigFile(directory: string, configPath?: string): string | undefined {
  if (configPath !== undefined) {
    const file = path.resolve(directory, configPath);
    if (isFile(file)) return file;
    throw new ConfigError(`Config file not found: ${showPath(file, directory)}. Check the path.`);
  }
  for (const folder of foldersUpFrom(directory)) {
    const file = configFileIn(folder);
    if (file) return file;
  }
  return undefined;
}

export function configFileIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => path.join(folder, name)).find(isFile);
}

/**
 * Loads and validates the config at `configPath`, or else the nearest one from `cwd` upwards.
 * With none to be found, it gives an empty config.
 */
export async function loadConfig(
  cwd: string = process.cwd(),
  configPath?: string,
): Promise<Config> {
  const file = findConfigFile(path.resolve(cwd), configPath);
  if (file === undefined) return {};

  const label = showPath(file, path.resolve(cwd));
  const config = await readConfigFile(file, label);
  if (config === undefined)
    throw invalidConfig(label, 'it exports no config. Add "export default { … }".');
  return { ...validateConfig(config, label), configPath: file };
}

/** The path of the config at `configPath`, or of the nearest one from `cwd` upwards. */
export async function resolveConfigPath({
  cwd = '.',
  configPath,
}: { cwd?: string; configPath?: string } = {}): Promise<string> {
  const file = findConfigFile(path.resolve(cwd), configPath);
  return file ?? Promise.reject(new NoConfigError(path.resolve(cwd)));
}

export interface LoadedConfig {
  readonly config: Config;
  /** Absolute. */
  readonly path: string;
  readonly directory: string;
}

export async function loadConfigAt(configPath: string): Promise<LoadedConfig> {
  const file = path.resolve(configPath);
  return {
    config: await loadConfig(process.cwd(), file),
    path: file,
    directory: path.dirname(file),
  };
}

async function readConfigFile(file: string, label: string): Promise<unknown> {
  try {
    if (/\.json[c5]?$/.test(file)) return readJson(file, await readText(file)).data;
    const exports = await importModule(file);
    const exported = exports.config ?? exports.buildConfig ?? exports.default;
    return typeof exported === 'function' ? await (exported as () => unknown)() : await exported;
  } catch (cause) {
    const detail =
      cause instanceof DataSyntaxError
        ? `${cause.describe(label)} ${cause.remedy}`
        : `${label}: ${reasonOf(cause)}`;
    throw new ConfigError(`Failed to load config ${detail}`, { cause });
  }
}
