import { ConfigError, reasonOf } from '../config/config-error.js';
import { importModule, resolveModule } from '../config/modules/modules.js';
import type { DiffEngineOptions } from './compare.js';

type StrategyName = keyof DiffEngineOptions;

const METHODS: Readonly<Record<StrategyName, readonly string[]>> = {
  impactStrategy: ['classifyAddition', 'classifyRemoval', 'classifyRename', 'classifyModification'],
  renameStrategy: ['detectRenames'],
  summaryStrategy: ['createSummary'],
};

/** Each module exports its strategy under that name or by default, directly or through a function. */
export async function loadDiffStrategies(
  modules: Readonly<Partial<Record<StrategyName, string>>>,
  cwd: string = process.cwd(),
): Promise<DiffEngineOptions> {
  const strategies: Partial<Record<StrategyName, unknown>> = {};
  for (const name of Object.keys(METHODS) as StrategyName[]) {
    const specifier = modules[name];
    if (specifier === undefined) continue;
    strategies[name] = await loadStrategy(name, specifier, cwd).catch((cause: unknown) => {
      throw new ConfigError(`Cannot load the strategy ${specifier}: ${reasonOf(cause)}`, { cause });
    });
  }
  return strategies as DiffEngineOptions;
}

async function loadStrategy(name: StrategyName, specifier: string, cwd: string): Promise<unknown> {
  const file = resolveModule(specifier, cwd) ?? resolveModule(`./${specifier}`, cwd);
  if (file === undefined) throw new Error('there is no such file or package. Check the name.');

  const exports = await importModule(file);
  const exported = exports[name] ?? exports.default;
  const strategy: unknown = await (typeof exported === 'function'
    ? (exported as () => unknown)()
    : exported);
  const missing = METHODS[name].filter(
    (method) => typeof Reflect.get(Object(strategy) as object, method) !== 'function',
  );
  if (missing.length === 0) return strategy;
  throw new Error(`it has to export "${name}", or a default, with ${missing.join('(), ')}().`);
}
