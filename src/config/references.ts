import path from 'node:path';
import type { TokenHost } from '../tokens/carriers/open.js';
import { GeneratedNames, type Sigil } from '../tokens/generated-names.js';
import type { NamingOptions, VariableNaming } from '../tokens/naming.js';
import type { ConfigChain } from './config-chain.js';
import type { ReferencesConfig } from './config.js';
import { invalidConfig } from './schema.js';
import { findFiles } from './token-files.js';

export interface ResolvedReferences {
  readonly naming: NamingOptions;
  /** The stylesheets that a build wrote, which are never linted. */
  readonly generatedFiles: readonly string[];
}

/** Reads `references`. For each language, the last config that sets it counts. */
export async function resolveReferences(
  chain: ConfigChain,
  host: TokenHost,
): Promise<ResolvedReferences> {
  const linkFor = (language: keyof ReferencesConfig): ConfigChain[number] | undefined =>
    chain.findLast(({ config }) => config.references?.[language] !== undefined);
  const generatedFiles: string[] = [];

  const variables = async (
    language: 'css' | 'scss' | 'less',
    sigil: Sigil,
  ): Promise<VariableNaming | false | undefined> => {
    const link = linkFor(language);
    const setting = link?.config.references?.[language];
    if (!link || typeof setting !== 'object')
      return setting === true ? {} : setting === false ? false : undefined;

    const { from, ...naming } = setting;
    const files: string[] = [];
    for (const entry of [from ?? []].flat()) {
      const found = await findFiles(entry, link.directory);
      if (found.length === 0) {
        throw invalidConfig(
          link.label,
          `"references.${language}.from" names ${entry}, which matches no file. Build it first, or check the path.`,
        );
      }
      files.push(...found);
    }
    generatedFiles.push(...files);
    return {
      ...naming,
      generated: files.length > 0 ? await GeneratedNames.read(files, sigil, host) : undefined,
    };
  };

  const scriptLink = linkFor('js');
  const js = scriptLink?.config.references?.js;
  const naming: NamingOptions = {
    css: await variables('css', '--'),
    scss: (await variables('scss', '$')) || undefined,
    less: (await variables('less', '@')) || undefined,
    js: js && {
      from: js.from.startsWith('.') ? path.resolve(scriptLink.directory, js.from) : js.from,
      object: js.import,
      isDefault: js.default ?? false,
      case: js.case,
    },
  };
  return { naming, generatedFiles };
}
