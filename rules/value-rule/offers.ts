import {
  axisAt,
  familyOf,
  generalRole,
  isCategory,
  soleQuantity,
  type Choice,
  type Proposal,
  type Question,
  type Rewrite,
  type RuleContext,
  type Token,
  type TokenMatch,
  type Use,
  type Grounds,
} from '../../src/engine/rule-api.js';
import type { Literal } from './literal.js';
import { showToken, showValue } from './wording.js';

/** What a finding knows of the answers that it could have. */
interface Outlook extends Partial<Pick<Choice, 'isOpen' | 'isAnswered' | 'darkCss'>> {
  readonly candidates: readonly Token[];
  readonly equal?: readonly Token[];
}

/** How each token would be written in place of one literal. */
export class Offers {
  /** The literal, as a message shows it. */
  readonly literal: string;
  /** The theme in which it is compared. */
  readonly theme: string;
  private readonly proposals = new Map<string, Proposal>();
  private knownUse: Use | undefined;

  constructor(
    readonly subject: Literal,
    readonly context: RuleContext,
  ) {
    this.literal = subject.palette?.className ?? showValue(subject.part.text);
    this.theme = context.meaning.themes.at(subject.part);
  }

  get use(): Use {
    const { declaration, part, role } = this.subject;
    return (this.knownUse ??= {
      role,
      surface: part.surface,
      property: declaration.property,
      axis: axisAt(declaration.property, declaration.value, part.range[0] - declaration.range[0]),
      place: this.context.placeOf(declaration),
    });
  }

  get isColor(): boolean {
    return generalRole(this.subject.role) === 'colors';
  }

  propose({ token, negated }: TokenMatch, grounds?: Grounds): Proposal {
    const key = `${String(negated)} ${grounds ?? ''} ${token.id}`;
    let proposal = this.proposals.get(key);
    if (!proposal) {
      const { declaration, part } = this.subject;
      const { references } = token;
      const policy = this.context.optionsOf('design-token/fallback') as
        { mode: string } | undefined;
      const fallback = policy?.mode === 'require' ? (token.css ?? undefined) : undefined;
      proposal = declaration.propose(part, { references, negated, fallback, grounds });
      this.proposals.set(key, proposal);
    }
    return proposal;
  }

  /** The edit, whether it is a fix or only a suggestion. */
  rewrite(match: TokenMatch): Rewrite | undefined {
    return this.propose(match).rewrite;
  }

  /** A member that is out of scope is a line away, and a plain value can be written out anywhere. */
  isWorthNaming(match: TokenMatch): boolean {
    const { anonymous, references } = match.token;
    return anonymous || references.js?.script !== undefined || this.rewrite(match) !== undefined;
  }

  show(match: TokenMatch): string {
    const { rewrite, check } = this.propose(match);
    // Where there are no custom properties, to name one would be advice that cannot be followed.
    const name =
      check === 'on-the-web' || check === 'has-variables'
        ? `the token ${match.token.id}`
        : showToken(check === 'in-scope' ? { ...match.token, variable: null } : match.token);
    return rewrite?.text ?? `${match.negated ? 'the negative of ' : ''}${name}`;
  }

  cssOf(token: Token, theme = this.theme): string {
    return this.context.tokens.indexIn(theme, this.subject.role).cssOf(token) ?? '';
  }

  /** A sum, such as a step of Tailwind's scale, is shown as its result. */
  showValueOf(token: Token): string {
    const css = this.cssOf(token);
    const value =
      css.startsWith('calc(') && this.context.tokens.index(this.subject.role).measure(css);
    const result = value ? soleQuantity(value) : undefined;
    return result ? `${String(result.amount)}${result.unit}` : showValue(css);
  }

  /** What one answer for this literal would be about. Nothing for a whole such as a gradient. */
  get question(): Question | undefined {
    const { role, part, declaration, palette } = this.subject;
    if (!isCategory(role)) return undefined;
    return {
      category: role,
      value: palette?.key ?? (role === 'spacing' ? part.text.replace(/^-/, '') : part.text),
      property: familyOf(declaration.property),
      state: this.isColor ? [...this.use.place.states].sort()[0] : undefined,
      scheme: this.isColor && part.scheme === 'dark' ? 'dark' : undefined,
    };
  }

  choiceOf(question: Question | undefined, outlook: Outlook): Choice | undefined {
    if (!question) return undefined;
    const { tokens, meaning } = this.context;
    const { category, value } = question;
    const { candidates, equal = [], isOpen = false } = outlook;
    const { file } = this.use.place;
    return {
      ...question,
      ...outlook,
      key: meaning.answers.keyOf(question),
      valueKey: tokens.index(category).measure(value)?.key ?? value,
      css: this.subject.palette ? this.subject.part.text : value,
      candidates: candidates.map(({ id }) => id),
      equal: equal.map(({ id }) => id),
      isOpen,
      unreached: file.isApart ? file.package : undefined,
    };
  }
}

export const plain = (token: Token): TokenMatch => ({ token, negated: false });
