import { isNamedDark } from '../text/dark-name.js';
import { DEFAULT_THEME, type TokenSet } from '../tokens/token-set.js';
import type { Scheme, Twin } from '../values/schemes.js';
import { lookOf } from './advice/look.js';

/** Which of a project's themes are light or dark, and which one a style was written for. */
export class Themes {
  private readonly darkness = new Map<string, boolean>();

  constructor(
    private readonly tokens: TokenSet,
    /** The one that styles with no condition were written for. */
    readonly primary = DEFAULT_THEME,
  ) {}

  /** The theme in which a literal is compared. One that has a dark twin is for the light scheme. */
  at({ scheme, twin }: { readonly scheme?: Scheme; readonly twin?: Twin }): string {
    const own = twin ? 'light' : scheme;
    return (own && this.of(own)) ?? this.primary;
  }

  /** The theme for a scheme, if there is one. */
  of(scheme: Scheme): string | undefined {
    const { themes } = this.tokens;
    if (themes.includes(scheme)) return scheme;
    return [this.primary, ...themes].find((theme) => this.isDark(theme) === (scheme === 'dark'));
  }

  /** A theme is dark if its surfaces are darker than its text. Without those, its name tells. */
  isDark(theme: string): boolean {
    let isDark = this.darkness.get(theme);
    if (isDark === undefined) {
      const [paper, ink] = [this.lightnessOf('background', theme), this.lightnessOf('text', theme)];
      const { themes } = this.tokens;
      const isLeftForDark =
        theme === DEFAULT_THEME && themes.includes('light') && !themes.some(isNamedDark);
      isDark =
        isNamedDark(theme) ||
        (paper === undefined || ink === undefined ? isLeftForDark : paper < ink && paper < 0.5);
      this.darkness.set(theme, isDark);
    }
    return isDark;
  }

  /** The median, among the greys that are named for it. */
  private lightnessOf(surface: 'text' | 'background', theme: string): number | undefined {
    const index = this.tokens.indexIn(theme, 'colors');
    const values = index.tokens
      .filter((token) => token.surface === surface)
      .flatMap((token) => lookOf(index.cssOf(token)) ?? [])
      .flatMap(({ isNeutral, color, lightness }) =>
        isNeutral && color.alpha > 0.5 ? lightness : [],
      )
      .sort((first, second) => first - second);
    return values[Math.floor(values.length / 2)];
  }
}
