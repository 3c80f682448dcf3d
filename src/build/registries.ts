import { formatterPluginsOf, type RegistrarEntry } from '../config/build/build-config.js';
import type { ConfigChain } from '../config/config-chain.js';
import type { Config } from '../config/config.js';
import { resolveModule } from '../config/modules/modules.js';
import { runRegistrar } from '../config/plugins/registrars.js';
import { memberOf } from '../data/records.js';
import { STRATEGIES } from './dependencies.js';
import { designMd } from './design-md/design-md.js';
import type { BuiltInFormatter } from './formatter.js';
import { jsonSnapshot } from './json-snapshot.js';
import { javascriptModule, typescriptModule } from './modules/modules.js';
import {
  RESOURCE_FILES,
  resourceFormatter,
  type ResourceSuite,
} from './native/android-resources.js';
import type { KotlinSuite } from './native/kotlin-values.js';
import { kotlinFormatter } from './native/kotlin.js';
import { SUITE_NAMES, type Suite } from './native/model.js';
import { swiftFormatter } from './native/swift.js';
import type {
  DependencyStrategyFactory,
  FormatterFactory,
  TransformFactory,
} from './plugin-api.js';
import { staticDocs } from './site/site.js';
import { cssVariables } from './stylesheets/css.js';
import { lessVariables, sassVariables } from './stylesheets/preprocessors.js';
import { tokenizerHtml } from './tokenizer/html.js';
import { tokenizerScss } from './tokenizer/scss.js';
import {
  createAndroidMaterialTransformFactories,
  createCssTransformFactories,
  createIosSwiftUiTransformFactories,
} from './transforms.js';

/** All that a config can name: what is built in, and what its plugins add. */
export interface Registries {
  readonly transforms: ReadonlyMap<string, TransformFactory>;
  readonly formatters: ReadonlyMap<string, FormatterFactory | BuiltInFormatter>;
  readonly strategies: ReadonlyMap<string, DependencyStrategyFactory>;
  readonly pluginFiles: readonly string[];
}

const FORMATTERS: readonly (readonly [string, BuiltInFormatter])[] = [
  ['json.snapshot', jsonSnapshot],
  ['css.variables', cssVariables],
  ['sass.variables', sassVariables],
  ['less.variables', lessVariables],
  ['javascript.module', javascriptModule],
  ['typescript.module', typescriptModule],
  ...SUITE_NAMES.map((suite) => [`ios.swiftui.${suite}`, swiftFormatter(suite)] as const),
  ...SUITE_NAMES.map((suite) => [`android.material.${suite}`, androidFormatter(suite)] as const),
  ['docs.static', staticDocs],
  ['design.md', designMd],
  ['tokenizer.scss', tokenizerScss],
  ['tokenizer.html', tokenizerHtml],
];

export async function loadRegistries(chain: ConfigChain): Promise<Registries> {
  const pluginFiles: string[] = [];

  async function extend<Item>(
    builtIn: Iterable<readonly [string, Item]>,
    usualExport: string,
    pluginsOf: (config: Config) => readonly RegistrarEntry[] | undefined,
  ): Promise<Map<string, Item>> {
    const registry = new Map(builtIn);
    const add = (item: Item): void => {
      const name = memberOf(item, 'name');
      if (typeof name !== 'string' || typeof (item as { create?: unknown }).create !== 'function')
        throw new Error('what it registers needs a name and create().');
      if (registry.has(name)) throw new Error(`the name "${name}" is taken.`);
      registry.set(name, item);
    };
    for (const link of chain) {
      for (const entry of pluginsOf(link.config) ?? []) {
        await runRegistrar(entry, link, { usualExport, add });
        pluginFiles.push(
          resolveModule(typeof entry === 'string' ? entry : entry.module, link.directory) ?? '',
        );
      }
    }
    return registry;
  }

  const transforms = [
    ...createCssTransformFactories(),
    ...createIosSwiftUiTransformFactories(),
    ...createAndroidMaterialTransformFactories(),
  ];
  return {
    transforms: await extend(
      byName(transforms),
      'registerTransforms',
      (config) => config.transforms?.plugins,
    ),
    formatters: await extend<FormatterFactory | BuiltInFormatter>(
      FORMATTERS,
      'registerFormatters',
      (config) => formatterPluginsOf(config.formatters),
    ),
    strategies: await extend(
      byName(STRATEGIES),
      'registerDependencyStrategies',
      (config) => config.dependencies?.plugins,
    ),
    pluginFiles,
  };
}

function byName<Item extends { readonly name: string }>(items: readonly Item[]): [string, Item][] {
  return items.map((item) => [item.name, item]);
}

function androidFormatter(suite: Suite): BuiltInFormatter {
  return suite in RESOURCE_FILES
    ? resourceFormatter(suite as ResourceSuite)
    : kotlinFormatter(suite as KotlinSuite);
}
