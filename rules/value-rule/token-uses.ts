import {
  type Declaration,
  type Proposal,
  type Range,
  type RuleListener,
  type Token,
  type TokenSet,
  LIBRARY_MEMBER,
  THEME_MEMBER,
  membersOfKey,
} from '../../src/engine/rule-api.js';

/** A place where code names a token, in any language's way. */
export interface TokenUse {
  /** As written: `--name`, `$name`, `@name` or `tokens.name`. */
  readonly name: string;
  readonly range: Range;
  /** Nothing if the name is no token's. */
  readonly token: Token | undefined;
  /** The edit that names another token in the same way, if that one has such a name. */
  rename(other: Pick<Token, 'references'>): Proposal;
}

/** Listens for uses of tokens, except where one token's variable is declared through another. */
export function onTokenUse(tokens: TokenSet, listen: (use: TokenUse) => void): RuleListener {
  return {
    Declaration(declaration) {
      if (declaresToken(declaration, tokens)) return;
      for (const reference of declaration.references) {
        const { name, range } = reference;
        const rename: TokenUse['rename'] = (other) =>
          declaration.rename(reference, other.references);
        listen({ name, range, token: tokens.byVariable(name), rename });
      }
    },
    TokenMember({ members, range, spell }) {
      const rename: TokenUse['rename'] = ({ references: { js, tailwind } }) => {
        const others =
          members[0] === THEME_MEMBER
            ? tailwind && tailwind.scale === members[1] && membersOfKey(tailwind)
            : members[0] !== LIBRARY_MEMBER && js?.members;
        const text = others ? spell(others) : undefined;
        return text === undefined ? {} : { rewrite: { text, fix: { range, text } } };
      };
      listen({ name: spell(members), range, token: tokens.byMembers(members), rename });
    },
  };
}

export function declaresToken({ property, references }: Declaration, tokens: TokenSet): boolean {
  return references.length > 0 && tokens.byVariable(property) !== undefined;
}
