import path from 'node:path';
import { didYouMean } from '../text/spelling.js';
import { showPath } from './config-error.js';
import type { Config } from './config.js';
import { loadConfig } from './load-config.js';
import { resolveModule } from './modules/modules.js';
import { PluginLoader, type LoadedPlugin } from './plugins/plugins.js';
import { PRESETS } from './rules/presets.js';
import { invalidConfig, validateConfig } from './schema.js';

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

export async function loadChain(
  config: Config,
  cwd: string,
): Promise<{ chain: ConfigChain; plugins: readonly LoadedPlugin[] }> {
  const expander = new Expander(cwd);
  const links = await expander.expand(expander.linkOf(config), []);
  const choosesRules = links.some(
    (link) => link.config.rules ?? link.config.lint?.rules ?? link.config.extends?.length === 0,
  );
  const preset = {
    config: { rules: PRESETS.get('recommended') },
    directory: cwd,
    label: 'recommended',
    isPreset: true,
  };
  return { chain: choosesRules ? links : [preset, ...links], plugins: expander.loader.plugins };
}

class Expander {
  readonly loader = new PluginLoader();

  constructor(private readonly cwd: string) {}

  linkOf(config: Config): ConfigLink {
    const file = config.configPath && path.resolve(this.cwd, config.configPath);
    return file
      ? { config, directory: path.dirname(file), label: showPath(file, this.cwd) }
      : { config, directory: this.cwd, label: 'the object given to initLinter' };
  }

  /** The link after all that it extends. `trail` has the labels of those that led to it. */
  async expand(link: ConfigLink, trail: readonly string[]): Promise<ConfigLink[]> {
    const { config, label } = link;
    if (trail.includes(label))
      throw invalidConfig(
        label,
        `"extends" goes round in a cycle: ${[...trail, label].join(' → ')}.`,
      );
    for (const entry of config.plugins ?? []) await this.loader.load(entry, link);

    const links: ConfigLink[] = [];
    for (const name of [config.extends ?? []].flat()) {
      links.push(...(await this.expand(await this.find(name, link), [...trail, label])));
    }
    return [...links, link];
  }

  private async find(name: string, { directory, label }: ConfigLink): Promise<ConfigLink> {
    const presets = this.presets(directory);
    const preset = presets.get(name);
    if (preset)
      return {
        ...preset,
        config: validateConfig(preset.config, name),
        label: name,
        isPreset: true,
      };

    const file = resolveModule(name, directory);
    if (file) return this.linkOf(await loadConfig(this.cwd, file));
    const remedy = /^[./]/.test(name) ? ' Check the path.' : didYouMean(name, presets.keys());
    throw invalidConfig(
      label,
      `"extends" names "${name}", which is no preset, file or installed package.${remedy}`,
    );
  }

  private presets(directory: string): Map<string, Pick<ConfigLink, 'config' | 'directory'>> {
    const builtIn = Array.from(
      PRESETS,
      ([name, rules]) => [name, { config: { rules }, directory }] as const,
    );
    const fromPlugins = this.loader.plugins.flatMap((plugin) =>
      Object.entries(plugin.module.presets ?? {}).map(
        ([name, config]) =>
          [
            `${plugin.module.name ?? plugin.label}/${name}`,
            { config, directory: plugin.directory },
          ] as const,
      ),
    );
    return new Map<string, Pick<ConfigLink, 'config' | 'directory'>>([...builtIn, ...fromPlugins]);
  }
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
