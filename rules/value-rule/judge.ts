import {
  axisAt,
  familyOf,
  isCategory,
  nearTokens,
  rank,
  rankNear,
  ROLE_NOUNS,
  type Distance,
  type Finding,
  type NearToken,
  type NearTolerance,
  type Proposal,
  type Ranking,
  type Rewrite,
  type RuleContext,
  type Token,
  type TokenMatch,
  type Use,
  soleQuantity,
} from '../../src/engine/rule-api.js';
import { hasClassAt, isWithinReach } from './equal.js';
import type { Literal } from './literal.js';
import {
  listChoices,
  MAX_NAMED,
  MAX_SUGGESTED,
  showToken,
  showValue,
  withArticle,
} from './wording.js';

/** A message leaves out tokens that are this many times as far off as the nearest. */
const FAR_BEHIND = 3;

/** Works out the finding for one literal. */
export class Judge {
  private readonly literal: string;
  private readonly proposals = new Map<string, Proposal>();
  private knownUse: Use | undefined;

  constructor(
    private readonly subject: Literal,
    private readonly context: RuleContext,
  ) {
    this.literal = showValue(subject.part.text);
  }

  /** The finding for a literal that equals tokens; nothing if none of them may serve here. */
  equalTo(matches: readonly TokenMatch[]): Finding | undefined {
    const readings = [false, true].map((negated) => ({
      negated,
      ...this.choose(matches, negated),
    }));
    const reading = readings.find(({ ranked }) => ranked.length > 0);
    const best = reading?.ranked[0];
    if (!best) return undefined;

    const { negated, winner, ranked, misplaced } = reading;
    const { range } = this.subject.part;
    const toMatch = (token: Token): TokenMatch => ({ token, negated });
    const { rewrite, reason } = this.propose(toMatch(best));
    const isFixed = winner && rewrite && reason === undefined;
    const choice = this.choiceAmong(ranked.map(toMatch), !isFixed);
    if (isFixed)
      return {
        range,
        choice,
        message: `Use ${rewrite.text} instead of ${this.literal}.`,
        fix: rewrite.fix,
      };

    const fitting = ranked.filter((token) => !this.context.meaning.isMiscast(token, this.use));
    const names = listChoices(winner || fitting.length === 0 ? [best] : fitting, (token) =>
      this.show(toMatch(token)),
    );
    const advice =
      fitting.length === 0 && rewrite && !winner
        ? this.whyMiscast(best)
        : (reason ?? whyUndecided(fitting));
    const suggestions = this.suggest([...ranked, ...misplaced].map(toMatch));
    return { range, choice, message: `${this.literal} equals ${names}. ${advice}`, suggestions };
  }

  /** The finding for a literal that no token here equals. Those among `matches` are for elsewhere. */
  offSystem(matches: readonly TokenMatch[]): Finding {
    const { part, role } = this.subject;
    const groups = this.nearGroups();
    const offered = groups.flatMap((group) => group.slice(0, 1));
    const elsewhere = this.choose(matches, false).misplaced.map((token) => ({
      token,
      negated: false,
    }));

    const limit = (offered[0]?.distance.score ?? 0) * FAR_BEHIND;
    const described = offered
      .filter(({ distance }) => distance.score <= limit)
      .map((near) => `${this.show(near)} (${this.valueOf(near.token)}, ${near.distance.label})`);
    const start = `${this.literal} is not ${withArticle(ROLE_NOUNS[role])} token${elsewhere.length > 0 ? ' for this place' : ''}.`;
    return {
      range: part.range,
      message: `${start} ${described.length > 0 ? `Nearest: ${described.join(', ')}.` : 'Use one, or add one for it.'}`,
      fix: this.nearFix(groups)?.fix,
      suggestions: this.suggest([...offered, ...elsewhere]),
    };
  }

  /** A sum, such as a step of Tailwind's scale, is shown as its result. */
  private valueOf({ css }: Token): string {
    const value =
      css?.startsWith('calc(') && this.context.tokens.index(this.subject.role).measure(css);
    const result = value ? soleQuantity(value) : undefined;
    return result ? `${String(result.amount)}${result.unit}` : showValue(css ?? '');
  }

  private get use(): Use {
    const { declaration, part, role } = this.subject;
    return (this.knownUse ??= {
      role,
      surface: part.surface,
      property: declaration.property,
      axis: axisAt(declaration.property, declaration.value, part.range[0] - declaration.range[0]),
      place: this.context.placeOf(declaration),
    });
  }

  /** Only tokens that can be written here compete, if any of those that serve here can. */
  private choose(matches: readonly TokenMatch[], negated: boolean): Ranking {
    const usable = matches
      .filter(
        (match) => match.negated === negated && !match.token.private && !match.token.deprecated,
      )
      .map(({ token }) => token);
    if (usable.length === 0) return { ranked: [], misplaced: [] };

    const { meaning } = this.context;
    const all = rank(usable, this.use, meaning);
    const unwritable = all.ranked.filter((token) => !this.rewrite({ token, negated }));
    if (unwritable.length === 0 || unwritable.length === all.ranked.length) return all;
    return rank(
      usable.filter((token) => !unwritable.includes(token)),
      this.use,
      meaning,
    );
  }

