import type { Ground } from './category/classify.js';
import type { TokenMeaning } from './token-meaning.js';

const CATEGORY_GROUNDS: Readonly<Record<Ground, string>> = {
  config: 'the config says so',
  source: 'its source says so',
  use: 'the code uses it so',
  family: 'the code uses its other steps so',
  name: 'its type and name',
  alias: 'the token that it is an alias of',
  scale: 'it is a step of a plain scale of lengths',
};

/** Why a token has its category and its owner, or has none. */
export function explain({ token, owner, ownerGround }: TokenMeaning): {
  category: string;
  owner: string;
} {
  const byName = owner.length > 0 ? 'its name' : 'its name has none';
  return {
    category: token.categoryGround ? CATEGORY_GROUNDS[token.categoryGround] : 'nothing tells one',
    owner: {
      config: 'the config says so',
      use: 'unrelated parts of the code use it',
      name: byName,
    }[ownerGround],
  };
}
