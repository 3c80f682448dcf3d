import type { Meaning } from '../meaning/meaning.js';
import { chainOf } from '../meaning/ranking.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { variableOf } from '../tokens/names/naming.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import type { SourceLocation, Token } from '../tokens/token.js';
import { wrapChannels } from '../values/channels.js';
import { parseQuantity, toCanonicalUnit } from '../values/quantity.js';

/** All that a person or an agent may want to know of a token. */
export interface TokenFacts {
  readonly id: string;
  readonly reference: string;
  readonly category: string | null;
  /** In the default theme, and in each that changes it. */
  readonly values: readonly (readonly [theme: string, css: string | null])[];
  /** The same length in pixels, if it is in `rem`. */
  readonly pixels?: string;
  /** The tokens that it is an alias of, the nearest first. */
  readonly aliasChain: readonly string[];
  readonly description?: string;
  /** The component or the feature that it is for. */
  readonly owner?: string;
  readonly isPrivate: boolean;
  readonly deprecation?: { readonly message?: string; readonly replacement?: string };
  readonly source: SourceLocation;
}

/** How code most likely names a token. */
export function referenceTo({ references, id }: Token): string {
  const { css, channels, less, js } = references;
  if (css !== undefined) return channels ? wrapChannels(channels, `var(${css})`) : `var(${css})`;
  const members = js && (js.script ? js.members : [js.object, ...js.members]).join('.');
  return variableOf(references, 'scss') ?? less ?? members ?? id;
}

export function factsOf(
  token: Token,
  { tokens, meaning }: { tokens: LoadedTokens; meaning: Meaning },
): TokenFacts {
  const quantity = parseQuantity(token.css ?? '');
  const successor = token.replacement === undefined ? undefined : tokens.get(token.replacement);
  return {
    id: token.id,
    reference: referenceTo(token),
    category: token.category ?? token.type,
    values: [[DEFAULT_THEME, token.css], ...tokens.themeValues.of(token)],
    pixels:
      quantity?.unit === 'rem' && tokens.remSize !== 'varies'
        ? `${String(toCanonicalUnit(quantity, tokens.rootFontSize).amount)}px`
        : undefined,
    aliasChain: chainOf(token, { tokens }),
    description: token.description,
    owner: meaning.of(token).owner.join(' ') || undefined,
    isPrivate: token.private,
    deprecation: token.deprecated
      ? { message: token.deprecationMessage, replacement: successor && referenceTo(successor) }
      : undefined,
    source: token.source,
  };
}