  /** What `--review` asks about. A decision also answers the doubt about a themed token's name. */
  private choiceAmong(ranked: readonly TokenMatch[], isUnfixed: boolean): Finding['choice'] {
    const { role, part, declaration } = this.subject;
    const value = part.text.replace(/^-(?=[\d.])/, ranked[0]?.negated ? '' : '-');
    const candidates = ranked.filter((match) => {
      const { rewrite, check = 'named-for-this' } = this.propose(match);
      return rewrite && check === 'named-for-this';
    });
    if (!isCategory(role)) return undefined;
    return {
      category: role,
      value,
      valueKey: this.context.tokens.index(role).measure(value)?.key ?? value,
      property: familyOf(declaration.property),
      candidates: candidates.map(({ token }) => token.id),
      isOpen: isUnfixed && candidates.length > 0,
    };
  }

  /** Under `--fix-near`: the one nearest token, if it is near enough. */
  private nearFix([nearest = [], next = []]: readonly (readonly NearToken[])[]):
    Rewrite | undefined {
    const { nearTolerance } = this.context;
    const [closest] = nearest;
    if (!nearTolerance || !closest || !this.isWithin(closest.distance, nearTolerance))
      return undefined;

    const isHalfway = next[0]?.distance.score === closest.distance.score;
    const { winner } = this.choose(nearest, closest.negated);
    if (isHalfway || !winner) return undefined;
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

  private whyMiscast(token: Token): string {
    const { paint = 'text' } = this.context.meaning.of(token);
    return `That token is named for ${paint === 'text' ? paint : `${paint}s`}, so use it only if it is meant here.`;
  }

  /** The near tokens of the closest values. In a class, those that have one are enough. */
  private nearGroups(): NearToken[][] {
    const { meaning, nearTolerance } = this.context;
    const all = nearTokens(this.subject.part.text, this.use, meaning);
    const keeping = (holds: (near: NearToken) => boolean): NearToken[][] => {
      const groups: NearToken[][] = [];
      for (const group of all) {
        if (groups.length === MAX_NAMED) break;
        const ranked = group.some(holds) ? rankNear(group, this.use, meaning).filter(holds) : [];
        // A message names one token for a value; only a fix has to know its rivals.
        const isWorth = (near: NearToken): boolean => this.isWorthNaming(near);
        const kept = nearTolerance ? ranked.filter(isWorth) : [ranked.find(isWorth) ?? []].flat();
        if (kept.length > 0) groups.push(kept);
      }
      return groups;
    };
    const classes = keeping(({ token }) => hasClassAt(token, this.subject));
    return classes.length > 0
      ? classes
      : keeping(({ token }) => isWithinReach(token, this.subject));
  }

  /** A member that is out of scope is a line away, and a plain value can be written out anywhere. */
  private isWorthNaming(match: TokenMatch): boolean {
    const { anonymous, references } = match.token;
    return anonymous || references.js?.script !== undefined || this.rewrite(match) !== undefined;
  }

  /** The edit, whether it is a fix or only a suggestion. */
  private rewrite(match: TokenMatch): Rewrite | undefined {
    return this.propose(match).rewrite;
  }

  private propose({ token, negated }: TokenMatch): Proposal {
    const key = `${String(negated)} ${token.id}`;
    let proposal = this.proposals.get(key);
    if (!proposal) {
      const { declaration, part } = this.subject;
      const policy = this.context.optionsOf('design-token/fallback') as
        { mode: string } | undefined;
      const fallback = policy?.mode === 'require' ? (token.css ?? undefined) : undefined;
      proposal = declaration.propose(part, { references: token.references, negated, fallback });
      this.proposals.set(key, proposal);
    }
    return proposal;
  }

  private show(match: TokenMatch): string {
    const { rewrite, check } = this.propose(match);
    // Where there are no custom properties, to name one would be advice that cannot be followed.
    const name =
      check === 'on-the-web' || check === 'has-variables'
        ? `the token ${match.token.id}`
        : showToken(match.token);
    return rewrite?.text ?? `${match.negated ? 'the negative of ' : ''}${name}`;
  }

  private suggest(matches: readonly TokenMatch[]): NonNullable<Finding['suggestions']> {
    return matches
      .slice(0, MAX_SUGGESTED)
      .flatMap((match) => this.rewrite(match) ?? [])
      .map(({ text, fix }) => ({ desc: `Use ${text}.`, fix }));
  }
}

function whyUndecided(candidates: readonly Token[]): string {
  const advice = candidates.length > 1 ? 'Use the one that is meant' : 'Use it if it is meant here';
  return `${advice}, or decide for all such cases with --review.`;
}
