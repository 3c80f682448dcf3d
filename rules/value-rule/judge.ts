import {
  parseColor,
  isBlackOrWhite,
  nearTokens,
  rank,
  rankNear,
  ROLE_NOUNS,
  type Distance,
  type Finding,
  type NearToken,
  type NearTolerance,
  type Ranking,
  type Rewrite,
  type RuleContext,
  type Token,
  type TokenMatch,
} from '../../src/engine/rule-api.js';
import { adviceFor, describeAdvice, suggestColors, type Suggestions } from './advice.js';
import { findAnswered } from './answered.js';
import { findOpaque, hasClassAt, isWithinReach } from './equal.js';
import type { Literal } from './literal.js';
import { Offers, plain } from './offers.js';
import type { Outcome } from './tell.js';
import { Pair } from './twins.js';
import { showToken, listChoices, MAX_NAMED, MAX_SUGGESTED, withArticle } from './wording.js';

/** A message leaves out tokens that are this many times as far off as the nearest. */
const FAR_BEHIND = 3;

/** Works out the finding for one literal. */
export class Judge {
  private readonly offers: Offers;

  constructor(
    private readonly subject: Literal,
    private readonly context: RuleContext,
  ) {
    this.offers = new Offers(subject, context);
  }

  /** The finding that an answer or a dark twin calls for. */
  settled(matches: readonly TokenMatch[]): Outcome | undefined {
    const finding = this.answerOrPair(matches);
    return finding === null ? 'The habits record a decision to keep it.' : finding;
  }

  /** `null` if people keep the literal. */
  private answerOrPair(matches: readonly TokenMatch[]): Finding | null | undefined {
    const { offers, context } = this;
    const pair = Pair.at(offers);
    if (!pair && context.meaning.answers.isEmpty) return undefined;

    const answered = pair && findAnswered(pair.question, offers, pair);
    const ofPair = answered === undefined ? pair?.judge(matches.length > 0) : answered;
    if (pair && ofPair !== undefined) {
      context.cover(pair.twin.range);
      return ofPair;
    }
    const { question } = offers;
    const own = findAnswered(question, offers);
    // A literal that equals a token is asked about once, for all states.
    return own === undefined && question?.state !== undefined && this.servingAmong(matches)
      ? findAnswered({ ...question, state: undefined }, offers)
      : own;
  }

  /** The finding for a literal that equals tokens; nothing if none of them may serve here. */
  equalTo(matches: readonly TokenMatch[]): Finding | undefined {
    const reading = this.servingAmong(matches);
    const best = reading?.ranked[0];
    if (!best) return undefined;

    const { offers } = this;
    const { negated, winner, ranked, misplaced } = reading;
    const { range } = this.subject.part;
    const toMatch = (token: Token): TokenMatch => ({ token, negated });
    const { rewrite, reason, keepsAlpha } = offers.propose(toMatch(best));
    const question = offers.question && { ...offers.question, state: undefined };
    if (winner && rewrite && reason === undefined)
      return {
        range: rewrite.isClass ? rewrite.fix.range : range,
        choice: offers.choiceOf(question, { candidates: ranked, equal: ranked }),
        message: `Use ${rewrite.text} instead of ${offers.literal}.`,
        fix: rewrite.fix,
      };

    const fitting = ranked.filter((token) => !this.context.meaning.isMiscast(token, offers.use));
    const isMiscast = fitting.length === 0 && rewrite && !winner;
    // That a token is equal with an alpha put on it, or is another component's, may be chance.
    const isChance =
      isMiscast === true || keepsAlpha === true || !this.context.meaning.isAtHome(best, offers.use);
    const better = (isChance && offers.isColor ? adviceFor(offers) : [])
      .slice(0, 1)
      .filter((token) => !ranked.includes(token));
    const names = listChoices(winner || fitting.length === 0 ? [best] : fitting, (token) =>
      offers.show(toMatch(token)),
    );
    const advice = isMiscast ? this.whyMiscast(best, better) : (reason ?? whyUndecided(fitting));

    // A decision also answers the doubt about a themed token's name.
    const equal = ranked.filter((token) => {
      const { rewrite: edit, check = 'named-for-this' } = offers.propose(toMatch(token));
      return edit && check === 'named-for-this';
    });
    const candidates = [...new Set([...better, ...equal, ...ranked])];
    return {
      range,
      choice: offers.choiceOf(question, { candidates, equal, isOpen: equal.length > 0 }),
      message: `${offers.literal} equals ${names}. ${advice}`,
      suggestions: [
        ...suggestColors(better, offers),
        ...this.suggest([...ranked, ...misplaced].map(toMatch)),
      ].slice(0, MAX_SUGGESTED),
    };
  }

  /** The finding for a literal that no token here equals. Those among `matches` are for elsewhere. */
  offSystem(matches: readonly TokenMatch[]): Finding {
    const { offers } = this;
    const { part, role, palette } = this.subject;
    const elsewhere = this.choose(matches, false).misplaced;
    const groups = offers.isColor && !this.context.nearTolerance ? [] : this.nearGroups();
    const { candidates, advice, suggestions } = offers.isColor
      ? this.byMeaning()
      : this.byDistance(groups);

    const [start, remedy] = palette
      ? ["is from Tailwind's default palette", 'Use a colour of the theme, or add one for it.']
      : [
          `is not ${withArticle(ROLE_NOUNS[role])} token${elsewhere.length > 0 ? ' for this place' : ''}`,
          'Use one, or add one for it.',
        ];
    const last = elsewhere.filter((token) => !candidates.includes(token));
    const fix = palette ? undefined : this.nearFix(groups)?.fix;
    return {
      range: part.range,
      grade: fix || candidates.length > 0 ? undefined : 'unnamed',
      choice: offers.choiceOf(offers.question, { candidates }),
      message: `${offers.literal} ${start}. ${advice ?? this.tintOfToken() ?? remedy}`,
      fix,
      suggestions: [...suggestions, ...this.suggest(last.map(plain))].slice(0, MAX_SUGGESTED),
    };
  }

