import { NameReader } from '../meaning/names.js';
import type { ParsedSource } from '../parsers/parse-source.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import type { Token } from '../tokens/token.js';
import { Guard } from './guard.js';
import type { Surroundings } from './surroundings.js';

const readers = new WeakMap<LoadedTokens, NameReader>();

/** The guard of a parsed file. */
export function openGuard(
  text: string,
  { nodes, page }: ParsedSource,
  tokens: LoadedTokens,
  surroundings: Surroundings,
): Guard {
  const names = (): NameReader => {
    const reader = readers.get(tokens) ?? new NameReader(tokens.all());
    readers.set(tokens, reader);
    return reader;
  };
  let used: Token[] | undefined;
  const usedTokens = (): Token[] =>
    (used ??= [
      ...new Set(
        nodes
          .flatMap((node) => (node.type === 'Declaration' ? node.references : []))
          .flatMap(({ name }) => tokens.byVariable(name) ?? []),
      ),
    ]);
  return new Guard({ ...surroundings, text, tokens, page, names, usedTokens });
}
