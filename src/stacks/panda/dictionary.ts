import { isRecord, memberOf, scalarText, type DataRecord } from '../../data/records.js';
import type { InstalledPackage } from '../../tokens/read/libraries/theme-reader.js';
import { exportOf, followRecipe, type Recipe } from '../shared/recipe.js';

/** One value of a token. */
export interface Entry {
  /** Its scale, and then the words of its key. */
  readonly path: readonly string[];
  readonly variable: string;
  readonly value: string;
  /** `base`, `_dark`, a breakpoint, or several of them with colons between. */
  readonly condition: string;
}

interface Dictionary {
  init(): {
    readonly allTokens: readonly {
      readonly path: string[];
      readonly value: unknown;
      readonly extensions: DataRecord;
    }[];
  };
}

/** Has Panda merge the configs and name the variables. */
export function entriesOf(
  panda: InstalledPackage,
  recipes: readonly Recipe[],
): Promise<{ entries: Entry[]; root?: string }> {
  return panda.run(recipes, async (load) => {
    const { mergeConfigs } = (await load('@pandacss/config/merge')) as {
      mergeConfigs: (configs: unknown[]) => DataRecord;
    };
    const TokenDictionary = exportOf(await load('@pandacss/token-dictionary'), [
      'TokenDictionary',
    ]) as new (options: DataRecord) => Dictionary;

    const configs = await Promise.all(recipes.map((recipe) => followRecipe(recipe, load)));
    const { theme, prefix, hash, cssVarRoot } = mergeConfigs(structuredClone(configs));
    const forVariables = (option: unknown): unknown => (isRecord(option) ? option.cssVar : option);
    const { allTokens } = new TokenDictionary({
      breakpoints: memberOf(theme, 'breakpoints'),
      tokens: withValues(memberOf(theme, 'tokens')),
      semanticTokens: withValues(memberOf(theme, 'semanticTokens')),
      prefix: forVariables(prefix),
      hash: forVariables(hash),
    }).init();

    const entries = allTokens
      .filter(({ extensions }) => !extensions.isNegative && !extensions.isVirtual)
      .map(({ path, value, extensions }) => ({
        path,
        variable: String(extensions.var),
        value: scalarText(value) ?? '',
        condition: scalarText(extensions.condition) ?? 'base',
      }));
    return { entries: entries.filter(({ value }) => value !== ''), root: scalarText(cssVarRoot) };
  });
}

/** Panda refuses a token whose value is missing, as one is that could not be worked out. */
function withValues(group: unknown): DataRecord {
  const members = Object.entries(isRecord(group) ? group : {});
  return Object.fromEntries(
    members.flatMap(([key, member]) =>
      isRecord(member) ? [[key, 'value' in member ? member : withValues(member)]] : [],
    ),
  );
}
