import path from 'node:path';
import * as z from 'zod';
import type { DataRecord } from '../../data/records.js';
import type { Stacks } from '../../stacks/stacks.js';
import { didYouMean } from '../../text/spelling.js';
import type { TokenSetOptions } from '../../tokens/loaded-tokens.js';
import { readJson } from '../../tokens/read/carriers/json.js';
import { scriptDocument } from '../../tokens/read/carriers/locations.js';
import {
  isScript,
  naming,
  withPlainData,
  type TokenHost,
} from '../../tokens/read/carriers/open.js';
import { partOf, type TokenDocument } from '../../tokens/read/definition.js';
import { detectDialect } from '../../tokens/read/dialects/detect.js';
import type { TokenSource } from '../../tokens/read/read-sources.js';
import { CATEGORIES, isCategory } from '../../values/roles.js';
import { fileOf, lastWith, type ConfigChain, type ConfigLink } from '../config-chain.js';
import type { SourceConfig, TokenInput } from '../config.js';
import { isFile } from '../modules/modules.js';
import { loading, type LoadedPlugin } from '../plugins/plugins.js';
import { expandTemplate } from './pointer-template.js';
import { invalidConfig } from '../schema.js';
import { findFiles } from './token-files.js';
import { check } from '../validation.js';
import { toLibrarySource } from './library-entries.js';

type Deprecations = NonNullable<TokenSetOptions['deprecations']>;

const BASE_LAYER = 'base';

const deprecationsSchema = z.record(
  z.string(),
  z.strictObject({ replacement: z.string().min(1).optional() }),
);

/** Turns the `tokens`, `themes`, `layers` and `sources` of a config into sources to read. */
export class SourceFinder {
  deprecations: Deprecations = {};

  constructor(
    private readonly host: TokenHost,
    private readonly stacks: Stacks,
  ) {}

  async find(chain: ConfigChain, plugins: readonly LoadedPlugin[]): Promise<TokenSource[]> {
    const themes = new Map<string, TokenSource>();
    for (const link of chain) {
      for (const [theme, input] of Object.entries(link.config.themes ?? {})) {
        themes.set(theme, {
          layer: BASE_LAYER,
          theme,
          documents: await this.documentsOf(input, link, ['themes', theme]),
        });
      }
    }

    // A wide glob for the base would take in the themes' files too.
    const themeFiles = new Set([...themes.values()].flatMap(({ documents }) => documents));
    const link = lastWith(chain, 'tokens', 'sources');
    const base = link ? await this.baseSources(link) : [];
    const isNamed = (file: unknown): boolean =>
      [link?.config.tokens]
        .flat()
        .some(
          (entry) =>
            typeof entry === 'string' && path.resolve(link?.directory ?? '', entry) === file,
        );

    return [
      ...(await Promise.all(plugins.map((plugin) => this.pluginSources(plugin)))).flat(),
      ...base.map((source) => ({
        ...source,
        documents: source.documents.filter((item) => !themeFiles.has(item) || isNamed(item)),
      })),
      ...themes.values(),
    ];
  }

  /** A plugin's tokens are a layer beneath the project's own. */
  private async pluginSources({
    module: { tokens },
    label,
    directory,
  }: LoadedPlugin): Promise<TokenSource[]> {
    const input =
      typeof tokens === 'function' ? await loading(label, tokens as () => TokenInput) : tokens;
    if (!input) return [];
    const link = { config: {}, directory, label: `the plugin "${label}"` };
    return [{ layer: label, documents: await this.documentsOf(input, link, ['tokens']) }];
  }

  private async baseSources(link: ConfigLink): Promise<TokenSource[]> {
    const { tokens, layers = [], sources = [] } = link.config;
    if (tokens)
      return [{ layer: BASE_LAYER, documents: await this.documentsOf(tokens, link, ['tokens']) }];
    const ordered = layers.flatMap(({ name }) => sources.filter(({ layer }) => layer === name));
    return Promise.all(ordered.map((source) => this.toSource(source, link)));
  }

