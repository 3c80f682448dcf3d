import type { Finding, Question, Token } from '../../src/engine/rule-api.js';
import { hasClassAt } from './equal.js';
import { plain, type Offers } from './offers.js';
import type { Pair } from './twins.js';

/**
 * The finding for a literal that people have given an answer for; `null` if they keep it.
 * An answer whose token is gone counts as none.
 */
export function findAnswered(
  question: Question | undefined,
  offers: Offers,
  pair?: Pair,
): Finding | null | undefined {
  const { subject, context } = offers;
  const answer = question && context.meaning.answers.to(question);
  if (answer?.keep) return null;
  const token = answer?.token === undefined ? undefined : context.tokens.get(answer.token);
  if (!token) return undefined;

  const { range, text } = subject.part;
  const match = {
    token: writableAs(token, offers),
    negated: subject.role === 'spacing' && text.startsWith('-'),
  };
  const { rewrite, reason = pair?.obstacle } = offers.propose(match, 'answer');
  const fix = rewrite && (pair?.withFix(rewrite.fix) ?? rewrite.fix);
  const choice = offers.choiceOf(question, { candidates: [token], isAnswered: true });
  const [name, literal] = [offers.show(match), pair?.text ?? offers.literal];
  if (fix && reason === undefined)
    return { range, choice, fix, grounds: 'answer', message: `Use ${name} instead of ${literal}.` };
  return {
    range,
    choice,
    message: `${name} was chosen for ${literal}. ${reason ?? ''}`,
    suggestions: fix ? [{ desc: `Use ${name}.`, fix }] : [],
  };
}

/** A variable and the class that passes it on are one token to people, and each place takes one of them. */
function writableAs(token: Token, offers: Offers): Token {
  const { subject, context } = offers;
  if (hasClassAt(token, subject)) return token;
  const passesOn = (outer: Token, inner: Token): boolean =>
    outer.references.tailwind !== undefined &&
    outer.dependencies.join() === inner.id &&
    context.tokens.agreeInEveryTheme(outer, inner);

  const { tokens } = context.tokens.index(subject.role);
  const asClass = tokens.find((other) => passesOn(other, token) && hasClassAt(other, subject));
  if (asClass) return asClass;
  const isWritable = offers.rewrite(plain(token)) !== undefined;
  return isWritable ? token : (tokens.find((other) => passesOn(token, other)) ?? token);
}
