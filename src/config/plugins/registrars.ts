import { memberOf } from '../../data/records.js';
import type { RegistrarEntry } from '../build/build-config.js';
import type { ConfigLink } from '../config-chain.js';
import { ConfigError } from '../config-error.js';
import type { RegistrarContext } from '../config.js';
import { importPlugin, loading } from './plugins.js';

export interface Registration<Item> {
  /** The export to call if the entry names none, before the default one. */
  readonly usualExport?: string;
  /** Throws if the item is not of the right shape. */
  add(item: Item, module: string): void;
}

/** Calls a module that adds policies, transforms, formatters or strategies. */
export async function runRegistrar<Item>(
  entry: RegistrarEntry,
  link: ConfigLink,
  registration: Registration<Item>,
): Promise<void> {
  const { module, register, options } = typeof entry === 'string' ? { module: entry } : entry;
  const names =
    register === undefined ? [registration.usualExport ?? [], 'default'].flat() : [register];
  const exports = await importPlugin(module, link);
  const registrar = names
    .map((name) => exports[name] ?? memberOf(exports.default, name))
    .find((member) => typeof member === 'function');
  if (!registrar) {
    throw new ConfigError(
      `Invalid plugin "${module}": its export "${names.join('" or "')}" is not a function.`,
    );
  }

  const context: RegistrarContext<Item> = {
    registry: { register: (item) => registration.add(item, module) },
    config: link.config,
    configDirectory: link.directory,
    configPath: link.config.configPath,
    options,
  };
  await loading(module, () => (registrar as (context: RegistrarContext<Item>) => unknown)(context));
}
