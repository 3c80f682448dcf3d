import { familyOf } from '../meaning/habits.js';
import type { FileContext } from '../meaning/place.js';
import type { ParsedNode } from '../parsers/nodes.js';
import type { Surroundings } from '../safety/surroundings.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';

/** What a file's path and its other tokens say. Those are looked up when a literal first needs them. */
export function contextOf(
  nodes: readonly ParsedNode[],
  tokens: TokenSet,
  { foreignPackage, platform, origin, ...where }: Surroundings,
): FileContext {
  const isApart = foreignPackage?.sources.length === 0;
  const forOwnTokens = foreignPackage?.hasOwnTokens ? 'it has its own' : undefined;
  const forPlatform = platform === 'web' ? undefined : 'it is not for the web';
  let uses: FileContext['uses'] | undefined;
  return {
    path: where.path,
    package: where.package,
    isApart,
    apartBecause: isApart ? (forOwnTokens ?? forPlatform) : undefined,
    origin: where.isOriginRecorded || origin === 'dense' ? undefined : origin,
    isEmail: platform === 'email',
    get uses() {
      return (uses ??= usesIn(nodes, tokens));
    },
  };
}

function usesIn(nodes: readonly ParsedNode[], tokens: TokenSet): Map<Token, Set<string>> {
  const uses = new Map<Token, Set<string>>();
  const note = (token: Token | undefined, property: string): void => {
    if (token) uses.set(token, (uses.get(token) ?? new Set<string>()).add(familyOf(property)));
  };
  for (const node of nodes) {
    if (node.type === 'TokenMember') note(tokens.byMembers(node.members), node.property ?? '');
    if (node.type !== 'Declaration') continue;
    for (const { name } of node.references) note(tokens.byVariable(name), node.property);
  }
  return uses;
}
