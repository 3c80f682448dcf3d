import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { ThemeRelations } from '../tokens/resolve/theme-relations.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';

/** One version of the tokens, ready to be compared. */
export class TokenVersion {
  /** How reports name it. */
  readonly source: string;
  /** The public tokens by id, each as the default theme has it, or else the first that does. */
  readonly tokens: ReadonlyMap<string, Token>;
  readonly themes: readonly string[];
  /** @internal */
  readonly model: LoadedTokens;
  private readonly relations: ThemeRelations;

  /** @internal `relocate` gives the file that a copy stands for. */
  constructor(source: string, model: LoadedTokens, relocate?: (file: string) => string) {
    this.source = source;
    this.model = model;
    this.themes = model.themes;
    this.relations = new ThemeRelations(model);

    const tokens = new Map<string, Token>();
    for (const id of model.table.ids()) {
      const token = this.firstVariantOf(id);
      if (!token || token.private) continue;
      tokens.set(
        id,
        relocate
          ? { ...token, source: { ...token.source, file: relocate(token.source.file) } }
          : token,
      );
    }
    this.tokens = tokens;
  }

  /** @internal The combinations of themes that can give a token another value. */
  variantsOf(id: string): string[][] {
    const themes = this.relations.themesAffecting(id);
    return [[], ...themes.map((theme) => [theme]), ...this.relations.combinationsOf(themes)];
  }

  /** @internal A theme that this version lacks changes nothing. */
  tokenIn(themes: readonly string[], id: string): Token | undefined {
    return this.model.view(themes.filter((theme) => this.themes.includes(theme))).get(id);
  }

  /** @internal Its themes that another version lacks. One that is on by default is only a name. */
  themesMissingFrom(other: TokenVersion): string[] {
    const { defaultThemes } = this.model.contents;
    return this.themes.filter(
      (theme) => !other.themes.includes(theme) && !defaultThemes.includes(theme),
    );
  }

  private firstVariantOf(id: string): Token | undefined {
    return (
      this.tokenIn([], id) ??
      this.variantsOf(id)
        .map((themes) => this.tokenIn(themes, id))
        .find(Boolean)
    );
  }
}

/** As `--theme` takes it: `default`, `dark`, `compact+dark`. */
export function nameOfVariant(themes: readonly string[]): string {
  return themes.toSorted().join('+') || DEFAULT_THEME;
}
