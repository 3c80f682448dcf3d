import path from 'node:path';
import { didYouMean } from '../tokens/spelling.js';
import { showPath } from './config-error.js';
import type { Config } from './config.js';
import { loadConfig } from './load-config.js';
import { resolveModule } from './modules.js';
import { PRESETS } from './presets.js';
import { invalidConfig } from './schema.js';

/** One config among those that `extends` puts together. */
export interface ConfigLink {
  readonly config: Config;
  /** The folder that its paths start from. */
  readonly directory: string;
  /** How messages name it. */
  readonly label: string;
  readonly isPreset?: boolean;
}

/** Configs from the first that is extended to the project's own. Later ones win. */
export type ConfigChain = readonly ConfigLink[];

export async function loadChain(config: Config, cwd: string): Promise<ConfigChain> {
  const chain = await expand(config, cwd, []);
  const choosesRules = chain.some(
    (link) => link.config.rules ?? link.config.lint?.rules ?? link.config.extends?.length === 0,
  );
  return choosesRules
    ? chain
    : [...(await expand({ extends: 'recommended' }, cwd, [])).slice(0, -1), ...chain];
}

async function expand(
  config: Config,
  cwd: string,
  trail: readonly string[],
): Promise<ConfigLink[]> {
  const file = config.configPath && path.resolve(cwd, config.configPath);
  const directory = file ? path.dirname(file) : cwd;
  const label = file ? showPath(file, cwd) : 'the object given to initLinter';
  const visited = file ? [...trail, file] : trail;

  const links: ConfigLink[] = [];
  for (const name of [config.extends ?? []].flat()) {
    const rules = PRESETS.get(name);
    if (rules) {
      links.push({ config: { rules }, directory, label: name, isPreset: true });
      continue;
    }

    const target = resolveModule(name, directory);
    if (!target) {
      const remedy = /^[./]/.test(name) ? ' Check the path.' : didYouMean(name, PRESETS.keys());
      throw invalidConfig(
        label,
        `"extends" names "${name}", which is no preset, file or installed package.${remedy}`,
      );
    }
    if (visited.includes(target)) {
      const cycle = [...visited, target].map((item) => showPath(item, cwd)).join(' → ');
      throw invalidConfig(label, `"extends" goes round in a cycle: ${cycle}.`);
    }
    links.push(...(await expand(await loadConfig(cwd, target), cwd, visited)));
  }
  return [...links, { config, directory, label }];
}

/** The last link that sets a key. */
export function lastWith(chain: ConfigChain, ...keys: (keyof Config)[]): ConfigLink | undefined {
  return chain.findLast(({ config }) => keys.some((key) => config[key] !== undefined));
}

/** The value of a key for which the last config wins. */
export function lastValue<Key extends keyof Config>(
  chain: ConfigChain,
  key: Key,
): Config[Key] | undefined {
  return lastWith(chain, key)?.config[key];
}

/** The file of a link, where findings about it are placed. */
export function fileOf({ config, directory }: ConfigLink): string {
  return path.resolve(directory, path.basename(config.configPath ?? 'inline-config'));
}
