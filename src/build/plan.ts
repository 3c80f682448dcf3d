import path from 'node:path';
import {
  DEFAULT_OUT_DIR,
  formatterEntriesOf,
  type FormatterInstanceConfig,
  type TransformConfigEntry,
} from '../config/build/build-config.js';
import { lastWith, type ConfigLink } from '../config/config-chain.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { invalidConfig } from '../config/schema.js';
import { check } from '../config/validation.js';
import { didYouMean } from '../text/spelling.js';
import { blaming } from './build-error.js';
import type { PlannedTransform } from './catalogue.js';
import type { FormatterJob } from './formatter.js';
import type {
  Artifact,
  BuildToken,
  DependencyStrategy,
  FactoryContext,
  FormatterFactory,
} from './plugin-api.js';
import { loadRegistries, type Registries } from './registries.js';
import { compileSelector } from './selector.js';

export interface PlannedFormatter {
  /** How messages name it. */
  readonly label: string;
  readonly projectDirectory: string;
  readonly outputDirectory: string;
  run(job: FormatterJob): Promise<readonly Artifact[]>;
}

/** The steps of a build, with all their names and options checked. */
export interface BuildPlan {
  readonly transforms: readonly PlannedTransform[];
  readonly formatters: readonly PlannedFormatter[];
  readonly strategy: DependencyStrategy;
  readonly pluginFiles: readonly string[];
}

export interface PlanOptions {
  /** The absolute folder of the formatters that name none. */
  readonly outDir?: string;
  /** Formatters to run in place of the config's, with the folder that their paths start from. */
  readonly formatters?: ConfigLink;
}

const DEFAULT_FORMATTERS: readonly FormatterInstanceConfig[] = [{ name: 'css.variables' }];

export async function planBuild(config: ResolvedConfig, options: PlanOptions): Promise<BuildPlan> {
  const { chain } = config;
  const registries = await loadRegistries(chain);
  const own = chain.at(-1) ?? { config: {}, directory: config.directory, label: config.file };
  const planner = new Planner(registries, {
    config: own.config,
    configDirectory: config.directory,
    rootFontSize: config.tokens.rootFontSize,
  });

  const formatters = options.formatters ?? lastWith(chain, 'formatters');
  const entries = formatters
    ? formatterEntriesOf(formatters.config.formatters)
    : DEFAULT_FORMATTERS;
  return {
    transforms: await planner.transforms(lastWith(chain, 'transforms') ?? own),
    formatters: await Promise.all(
      entries.map((entry) => planner.formatter(entry, formatters ?? own, options.outDir)),
    ),
    strategy: await planner.strategy(lastWith(chain, 'dependencies') ?? own),
    pluginFiles: registries.pluginFiles,
  };
}

class Planner {
  constructor(
    private readonly registries: Registries,
    private readonly context: FactoryContext,
  ) {}

  transforms(link: ConfigLink): Promise<PlannedTransform[]> {
    const entries = link.config.transforms?.entries ?? [];
    const keysOf = (entry: TransformConfigEntry): string[] => {
      const isRepeated = entries.some((other) => other !== entry && other.name === entry.name);
      return isRepeated && entry.group
        ? [`${entry.group}:${entry.name}`, entry.name]
        : [entry.name];
    };
    return Promise.all(
      entries.map(async (entry) => {
        const factory = find(this.registries.transforms, 'transform', entry.name, link);
        const definition = await runnable(`The transform ${entry.name}`, () =>
          factory.create(entry, this.context),
        );
        return {
          name: entry.name,
          keys: keysOf(entry),
          applies: compileSelector(definition.selector),
          run: (token: BuildToken) => definition.run(token),
        };
      }),
    );
  }

  async formatter(
    entry: FormatterInstanceConfig,
    link: ConfigLink,
    outDir: string | undefined,
  ): Promise<PlannedFormatter> {
    const formatter = find(this.registries.formatters, 'formatter', entry.name, link);
    const label = entry.id ?? entry.name;
    const usual =
      'schema' in formatter && formatter.writesInProject ? '.' : (outDir ?? DEFAULT_OUT_DIR);
    const place = {
      label,
      projectDirectory: link.directory,
      outputDirectory: path.resolve(link.directory, entry.output?.directory ?? usual),
    };
    if ('create' in formatter)
      return { ...place, run: await this.pluginRun(formatter, entry, label) };

    const options = check(formatter.schema, entry.options ?? {}, [label, 'options']);
    if ('faults' in options) throw invalidConfig(link.label, ...options.faults);
    return { ...place, run: (job) => formatter.run(job, options.value) };
  }

  async strategy(link: ConfigLink): Promise<DependencyStrategy> {
    const { name = 'snapshot', options } = link.config.dependencies?.strategy ?? {};
    const factory = find(this.registries.strategies, 'dependency strategy', name, link);
    return {
      ...(await blaming(`The dependency strategy ${name}`, () => factory.create({ options }))),
    };
  }

  private async pluginRun(
    factory: FormatterFactory,
    entry: FormatterInstanceConfig,
    label: string,
  ): Promise<PlannedFormatter['run']> {
    const subject = `The formatter ${label}`;
    const definition = await runnable(subject, () => factory.create(entry, this.context));
    const isSelected = compileSelector(definition.selector);
    return ({ catalogue, warn }) =>
      blaming(subject, async () => {
        const tokensIn = async (theme?: string): Promise<BuildToken[]> =>
          (await catalogue.allIn(theme)).filter(isSelected);
        return definition.run({
          tokens: await tokensIn(),
          themes: catalogue.source.themes,
          tokensIn,
          warn,
        });
      });
  }
}

function find<Item>(
  registry: ReadonlyMap<string, Item>,
  kind: string,
  name: string,
  { label }: ConfigLink,
): Item {
  const item = registry.get(name);
  if (item) return item;
  throw invalidConfig(label, `Unknown ${kind} "${name}".${didYouMean(name, registry.keys())}`);
}

/** What a factory makes, which for a plugin may be anything. */
function runnable<Definition>(
  subject: string,
  create: () => Definition,
): Promise<Awaited<Definition>> {
  return blaming(subject, async () => {
    const definition = await create();
    if (typeof (definition as { run?: unknown } | undefined)?.run !== 'function')
      throw new Error('its create() has to return an object with run().');
    return definition;
  });
}
