import { weighAdvice } from '../../meaning/advice/advise.js';
import { weigh } from '../../meaning/explain.js';
import type { Meaning } from '../../meaning/meaning.js';
import type { Evidence } from '../../meaning/weights.js';
import type { CheckVerdict } from '../../parsers/nodes.js';
import type { Token } from '../../tokens/token.js';
import { generalRole } from '../../values/roles.js';
import type { Judgement } from '../rule.js';

/** A token that was considered for a literal. */
export interface Candidate {
  readonly token: Token;
  /** Its value in the literal's theme. */
  readonly css: string;
  readonly isEqual: boolean;
  /** How it would be written there, if it can be. */
  readonly written?: string;
  /** Why it does not compete, or wins without evidence. */
  readonly standing?: string;
  readonly evidence: readonly Evidence[];
  readonly verdicts: readonly CheckVerdict[];
}

const NEGLIGIBLE = 0.05;

/** Those that the finding offers, in its order, and then the other tokens of that value. */
export function candidatesOf(judgement: Judgement, meaning: Meaning): Candidate[] {
  const { declaration, part, use, theme, outcome } = judgement;
  const { tokens } = meaning;
  const index = tokens.indexIn(theme, use.role);
  const matches = index.equalTo(part.text);
  const equal = matches.map(({ token }) => token);
  const offered = typeof outcome === 'string' ? [] : (outcome.choice?.candidates ?? []);
  const named = offered.flatMap((id) => index.tokens.find((token) => token.id === id) ?? []);
  const unequal = named.filter((token) => !equal.includes(token));

  const byValue = weigh(equal, use, meaning);
  const byMeaning =
    generalRole(use.role) === 'colors'
      ? weighAdvice({ css: part.text, theme }, use, meaning)
      : new Map(unequal.flatMap((token) => [...weigh([token], use, meaning)]));

  return Array.from(new Set([...named, ...equal]), (token) => {
    let verdicts: readonly CheckVerdict[] = [];
    const { rewrite, check, reason } = declaration.propose(part, {
      references: token.references,
      negated: matches.find((match) => match.token === token)?.negated,
      grounds: typeof outcome === 'string' ? undefined : outcome.grounds,
      onVerdicts: (all) => (verdicts = all),
    });
    // Whether it is in scope and can be spelt is only asked once the conditions are met.
    const isListed = check === undefined || verdicts.some((verdict) => verdict.check === check);
    return {
      token,
      css: index.cssOf(token) ?? '',
      isEqual: equal.includes(token),
      written: rewrite?.text,
      standing: standingOf(token, judgement, meaning),
      evidence: (byValue.get(token) ?? byMeaning.get(token) ?? []).filter(
        ({ points }) => Math.abs(points) >= NEGLIGIBLE,
      ),
      verdicts: isListed ? verdicts : [...verdicts, { check, reason }],
    };
  });
}

function standingOf(token: Token, { use }: Judgement, meaning: Meaning): string | undefined {
  if (token.private) return 'It is private.';
  if (token.deprecated) return 'It is deprecated.';
  if (meaning.tokens.preferences.some((matches) => matches(token.id)))
    return 'The config prefers it.';
  if (meaning.isDecided(token, use)) return 'The habits record a decision for it.';
  if (!meaning.serves(token, use))
    return 'It is for another component or state, so it is not written here.';
  return meaning.isMiscast(token, use) ? 'It is named for another property.' : undefined;
}
