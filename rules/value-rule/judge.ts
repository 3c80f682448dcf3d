import {
  ROLE_NOUNS,
  type Declaration,
  type Distance,
  type Finding,
  type NearToken,
  type NearTolerance,
  type Proposal,
  type Rewrite,
  type Role,
  type RuleContext,
  type Token,
  type TokenMatch,
  type ValuePart,
} from '../../src/engine/rule-api.js';
import { climbLadder, type Choice } from './ladder.js';
import {
  listChoices,
  MAX_NAMED,
  MAX_SUGGESTED,
  showToken,
  showValue,
  withArticle,
} from './wording.js';

/** One literal, and the role by which it is judged. */
export interface Literal {
  readonly declaration: Declaration;
  readonly part: ValuePart;
  readonly role: Role;
}

/** A message leaves out tokens that are this many times as far off as the nearest. */
const FAR_BEHIND = 3;

/** Works out the finding for one literal. */
export class Judge {
  private readonly literal: string;

  constructor(
    private readonly subject: Literal,
    private readonly context: RuleContext,
  ) {
    this.literal = showValue(subject.part.text);
  }

  /** The finding for a literal that equals tokens; nothing if none of them may be used. */
  equalTo(matches: readonly TokenMatch[]): Finding | undefined {
    const usable = matches.filter(({ token }) => !token.private && !token.deprecated);
    const exact = usable.filter(({ negated }) => !negated);
    const [first] = exact.length > 0 ? exact : usable;
    if (!first) return undefined;

    const { negated } = first;
    const candidates = usable.filter((match) => match.negated === negated);
    const { winner, ranked } = this.choose(candidates);
    const { range } = this.subject.part;
    const { rewrite, reason } = this.propose({
      token: winner ?? ranked[0] ?? first.token,
      negated,
    });
    if (winner && rewrite && reason === undefined)
      return {
        range,
        message: `Use ${rewrite.text} instead of ${this.literal}.`,
        fix: rewrite.fix,
      };

    const offered = (winner ? [winner] : ranked).map((token) => ({ token, negated }));
    const names = listChoices(offered, (match) => this.show(match));
    const suggestions = this.suggest(offered);
    const advice = winner || !rewrite ? (reason ?? '') : whyUndecided(ranked);
    return { range, message: `${this.literal} equals ${names}. ${advice}`, suggestions };
  }

  /** The finding for a literal that equals no usable token. */
  offSystem(): Finding {
    const { part, role } = this.subject;
    const index = this.context.tokens.index(role);
    const nearest = index.nearest(part.text);
    const offered = this.bestOfEachValue(nearest);
    const start = `${this.literal} is not ${withArticle(ROLE_NOUNS[role])} token.`;

    if (offered.length === 0) {
      const usable = index.tokens.filter((token) => !token.private && !token.deprecated);
      const examples = listChoices(
        usable,
        (token) => `${this.show({ token, negated: false })} (${showValue(token.css ?? '')})`,
      );
      const advice =
        usable.length > 0 ? `None has a comparable value; use ${examples}.` : 'Add a token for it.';
      return { range: part.range, message: `${start} ${advice}` };
    }

    const limit = (offered[0]?.distance.score ?? 0) * FAR_BEHIND;
    const described = offered
      .filter(({ distance }) => distance.score <= limit)
      .map(
        (near) => `${this.show(near)} (${showValue(near.token.css ?? '')}, ${near.distance.label})`,
      );
    return {
      range: part.range,
      message: `${start} Nearest: ${described.join(', ')}.`,
      fix: this.nearFix(nearest)?.fix,
      suggestions: this.suggest(offered),
    };
  }

  /** Only tokens that can be written here compete, if there are any. */
  private choose(matches: readonly TokenMatch[]): Choice {
    const writable = matches.filter((match) => this.rewrite(match));
    const candidates = (writable.length > 0 ? writable : matches).map(({ token }) => token);
    return climbLadder(candidates, this.subject.part.surface, this.context.tokens);
  }

  /** Aliases would fill the list with one value, so each value is offered once. */
  private bestOfEachValue(nearest: readonly NearToken[]): NearToken[] {
    const offered: NearToken[] = [];
    for (const {
      token: { css },
      negated,
    } of nearest) {
      if (offered.length === MAX_NAMED) break;
      if (offered.some(({ token }) => token.css === css)) continue;
      const equals = nearest.filter((near) => near.token.css === css && near.negated === negated);
      const { winner, ranked } = this.choose(equals);
      offered.push(...equals.filter(({ token }) => token === (winner ?? ranked[0])));
    }
    return offered;
  }

  /** Under `--fix-near`: the one nearest token, if it is near enough. */
  private nearFix(nearest: readonly NearToken[]): Rewrite | undefined {
    const { nearTolerance, tokens } = this.context;
    const [closest] = nearest;
    if (!nearTolerance || !closest || !this.isWithin(closest.distance, nearTolerance))
      return undefined;

    const tied = nearest.filter(({ distance }) => distance.score === closest.distance.score);
    const index = tokens.index(this.subject.role);
    const values = new Set(tied.map(({ token }) => index.measure(token.css ?? '')?.key));
    const { winner } = this.choose(tied);
    if (values.size > 1 || !winner) return undefined;
    const { rewrite, reason } = this.propose({ token: winner, negated: closest.negated });
    return reason === undefined ? rewrite : undefined;
  }

  private isWithin({ score, unit }: Distance, tolerance: NearTolerance): boolean {
    if (unit === 'ΔE') return score <= tolerance.deltaE;
    if (unit === 'px' || unit === 'ms') return score <= tolerance[unit];
    // A z-index or a weight that is nearly right is as wrong as any other.
    const isContinuous = this.subject.role === 'opacity' || this.subject.role === 'lineHeights';
    return unit === '' && isContinuous && score <= tolerance.number;
  }

  /** The edit, whether it is a fix or only a suggestion. */
  private rewrite(match: TokenMatch): Rewrite | undefined {
    return this.propose(match).rewrite;
  }

  private propose({ token, negated }: TokenMatch): Proposal {
    const { declaration, part } = this.subject;
    const policy = this.context.optionsOf('design-token/fallback') as { mode: string } | undefined;
    const fallback = policy?.mode === 'require' ? (token.css ?? undefined) : undefined;
    return declaration.propose(part, { references: token.references, negated, fallback });
  }

  private show(match: TokenMatch): string {
    const { rewrite, check } = this.propose(match);
    // Where there are no custom properties, to name one would be advice that cannot be followed.
    const name = check === 'on-the-web' ? `the token ${match.token.id}` : showToken(match.token);
    return rewrite?.text ?? `${match.negated ? 'the negative of ' : ''}${name}`;
  }

  private suggest(matches: readonly TokenMatch[]): NonNullable<Finding['suggestions']> {
    return matches
      .slice(0, MAX_SUGGESTED)
      .flatMap((match) => this.rewrite(match) ?? [])
      .map(({ text, fix }) => ({ desc: `Use ${text}.`, fix }));
  }
}

function whyUndecided(ranked: readonly Token[]): string {
  const [only, ...others] = ranked;
  return only?.surface && others.length === 0
    ? `That token is named for ${only.surface === 'text' ? 'text' : `${only.surface}s`}, so use it only if it is meant here.`
    : 'Use the one that is meant, or decide for all such cases with "prefer".';
}
