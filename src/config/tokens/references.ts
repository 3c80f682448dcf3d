import path from 'node:path';
import { GeneratedNames } from '../../tokens/names/generated-names.js';
import {
  SIGILS,
  type NamingOptions,
  type ScriptNaming,
  type VariableLanguage,
  type VariableNaming,
} from '../../tokens/names/naming.js';
import { wordsOf } from '../../tokens/names/paths.js';
import type { TokenHost } from '../../tokens/read/carriers/open.js';
import type { ConfigChain, ConfigLink } from '../config-chain.js';
import type { ReferencesConfig, VariableConfig } from '../config.js';
import { isFile } from '../modules/modules.js';
import type { ImportedOutput } from '../build/outputs.js';
import { invalidConfig } from '../schema.js';
import { findFiles } from './token-files.js';

export interface ResolvedReferences {
  readonly naming: NamingOptions;
  /** The stylesheets that `from` names, which are never linted. */
  readonly generatedFiles: readonly string[];
}

/** For each language, the last config that sets `references` counts, and else the build's output. */
export async function resolveReferences(
  chain: ConfigChain,
  outputs: readonly ImportedOutput[],
  host: TokenHost,
): Promise<ResolvedReferences> {
  const generatedFiles: string[] = [];
  const builtIn = (language: ImportedOutput['language']): ImportedOutput[] =>
    outputs.filter((output) => output.language === language);

  const variables = async (
    language: VariableLanguage,
  ): Promise<VariableNaming | false | undefined> => {
    const link = linkFor(chain, language);
    const built = builtIn(language);
    if (!link) return built[0] && namingOf(built[0], {});
    const setting = link.config.references?.[language] ?? true;
    if (setting === false) return false;

    const { from = [], ...naming } = setting === true ? {} : setting;
    const entries = [from].flat();
    // What this build writes is known without reading it, and may not be there yet.
    const named = built.filter(({ file }) =>
      entries.some((entry) => path.resolve(link.directory, entry) === file),
    );
    if (built.length > 0 && named.length === entries.length)
      return agreedNaming(named.length > 0 ? named : built, naming, link);

    const files = await findStylesheets(entries, language, link);
    generatedFiles.push(...files);
    return files.length > 0
      ? { ...naming, generated: await GeneratedNames.read(files, SIGILS[language], host) }
      : naming;
  };

  const [css, scss, less] = [
    await variables('css'),
    await variables('scss'),
    await variables('less'),
  ];
  const js = scriptNaming(linkFor(chain, 'js'), builtIn('js')[0]);
  // A build that writes no custom property leaves none for a fix to use.
  const lacksCss = css === undefined && outputs.length > 0;
  const hasCss = css !== false && !lacksCss;
  const unwritten = (['scss', 'less', 'js'] as const).filter(
    (language) => hasCss && !linkFor(chain, language) && builtIn(language).length > 0,
  );
  return {
    naming: { css: hasCss && css, scss: scss || undefined, less: less || undefined, js, unwritten },
    generatedFiles,
  };
}

function linkFor(chain: ConfigChain, language: keyof ReferencesConfig): ConfigLink | undefined {
  return chain.findLast(({ config }) => config.references?.[language] !== undefined);
}

/** An output takes from `references` what its own options leave open. */
function namingOf(output: ImportedOutput, given: VariableConfig): VariableNaming {
  return {
    ...given,
    prefix: output.prefix ?? given.prefix,
    case: output.case ?? given.case,
    output: { file: output.file, exists: isFile(output.file) },
  };
}

function agreedNaming(
  outputs: readonly ImportedOutput[],
  given: VariableConfig,
  { label }: ConfigLink,
): VariableNaming {
  const wordsIn = (prefix = ''): string => wordsOf([prefix]).join();
  const agreed = outputs
    .map((output) => namingOf(output, given))
    .find(
      (naming) =>
        wordsIn(given.prefix ?? naming.prefix) === wordsIn(naming.prefix) &&
        (given.case ?? naming.case) === naming.case,
    );
  if (agreed) return agreed;
  throw invalidConfig(
    label,
    `"references.${outputs[0]?.language ?? ''}" has another prefix or case than the formatter that writes those variables, so a fix would write names that do not exist. Remove one of the two.`,
  );
}

async function findStylesheets(
  entries: readonly string[],
  language: VariableLanguage,
  link: ConfigLink,
): Promise<string[]> {
  const files: string[] = [];
  for (const entry of entries) {
    const found = await findFiles(entry, link.directory);
    if (found.length === 0) {
      throw invalidConfig(
        link.label,
        `"references.${language}.from" names ${entry}, which matches no file. Build it first, or check the path.`,
      );
    }
    files.push(...found);
  }
  return files;
}

function scriptNaming(
  link: ConfigLink | undefined,
  output: ImportedOutput | undefined,
): ScriptNaming | undefined {
  const js = link?.config.references?.js;
  if (!js) {
    return (
      output && {
        // TypeScript imports a module by the name that it will have.
        from: output.file.replace(/\.(m?)ts$/, '.$1js'),
        object: output.rootIdentifier,
        isDefault: false,
        isBuilt: true,
      }
    );
  }
  return {
    from: js.from.startsWith('.') ? path.resolve(link.directory, js.from) : js.from,
    object: js.import,
    isDefault: js.default ?? false,
    case: js.case,
    isBuilt: output?.rootIdentifier === js.import,
  };
}
