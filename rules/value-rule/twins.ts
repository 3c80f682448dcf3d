import {
  paintsOtherThing,
  rank,
  type Finding,
  type Fix,
  type Question,
  type Token,
  type Twin,
} from '../../src/engine/rule-api.js';
import { adviceFor, describeAdvice, suggestColors } from './advice.js';
import { hasClassAt, isWithinReach } from './equal.js';
import { plain, type Offers } from './offers.js';
import { MAX_NAMED } from './wording.js';

const OTHER_SWITCH =
  'The token is not known to turn dark by the same selector or query, so check before you use it.';
const OTHER_JOB = 'The token is named for something else, so use it only if it is meant here.';
const HAS_RIVAL =
  'Another style sets this property with no dark twin, and would show in the dark once this one is gone.';

/** A light colour and its dark twin, where the tokens have a theme for each. */
export class Pair {
  private constructor(
    private readonly offers: Offers,
    readonly twin: Twin,
    private readonly darkTheme: string,
  ) {}

  static at(offers: Offers): Pair | undefined {
    const { twin } = offers.subject.part;
    const dark = twin && offers.isColor ? offers.context.meaning.themes.of('dark') : undefined;
    if (!twin || dark === undefined || dark === offers.theme) return undefined;
    const token = twin.members && offers.context.tokens.byMembers(twin.members);
    const css = token ? offers.cssOf(token, dark) : twin.css;
    return css === '' ? undefined : new Pair(offers, { ...twin, css }, dark);
  }

  get question(): Question | undefined {
    const { question } = this.offers;
    return question && { ...question, dark: this.twin.value };
  }

  get text(): string {
    return `${this.offers.literal} and ${this.twin.text}`;
  }

  /** An edit of the light one, with the twin taken away. */
  readonly withFix = (fix: Fix): readonly Fix[] => [
    fix,
    ...this.twin.removals.map((range) => ({ range, text: '' })),
  ];

  /** Why the twin has to stay, even if people have chosen the token. */
  get obstacle(): string | undefined {
    return this.twin.rival === 'literal' ? HAS_RIVAL : undefined;
  }

  /** The one finding for both. Nothing if the light one is better off as a token of its own. */
  judge(hasEqual: boolean): Finding | undefined {
    const { offers, twin, darkTheme } = this;
    const { part } = offers.subject;
    const { winner, ranked: equal } = rank(this.equalTokens(), offers.use, offers.context.meaning);
    const alike = adviceFor(offers, [
      { css: part.text, theme: offers.theme },
      { css: twin.css, theme: darkTheme },
    ]);
    const fitting = alike.filter((token) => this.turnsDark(token));
    const candidates = [...new Set([...equal, ...fitting])].slice(0, MAX_NAMED);
    if (candidates.length === 0 && hasEqual) return undefined;

    const { range } = part;
    const choice = offers.choiceOf(this.question, { candidates, darkCss: twin.css });
    const { rewrite, reason } = winner ? offers.propose(plain(winner), 'twin') : {};
    const objection = winner && (reason ?? this.objectionTo(winner));
    if (rewrite && objection === undefined) {
      const message = `Use ${rewrite.text} instead of ${this.text}.`;
      return { range, choice, message, fix: this.withFix(rewrite.fix), grounds: 'twin' };
    }

    const advice = describeAdvice(candidates, offers) ?? 'Add a token that has both.';
    return {
      range,
      choice,
      message: [`${this.text} are one colour in two themes.`, advice, objection ?? []]
        .flat()
        .join(' '),
      suggestions: suggestColors(candidates, offers, { darkCss: twin.css, withFix: this.withFix }),
    };
  }

  private equalTokens(): Token[] {
    const { subject, context, theme } = this.offers;
    const equalIn = (name: string, css: string): Token[] =>
      context.tokens
        .indexIn(name, subject.role)
        .equalTo(css)
        .map(({ token }) => token);
    const inDark = equalIn(this.darkTheme, this.twin.css);
    const both = equalIn(theme, subject.part.text).filter(
      (token) => inDark.includes(token) && !token.private && !token.deprecated && !token.isBuiltIn,
    );
    const classes = both.filter((token) => hasClassAt(token, subject));
    return classes.length > 0 || subject.palette
      ? classes
      : both.filter((token) => isWithinReach(token, subject));
  }

  private turnsDark(token: Token): boolean {
    return this.offers.cssOf(token) !== this.offers.cssOf(token, this.darkTheme);
  }

  private objectionTo(token: Token): string | undefined {
    const { context, use } = this.offers;
    if (paintsOtherThing(context.meaning.of(token), use)) return OTHER_JOB;
    const own = context.tokens.switchOf(token, this.darkTheme);
    if (this.turnsDark(token) && (own === undefined || own !== this.twin.switch))
      return OTHER_SWITCH;
    return this.twin.rival && HAS_RIVAL;
  }
}
