import type { LoadedTokens } from '../loaded-tokens.js';
import { DEFAULT_THEME } from '../token-set.js';
import { findExclusiveThemes } from './exclusive-themes.js';

/** The most combinations of themes that are worked out for one token. */
export const MAX_COMBINATIONS = 512;

/** Which themes can be on together, and which of them have a say in a token. */
export class ThemeRelations {
  /** Those that are on by default come first, so that the blocks of the others win over theirs. */
  readonly themes: readonly string[];
  private readonly rivals: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly together = new Set<string>();
  private readonly overlapping = new Set<string>();

  constructor(private readonly tokens: LoadedTokens) {
    const { contents, table } = tokens;
    this.themes = [...new Set([...contents.defaultThemes, ...tokens.themes])].filter(
      (theme) => theme !== DEFAULT_THEME,
    );
    this.rivals = findExclusiveThemes(contents);

    for (const id of table.ids()) {
      const conditions = table.all(id).map(({ when }) => when?.all ?? []);
      for (const themes of conditions) addPairs(this.together, themes);
      addPairs(this.overlapping, [...new Set(conditions.flat())]);
    }
  }

  /** Where the sources do not say, two themes that both set one token are taken as alternatives. */
  canCombine(first: string, second: string): boolean {
    if (this.rivals.get(first)?.has(second)) return false;
    const pair = pairKey(first, second);
    const areInOtherChoices = this.rivals.has(first) && this.rivals.has(second);
    return areInOtherChoices || this.together.has(pair) || !this.overlapping.has(pair);
  }

  /** The themes that can change a token, or that undo one which can. */
  themesAffecting(id: string): string[] {
    if (this.themes.length === 0) return [];
    const found = new Set<string>();
    const reached = new Set([id]);
    for (const current of reached) {
      for (const { when } of this.tokens.table.all(current)) {
        for (const theme of [...(when?.all ?? []), ...(when?.none ?? [])]) found.add(theme);
      }
      for (const other of this.dependenciesInAnyTheme(current)) reached.add(other);
    }
    return this.themes.filter(
      (theme) =>
        found.has(theme) || [...(this.rivals.get(theme) ?? [])].some((rival) => found.has(rival)),
    );
  }

  /** The first sets of two or more of these themes that can be on together, from the smallest. */
  combinationsOf(themes: readonly string[], limit = MAX_COMBINATIONS): string[][] {
    const growing = themes.map((theme) => [theme]);
    for (const members of growing) {
      for (const next of themes.slice(themes.indexOf(members.at(-1) ?? '') + 1)) {
        if (members.every((member) => this.canCombine(member, next)))
          growing.push([...members, next]);
      }
      if (growing.length >= themes.length + limit) break;
    }
    return growing.slice(themes.length, themes.length + limit);
  }

  private dependenciesInAnyTheme(id: string): string[] {
    return this.tokens.table.all(id).flatMap(({ when }) => {
      const result = this.tokens.view(when?.all ?? []).resolver.resolve(id);
      return result?.ok ? result.dependencies : [];
    });
  }
}

function pairKey(first: string, second: string): string {
  return first < second ? `${first}\n${second}` : `${second}\n${first}`;
}

function addPairs(pairs: Set<string>, themes: readonly string[]): void {
  themes.forEach((first, index) => {
    for (const second of themes.slice(index + 1)) pairs.add(pairKey(first, second));
  });
}
