import { sourceFileOf, type Token } from '../../../src/engine/rule-api.js';
import type { Excuse } from './excuse.js';

/** The checks that say that a variable does not get to a file. */
const NO_VARIABLES = new Set([
  'page-loads-tokens',
  'linked-with-tokens',
  'has-variables',
  'same-application',
]);

/** The checks that say that the tokens may not get to a file. */
const OUT_OF_REACH = new Set([
  'page-loads-tokens',
  'linked-with-tokens',
  'has-variables',
  'own-code',
  'written-by-hand',
  'package-has-tokens',
  'theme-reaches-renderer',
]);

export const isNotOurs: Excuse = ({ declaration }, context) => {
  const { origin, package: folder, apartBecause } = context.placeOf(declaration).file;
  if (origin !== undefined)
    return `The file looks ${origin}. If it is your own, list it under "platforms.web".`;
  if (context.meaning.habits.reach.some((said) => !said.isReached && said.package === folder))
    return `The habits record that the tokens do not reach ${folder}.`;
  return (
    apartBecause !== undefined &&
    `Nothing brings these tokens to ${folder}, and ${apartBecause}. If they do reach it, list it under "platforms.web".`
  );
};

export const isEmail: Excuse = ({ declaration }, context) =>
  context.placeOf(declaration).file.isEmail && 'It is in an e-mail, which no theme reaches.';

export function mayBeOutOfReach(token: Token): Excuse {
  return ({ declaration, part }, context) =>
    (context.placeOf(declaration).file.isApart === true ||
      OUT_OF_REACH.has(declaration.propose(part, token).check ?? '')) &&
    'Nothing shows that the tokens reach this file.';
}

/** Tokens that are data can be compiled into any file. Those of a stylesheet are only where that is loaded. */
export function cannotBeHad(equal: readonly Token[]): Excuse {
  return ({ declaration, part }, context) => {
    const isOnlyAVariable = (token: Token): boolean =>
      token.references.library !== undefined || isFromStylesheet(token);
    if (equal.length === 0 || !equal.every(isOnlyAVariable)) return undefined;

    const { isEmail: isMail } = context.placeOf(declaration).file;
    const proposals = equal.map((token) => declaration.propose(part, token));
    const isBarred = ({ rewrite, check = '' }: (typeof proposals)[number]): boolean =>
      !rewrite && (isMail === true || NO_VARIABLES.has(check));
    return proposals.every(isBarred) && proposals[0]?.reason;
  };
}

export function isFromStylesheet(token: Token): boolean {
  return /\.(?:p?css|s[ac]ss|less)$/.test(sourceFileOf(token));
}
