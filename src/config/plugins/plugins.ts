import path from 'node:path';
import { types } from 'node:util';
import { isList, isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { ConfigError, reasonOf } from '../config-error.js';
import type { PluginModule } from '../config.js';
import { importModule, resolveModule } from '../modules/modules.js';

export interface LoadedPlugin {
  readonly module: PluginModule;
  /** As the config names it. */
  readonly label: string;
  readonly file: string | undefined;
  /** Where its own paths start. */
  readonly directory: string;
}

/** The config that names a plugin. */
export interface PluginOrigin {
  readonly directory: string;
  readonly label: string;
}

/** Loads each plugin once, however many of the extended configs name it. */
export class PluginLoader {
  private readonly byIdentity = new Map<unknown, LoadedPlugin>();

  get plugins(): LoadedPlugin[] {
    return [...this.byIdentity.values()];
  }

  async load(entry: string | PluginModule, origin: PluginOrigin): Promise<void> {
    const file = typeof entry === 'string' ? resolveModule(entry, origin.directory) : undefined;
    if (this.byIdentity.has(file ?? entry)) return;

    const label = typeof entry === 'string' ? entry : (entry.name ?? 'inline plugin');
    const exports =
      typeof entry === 'string' ? await importPlugin(entry, origin) : { default: entry };
    const module = toPlugin(exports.default ?? exports.plugin ?? exports, label);
    this.byIdentity.set(file ?? entry, {
      module,
      label,
      file,
      directory: file ? path.dirname(file) : origin.directory,
    });
  }
}

export function importPlugin(
  specifier: string,
  { directory, label }: PluginOrigin,
): Promise<DataRecord> {
  return loading(specifier, () => {
    const file = resolveModule(specifier, directory);
    if (!file) throw new Error(`it cannot be found from ${label}. Install it, or check the path.`);
    return importModule(file);
  });
}

/** Runs a plugin's own code, and names the plugin in whatever goes wrong. */
export async function loading<Result>(name: string, run: () => Result): Promise<Awaited<Result>> {
  try {
    return await run();
  } catch (cause) {
    throw new ConfigError(`Failed to load plugin "${name}": ${reasonOf(cause)}`, { cause });
  }
}

function toPlugin(plugin: unknown, label: string): PluginModule {
  const invalid = (detail: string): ConfigError =>
    new ConfigError(`Invalid plugin "${label}": ${detail}`);
  const expected = 'expected { rules: RuleModule[] }';
  if (!isRecord(plugin) || !isList(plugin.rules)) throw invalid(expected);

  const faulty = plugin.rules.findIndex((rule) => !isRule(rule));
  if (faulty >= 0)
    throw invalid(
      `${expected}, but rules[${String(faulty)}] lacks a name, meta.description or create().`,
    );

  const { init, formatters = {}, presets = {}, stacks = [] } = plugin;
  if (init !== undefined && typeof init !== 'function') throw invalid('init must be a function.');
  if (
    !isRecord(formatters) ||
    Object.values(formatters).some((formatter) => typeof formatter !== 'function')
  ) {
    throw invalid('formatters must be an object of functions.');
  }
  if (!isRecord(presets)) throw invalid('presets must be an object of configs.');
  if (!isList(stacks) || !stacks.every(isStackEntry))
    throw invalid('stacks must be an array of { name, title, packages: RegExp, load() }.');
  return plugin as unknown as PluginModule;
}

function isStackEntry(entry: unknown): boolean {
  return (
    isRecord(entry) &&
    typeof entry.name === 'string' &&
    typeof entry.title === 'string' &&
    types.isRegExp(entry.packages) &&
    (entry.imports === undefined || types.isRegExp(entry.imports)) &&
    typeof entry.load === 'function'
  );
}

export function isRule(rule: unknown): boolean {
  if (!isRecord(rule)) return false;
  const hasDescription = typeof memberOf(rule.meta, 'description') === 'string';
  return (
    typeof rule.name === 'string' &&
    hasDescription &&
    typeof (rule.create ?? rule.audit) === 'function'
  );
}
