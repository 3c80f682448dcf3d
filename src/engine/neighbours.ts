import type { ParsedNode } from '../parsers/nodes.js';
import type { Block } from '../parsers/site.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';

/** The tokens that the blocks of one file name. They are looked up when a literal first needs them. */
export class Neighbours {
  private byBlock: Map<Block | undefined, Set<Token>> | undefined;

  constructor(
    private readonly nodes: readonly ParsedNode[],
    private readonly tokens: TokenSet,
  ) {}

  /** A block such as `&:hover` has those of the one that it refines, too. */
  in(block: Block | undefined): ReadonlySet<Token> {
    if (!block) return new Set();
    this.byBlock ??= this.collect();
    const outer = block.prelude.startsWith('&') ? this.in(block.outer) : [];
    return new Set([...(this.byBlock.get(block) ?? []), ...outer]);
  }

  private collect(): Map<Block | undefined, Set<Token>> {
    const byBlock = new Map<Block | undefined, Set<Token>>();
    const note = (block: Block | undefined, token: Token | undefined): void => {
      if (token) byBlock.set(block, (byBlock.get(block) ?? new Set<Token>()).add(token));
    };
    for (const node of this.nodes) {
      if (node.type === 'TokenMember') note(node.block, this.tokens.byMembers(node.members));
      if (node.type !== 'Declaration') continue;
      for (const { name } of node.references)
        note(node.sites[0].block, this.tokens.byVariable(name));
    }
    return byBlock;
  }
}
