import type { TokenDigest } from './digest.js';
import type { LoadedTokens } from './loaded-tokens.js';

export function digestOf(tokens: LoadedTokens): TokenDigest {
  const base = tokens.view([]);
  const colors = tokens.index('colors');
  return {
    summary: tokens.toSummary(),
    of(id) {
      const resolved = base.get(id) && base.resolver.resolve(id);
      return resolved?.ok ? { resolved, classification: base.classifications.get(id) } : {};
    },
    membersOf: (role) => tokens.index(role).tokens.map(({ id, css }) => [id, css]),
    colors: () =>
      [...new Set(colors.tokens.map(({ css }) => css ?? ''))].flatMap((css) => {
        const value = colors.measure(css);
        return value ? [[css, value] as const] : [];
      }),
  };
}
