import { adviseOn } from '../meaning/advice/advise.js';
import { nearTokens, rankNear } from '../meaning/nearness.js';
import { rank } from '../meaning/ranking.js';
import type { Use } from '../meaning/token-meaning.js';
import { tokensFor, useIn } from '../query/token-query.js';
import { closestName } from '../text/spelling.js';
import { splitWords } from '../text/words.js';
import type { Token } from '../tokens/token.js';
import type { TokenMatch } from '../tokens/value-index.js';
import { analyseValue } from '../values/analyse-value.js';
import type { ValuePart } from '../values/parts.js';
import { generalRole } from '../values/roles.js';
import { placeAround } from './completion.js';
import type { Session } from './session.js';
import { factsOf, referenceTo, type TokenFacts } from './token-facts.js';

const MAX_OFFERED = 5;

export interface ListedToken {
  readonly id: string;
  readonly write: string;
  readonly value: string | null;
  readonly deprecated?: true;
}

export interface TokensForValue {
  readonly literal: string;
  /** `meant` is the one that a fix would choose; `equal` ones have the value; `near` ones do not. */
  readonly match: 'meant' | 'equal' | 'near' | 'none';
  readonly tokens: readonly ListedToken[];
}

function toListed(token: Token, negated = false): ListedToken {
  const reference = token.anonymous ? (token.css ?? '') : referenceTo(token);
  return {
    id: token.id,
    write: negated ? `calc(-1 * ${reference})` : reference,
    value: token.css,
    ...(token.deprecated && { deprecated: true }),
  };
}

/** The tokens for each design value in a declaration. */
export function findTokens(
  session: Session,
  {
    file,
    property,
    value,
    selector = '',
  }: { file: string; property: string; value: string; selector?: string },
): TokensForValue[] {
  const name = property
    .trim()
    .replace(/(?<=[a-z])[A-Z]/g, '-$&')
    .toLowerCase();
  const use = useIn(name, placeAround(session, { file, text: '' }, [selector]));
  const { parts } = analyseValue(name, value.trim(), 'css');
  const answers = new Map(parts.map((part) => [part, answerFor(session, part, use)]));
  const isEqual = (part: ValuePart | undefined): boolean =>
    /meant|equal/.test((part && answers.get(part)?.match) ?? '');
  const hasParts = (part: ValuePart): boolean => parts.some(({ whole }) => whole === part);
  // A value that equals a token as a whole is not judged in parts, and else only in parts.
  return [...answers]
    .filter(([part]) => (hasParts(part) ? isEqual(part) : !isEqual(part.whole)))
    .map(([, answer]) => answer);
}

function answerFor(
  { config: { tokens, meaning } }: Session,
  part: ValuePart,
  given: Use,
): TokensForValue {
  const use = { ...given, role: generalRole(part.role), surface: part.surface };
  const answer = (
    match: TokensForValue['match'],
    found: readonly TokenMatch[],
  ): TokensForValue => ({
    literal: part.text,
    match: found.length > 0 ? match : 'none',
    tokens: found.slice(0, MAX_OFFERED).map(({ token, negated }) => toListed(token, negated)),
  });

  const theme = meaning.themes.at(part);
  const equal = tokens
    .indexIn(theme, use.role)
    .equalTo(part.text)
    .filter(({ token }) => !token.private && !token.deprecated);
  const { winner, ranked } = rank(
    equal.map(({ token }) => token),
    use,
    meaning,
  );
  const serving = (winner ? [winner] : ranked).flatMap((token) =>
    equal.filter((match) => match.token === token),
  );
  if (serving.length > 0) return answer(winner ? 'meant' : 'equal', serving);
  if (use.role === 'colors') {
    const alike = adviseOn([{ css: part.text, theme }], use, meaning);
    return answer(
      'near',
      alike.map((token) => ({ token, negated: false })),
    );
  }
  return answer(
    'near',
    nearTokens(part.text, use, meaning).flatMap((group) =>
      rankNear(group, use, meaning).slice(0, 1),
    ),
  );
}

/** The public tokens that have every word in their name, value or description; those with it in the name first. */
export function searchTokens(
  { config: { tokens } }: Session,
  { query = '', property }: { file: string; query?: string; property?: string },
): ListedToken[] {
  const words = query
    .split(/\s+/)
    .flatMap((word) =>
      /^[#\d]/.test(word) ? word.toLowerCase() : splitWords(word.replace(/^var\(/, '')),
    );
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const nameOf = (token: Token): string => `${token.id} ${referenceTo(token)}`;
  return (property === undefined ? tokens.all() : tokensFor(tokens, property.toLowerCase()))
    .filter(
      (token) =>
        !token.private &&
        has([nameOf(token), token.category, token.css, token.description].join(' ')),
    )
    .map((token) => ({ token, cost: Number(token.deprecated) * 2 + Number(!has(nameOf(token))) }))
    .sort((first, second) => first.cost - second.cost)
    .map(({ token }) => toListed(token));
}

/** By id, pointer or variable. For a name that no token has, the closest one. */
export function explainToken(
  { config }: Session,
  { name }: { file: string; name: string },
): TokenFacts | { closest?: string } {
  const { tokens } = config;
  const variable = name.trim().replace(/^var\((.*)\)$/, '$1');
  const token =
    tokens.get(variable) ?? tokens.byVariable(variable) ?? tokens.byVariable(`--${variable}`);
  return token
    ? factsOf(token, config)
    : {
        closest: closestName(
          variable,
          tokens.all().map(({ id }) => id),
        ),
      };
}