  /** A tint is mostly a copy of a token, made by hand. Black and white are no one's. */
  private tintOfToken(): string | undefined {
    const { subject, context, offers } = this;
    const { text } = subject.part;
    if (subject.palette || isBlackOrWhite(text)) return undefined;
    const opaque = findOpaque(text, subject, context).filter(({ token }) =>
      isWithinReach(token, subject),
    );
    const token = this.choose(opaque, false).ranked.find((item) =>
      offers.isWorthNaming(plain(item)),
    );
    const percent = Math.round((parseColor(text)?.alpha ?? 1) * 100);
    return (
      token &&
      `It is ${showToken(token)} at ${String(percent)}%. Derive it from that, or add a token for it.`
    );
  }

  private byMeaning(): Advice {
    const candidates = adviceFor(this.offers);
    return {
      candidates,
      advice: describeAdvice(candidates, this.offers),
      suggestions: suggestColors(candidates, this.offers),
    };
  }

  private byDistance(groups: readonly (readonly NearToken[])[]): Advice {
    const { offers } = this;
    const offered = groups.flatMap((group) => group.slice(0, 1));
    const limit = (offered[0]?.distance.score ?? 0) * FAR_BEHIND;
    const described = offered
      .filter(({ distance }) => distance.score <= limit)
      .map(
        (near) =>
          `${offers.show(near)} (${offers.showValueOf(near.token)}, ${near.distance.label})`,
      );
    return {
      candidates: offered.map(({ token }) => token),
      advice: described.length > 0 ? `Nearest: ${described.join(', ')}.` : undefined,
      suggestions: this.suggest(offered),
    };
  }

  private servingAmong(
    matches: readonly TokenMatch[],
  ): (Ranking & { readonly negated: boolean }) | undefined {
    return [false, true]
      .map((negated) => ({ negated, ...this.choose(matches, negated) }))
      .find(({ ranked }) => ranked.length > 0);
  }

  /** Only tokens that can be written here compete, if any of those that serve here can. */
  private choose(matches: readonly TokenMatch[], negated: boolean): Ranking {
    const usable = matches
      .filter(
        (match) => match.negated === negated && !match.token.private && !match.token.deprecated,
      )
      .map(({ token }) => token);
    if (usable.length === 0) return { ranked: [], misplaced: [] };

    const { offers } = this;
    const { meaning } = this.context;
    const all = rank(usable, offers.use, meaning);
    const unwritable = all.ranked.filter((token) => !offers.rewrite({ token, negated }));
    if (unwritable.length === 0 || unwritable.length === all.ranked.length) return all;
    return rank(
      usable.filter((token) => !unwritable.includes(token)),
      offers.use,
      meaning,
    );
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
    const { rewrite, reason } = this.offers.propose({ token: winner, negated: closest.negated });
    return reason === undefined ? rewrite : undefined;
  }

  private isWithin({ score, unit }: Distance, tolerance: NearTolerance): boolean {
    if (unit === 'ΔE') return score <= tolerance.deltaE;
    if (unit === 'px' || unit === 'ms') return score <= tolerance[unit];
    // A z-index or a weight that is nearly right is as wrong as any other.
    const isContinuous = this.subject.role === 'opacity' || this.subject.role === 'lineHeights';
    return unit === '' && isContinuous && score <= tolerance.number;
  }

  private whyMiscast(token: Token, better: readonly Token[]): string {
    const { paint = 'text' } = this.context.meaning.of(token);
    const start = `That token is named for ${paint === 'text' ? paint : `${paint}s`}`;
    const advice = describeAdvice(better, this.offers);
    return advice ? `${start}. ${advice}` : `${start}, so use it only if it is meant here.`;
  }

  /** The near tokens of the closest values. In a class, those that have one are enough. */
  private nearGroups(): NearToken[][] {
    const { meaning, nearTolerance } = this.context;
    const { use, theme } = this.offers;
    const all = nearTokens(this.subject.part.text, use, meaning, theme);
    const keeping = (holds: (near: NearToken) => boolean): NearToken[][] => {
      const groups: NearToken[][] = [];
      for (const group of all) {
        if (groups.length === MAX_NAMED) break;
        const ranked = group.some(holds) ? rankNear(group, use, meaning).filter(holds) : [];
        // A message names one token for a value; only a fix has to know its rivals.
        const isWorth = (near: NearToken): boolean => this.offers.isWorthNaming(near);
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

  private suggest(matches: readonly TokenMatch[]): Suggestions {
    return matches
      .slice(0, MAX_SUGGESTED)
      .flatMap((match) => this.offers.rewrite(match) ?? [])
      .map(({ text, fix }) => ({ desc: `Use ${text}.`, fix }));
  }
}

interface Advice {
  readonly candidates: readonly Token[];
  /** A sentence for the message, if there is a token to name. */
  readonly advice: string | undefined;
  readonly suggestions: Suggestions;
}

function whyUndecided(candidates: readonly Token[]): string {
  const advice = candidates.length > 1 ? 'Use the one that is meant' : 'Use it if it is meant here';
  return `${advice}, or decide for all such cases with --review.`;
}