  private async toSource(source: SourceConfig, link: ConfigLink): Promise<TokenSource> {
    const { id, layer, pointerTemplate = { segments: [] } } = source;
    const context = {
      ...link.config.layers?.find(({ name }) => name === layer)?.context,
      ...source.context,
    };
    if (source.kind === 'virtual') {
      const data = await naming(fileOf(link), this.host, () => Promise.resolve(source.document()));
      const documents = [await this.inlineDocument(data, link, [])];
      return { layer, context, documents, prefixOf: () => expandTemplate(pointerTemplate, { id }) };
    }

    const root = path.resolve(link.directory, source.rootDir ?? '.');
    const options = { ignore: source.ignore, skipLinks: true };
    const files = (
      await Promise.all(source.patterns.map((pattern) => findFiles(pattern, root, options)))
    ).flat();
    if (files.length === 0)
      throw invalidConfig(link.label, `the source "${id}" matches no file. Check its patterns.`);
    return {
      layer,
      context,
      documents: [...new Set(files)],
      prefixOf: (file) => expandTemplate(pointerTemplate, { file, root }),
    };
  }

  private async documentsOf(
    input: TokenInput,
    link: ConfigLink,
    keys: readonly string[],
  ): Promise<TokenSource['documents']> {
    const entries = [input].flat() as (string | DataRecord)[];
    const ignore = entries.flatMap((entry) =>
      typeof entry === 'string' && entry.startsWith('!') ? entry.slice(1) : [],
    );
    const documents = new Set<TokenSource['documents'][number]>();

    for (const [index, entry] of entries.entries()) {
      if (isScriptEntry(entry)) {
        for (const script of await this.filesOf(entry.script, link, keys, ignore)) {
          if (!isScript(script))
            throw invalidConfig(
              link.label,
              `"script" in "${keys.join('.')}" takes a JavaScript or TypeScript module. List ${entry.script} by itself.`,
            );
          documents.add({ script });
        }
      } else if (typeof entry !== 'string' && typeof entry.library === 'string') {
        const { stacks, host } = this;
        const filesOf = (pattern: string): Promise<string[]> =>
          this.filesOf(pattern, link, keys, ignore);
        const context = { link, keys: [...keys, String(index)], stacks, host, findFiles: filesOf };
        documents.add(await toLibrarySource(entry, context));
      } else if (typeof entry !== 'string') {
        const data = this.withoutDeprecations(entry, link, keys);
        const place = Array.isArray(input) ? [...keys, String(index)] : keys;
        if (Object.keys(data).length > 0)
          documents.add(await this.inlineDocument(data, link, place));
      } else if (!entry.startsWith('!')) {
        for (const file of await this.filesOf(entry, link, keys, ignore)) documents.add(file);
      }
    }
    return [...documents];
  }

  private async filesOf(
    entry: string,
    link: ConfigLink,
    keys: readonly string[],
    ignore: readonly string[],
  ): Promise<string[]> {
    const files = await findFiles(entry, link.directory, { ignore });
    if (files.length > 0) return files;
    throw invalidConfig(
      link.label,
      `"${keys.join('.')}" names ${entry}, which matches no file. Paths start from the config's folder.`,
    );
  }

  private withoutDeprecations(
    inline: DataRecord,
    { label }: ConfigLink,
    keys: readonly string[],
  ): DataRecord {
    const { deprecations = {}, ...data } = inline;
    const result = check(deprecationsSchema, deprecations, [...keys, 'deprecations']);
    if ('faults' in result) throw invalidConfig(label, ...result.faults);
    this.deprecations = { ...this.deprecations, ...result.value };

    const unknown = detectDialect(data)
      ? undefined
      : Object.keys(data).find((key) => !isCategory(key));
    if (unknown === undefined) return data;
    const remedy =
      typeof data[unknown] === 'string'
        ? ` To read a file, give its path: "${keys.at(-1) ?? ''}": ${JSON.stringify(data[unknown])}.${Object.keys(data).length > 1 ? ' Those of other themes go under "themes".' : ''}`
        : didYouMean(unknown, [...CATEGORIES, 'deprecations']);
    throw invalidConfig(label, `Unknown category "${unknown}" in "${keys.join('.')}".${remedy}`);
  }

  /** Tokens that stand in the config itself have their positions there. */
  private inlineDocument(
    data: unknown,
    link: ConfigLink,
    keys: readonly string[],
  ): Promise<TokenDocument> {
    const file = fileOf(link);
    return naming(file, this.host, async () => {
      const text = link.config.configPath && isFile(file) ? await this.host.readText(file) : '';
      const whole =
        text && /\.json[c5]?$/.test(file) ? readJson(file, text) : scriptDocument(file, text, data);
      // A config is never rewritten.
      return withPlainData({ ...partOf(whole, keys, data), spanOf: undefined });
    });
  }
}

function isScriptEntry(entry: string | DataRecord): entry is { script: string } {
  return (
    typeof entry !== 'string' && typeof entry.script === 'string' && Object.keys(entry).length === 1
  );
}
