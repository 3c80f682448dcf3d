import type { RootFontSize } from '../values/quantity.js';
import type { Role } from '../values/roles.js';
import type { TokenDigest } from './digest.js';
import type { DefinitionTable } from './resolve/definition-table.js';
import type { ThemeValues } from './resolve/theme-values.js';
import type { Theme } from './resolve/theme.js';
import { DEFAULT_THEME } from './token-set.js';
import type { Token } from './token.js';
import { tokensForRole } from './tokens-for-role.js';
import { ValueIndex } from './value-index.js';

interface IndexSources {
  readonly base: Theme;
  readonly table: DefinitionTable;
  readonly themeValues: ThemeValues;
  readonly remSize: RootFontSize;
  readonly digest?: TokenDigest;
}

/** The tokens of each role by their values, in each theme. An index is made when it is first asked for. */
export class RoleIndexes {
  private readonly made = new Map<string, ValueIndex>();

  constructor(private readonly sources: IndexSources) {}

  of(role: Role, theme = DEFAULT_THEME): ValueIndex {
    const key = theme === DEFAULT_THEME ? role : `${role} ${theme}`;
    let index = this.made.get(key);
    if (!index) {
      index = theme === DEFAULT_THEME ? this.ofDefault(role) : this.ofTheme(role, theme);
      this.made.set(key, index);
    }
    return index;
  }

  private ofDefault(role: Role): ValueIndex {
    const { base, table, digest, remSize } = this.sources;
    if (!digest) return ValueIndex.of(role, tokensForRole(role, base, table), remSize);

    const members = digest
      .membersOf(role)
      .map(([id, css]) => ({ css, token: () => base.get(id) as Token }));
    return new ValueIndex(role, members, remSize, () => (role === 'colors' ? digest.colors() : []));
  }

  private ofTheme(role: Role, theme: string): ValueIndex {
    const { themeValues, remSize } = this.sources;
    return ValueIndex.of(role, this.of(role).tokens, remSize, (token) => {
      const css = themeValues.of(token).get(theme);
      return css === undefined ? token.css : css;
    });
  }
}
