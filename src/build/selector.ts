import { matchTokens } from '../tokens/names/paths.js';
import type { BuildToken, TokenSelector } from './plugin-api.js';

export function compileSelector(selector: TokenSelector = {}): (token: BuildToken) => boolean {
  const { types, pointers, tags = [] } = selector;
  const typeList = types === undefined ? undefined : [types].flat();
  const patterns = [pointers ?? []].flat();
  const matchesGlob = matchTokens(patterns.filter((pattern) => typeof pattern === 'string'));
  const expressions = patterns.filter((pattern) => typeof pattern !== 'string');

  return (token) =>
    (typeList?.includes(token.type ?? '') ?? true) &&
    (pointers === undefined ||
      matchesGlob(token.id) ||
      expressions.some((expression) => token.pointer.search(expression) >= 0)) &&
    tags.every((tag) => token.tags.includes(tag)) &&
    (selector.where?.(token) ?? true);
}
