import type {
  Declaration,
  Fix,
  Range,
  RuleListener,
  Token,
  TokenSet,
} from '../../src/engine/rule-api.js';

/** A place where code names a token, in any language's way. */
export interface TokenUse {
  /** As written: `--name`, `$name`, `@name` or `tokens.name`. */
  readonly name: string;
  readonly range: Range;
  /** Nothing if the name is no token's. */
  readonly token: Token | undefined;
  /** The edit that names another token in the same way, if that one has such a name. */
  rename(other: Token): Fix | undefined;
}

/** Listens for uses of tokens, except where one token's variable is declared through another. */
export function onTokenUse(tokens: TokenSet, listen: (use: TokenUse) => void): RuleListener {
  return {
    Declaration(declaration) {
      if (declaresToken(declaration, tokens)) return;
      for (const { name, range } of declaration.references) {
        const rename = (other: Token): Fix | undefined => {
          const text = variableLike(name, other);
          return text === undefined ? undefined : { range, text };
        };
        listen({ name, range, token: tokens.byVariable(name), rename });
      }
    },
    TokenMember({ members, range, spell }) {
      const rename = ({ references: { js } }: Token): Fix | undefined =>
        js && { range, text: spell(js.members) };
      listen({ name: spell(members), range, token: tokens.byMembers(members), rename });
    },
  };
}

export function declaresToken({ property, references }: Declaration, tokens: TokenSet): boolean {
  return references.length > 0 && tokens.byVariable(property) !== undefined;
}

function variableLike(
  name: string,
  { references: { css, scss, less } }: Token,
): string | undefined {
  if (name.startsWith('--')) return css;
  if (name.startsWith('@')) return less;
  return scss?.keys ? undefined : scss?.variable;
}
