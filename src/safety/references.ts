import type { Proposal, WriteRequest } from '../parsers/nodes.js';
import type { Reference, Site } from '../parsers/site.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { variableOf } from '../tokens/names/naming.js';
import type { Token } from '../tokens/token.js';
import { takesAlpha, alphaOf } from '../values/channels.js';
import { parseColor } from '../values/color.js';
import type { ValuePart } from '../values/parts.js';
import { hasAnyName, type TokenReferences } from '../values/references.js';
import type { Lookup } from './modules/scope.js';

const NAME_FAULTS = {
  shared: 'Another token has the same variable, with another value. Rename one.',
  stale: 'The generated stylesheet gives its variable another value. Build it again.',
} as const;

/**
 * The kinds of reference to try: the place's own if the token has one, and else `var()`. A library
 * has several for one token, and the first that the place has room for is written.
 */
export function kindsFor(
  { takes, takesThemeKey, keyFor }: Site,
  references: TokenReferences,
  part: ValuePart,
): Reference['kind'][] {
  const { tailwind, library, css, unwritten } = references;
  const kinds = [
    keyFor?.(references, part) !== undefined && 'key',
    tailwind && takesThemeKey?.(tailwind, part) && 'tailwind',
    takes && references[takes] !== undefined && !unwritten?.includes(takes) && takes,
    css !== undefined && 'css',
  ] as const;
  return kinds.flatMap((kind) => kind || []).slice(0, library ? undefined : 1);
}

/** The reference of a kind, as it is written where its variable needs no namespace. */
export function referenceOf(
  kind: Reference['kind'],
  {
    references: { css = '', scss, less = '', js, tailwind, channels },
    negated,
    fallback,
  }: WriteRequest,
  alpha?: number,
): Reference {
  if (kind === 'tailwind' && tailwind) return { kind, key: tailwind, negated, alpha };
  if (kind === 'js' && js) return { kind, member: js, negated };
  if (kind === 'scss' && scss)
    return { kind, variable: scss.variable, text: scss.variable, negated };
  if (kind === 'less') return { kind, variable: less, text: less, negated };
  return {
    kind: 'css',
    variable: css,
    fallback: fallback && (channels?.text ?? fallback),
    negated,
    channels,
    alpha,
  };
}

/** The alpha that a literal has and an opaque token lacks, where the reference can carry one. */
export function alphaToKeep(
  kind: Reference['kind'],
  token: Token | undefined,
  part: ValuePart,
  { traits }: Site,
): number | undefined {
  const { channels, tailwind } = token?.references ?? {};
  const carries =
    kind === 'tailwind'
      ? traits.includes('in-class') &&
        !traits.includes('class-modifier') &&
        tailwind?.opacity !== 'none'
      : kind === 'css' && channels !== undefined && takesAlpha(channels);
  const color =
    carries && parseColor(token?.css ?? '')?.alpha === 1 ? parseColor(part.text) : undefined;
  return color && alphaOf(color);
}

/** A Sass variable under the name that is in scope, with the lookups into it if it is a map. */
export function sassExpression(
  { namespace, name, mapModule }: Extract<Lookup, { name: string }>,
  keys: readonly string[],
): string {
  const get = mapModule === undefined ? 'map-get' : `${mapModule}.get`;
  const variable = namespace === undefined ? name : `${namespace}.${name}`;
  return keys.reduce((inner, key) => `${get}(${inner}, ${key})`, variable);
}

/** Why a token has no reference that a place takes. */
export function whyUnnamed(token: Token | undefined, tokens: LoadedTokens): Proposal {
  const names = token ? tokens.namesOf(token.id) : {};
  const [fault] = [names.css, variableOf(names, 'scss'), names.less].flatMap(
    (variable) => tokens.faultOf(variable ?? '') ?? [],
  );
  if (fault) return { check: 'sound-name', reason: NAME_FAULTS[fault] };

  const language = names.scss
    ? 'Sass'
    : names.less
      ? 'Less'
      : names.js
        ? 'scripts'
        : names.library
          ? "the library's props"
          : 'Tailwind';
  return {
    check: 'has-name',
    reason: hasAnyName(names)
      ? `Only ${language} can name it, and no custom property is known for it.`
      : 'No variable is known for it; set "references" in the config, or add one to your build.',
  };
}
