import { groupBy } from '../data/group-by.js';
import { distance, measure, withoutSign, type Distance, type Measure } from '../values/measure.js';
import type { RootFontSize } from '../values/quantity.js';
import type { Role } from '../values/roles.js';
import type { Token } from './token.js';

/** A token that has a value, or has it with the other sign. */
export interface TokenMatch {
  readonly token: Token;
  readonly negated: boolean;
}

export interface NearToken extends TokenMatch {
  readonly distance: Distance;
}

/** A token of an index, which need not be built until its value is met. */
export interface IndexMember {
  /** The value that it is found by. */
  readonly css: string | null;
  readonly token: () => Token;
}

interface Entry extends Pick<IndexMember, 'token'> {
  readonly value: Measure;
}

/** More than any message or query shows, so that a caller can filter and still have enough. */
const NEAREST_KEPT = 200;

/** The tokens of one role, by value. */
export class ValueIndex {
  declare readonly tokens: readonly Token[];
  private list: readonly Token[] | undefined;
  private entriesByKey: ReadonlyMap<string, readonly Entry[]> | undefined;
  private readonly measures = new Map<string, Measure | undefined>();
  private readonly rankings = new Map<string, readonly NearToken[]>();

  static {
    Object.defineProperty(this.prototype, 'tokens', {
      get(this: ValueIndex) {
        return (this.list ??= this.members.map(({ token }) => token()));
      },
    });
  }

  /** @internal */
  constructor(
    private readonly role: Role,
    private readonly members: readonly IndexMember[],
    private readonly rootFontSize: RootFontSize,
    private readonly known: () => Iterable<readonly [string, Measure]> = () => [],
    /** @internal The value that a token is found by. */
    readonly cssOf: (token: Token) => string | null = ({ css }) => css,
  ) {}

  /** @internal */
  static of(
    role: Role,
    tokens: readonly Token[],
    rootFontSize: RootFontSize,
    cssOf: ValueIndex['cssOf'] = ({ css }) => css,
  ): ValueIndex {
    const members = tokens.map((token) => ({
      get css() {
        return cssOf(token);
      },
      token: () => token,
    }));
    return new ValueIndex(role, members, rootFontSize, undefined, cssOf);
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.members.length === 0;
  }

  /** Most runs meet values of only a few roles. */
  private get byKey(): ReadonlyMap<string, readonly Entry[]> {
    if (!this.entriesByKey) {
      for (const [css, value] of this.known()) this.measures.set(css, value);
      const entries = this.members.flatMap(({ css, token }) => {
        const value = css === null ? undefined : this.measure(css);
        return value ? [{ token, value }] : [];
      });
      this.entriesByKey = groupBy(entries, ({ value }) => value.key);
    }
    return this.entriesByKey;
  }

  measure(css: string): Measure | undefined {
    if (!this.measures.has(css)) this.measures.set(css, measure(this.role, css, this.rootFontSize));
    return this.measures.get(css);
  }

  /** The tokens equal to a value and, for a negative one, those equal to its opposite. */
  equalTo(css: string): TokenMatch[] {
    return this.readings(css).flatMap(({ value, negated }) =>
      (this.byKey.get(value.key) ?? []).map(({ token }) => ({ token: token(), negated })),
    );
  }

  /** The closest tokens that are neither private nor deprecated, closest first. */
  nearest(css: string): readonly NearToken[] {
    const key = this.measure(css)?.key ?? '';
    let ranking = this.rankings.get(key);
    if (!ranking) {
      ranking = this.rank(css);
      this.rankings.set(key, ranking);
    }
    return ranking;
  }

  private rank(css: string): NearToken[] {
    const groups: { entries: readonly Entry[]; negated: boolean; gap: Distance }[] = [];
    for (const { value, negated } of this.readings(css)) {
      for (const [key, entries] of this.byKey) {
        const gap = entries[0] && distance(value, entries[0].value);
        if (!gap || key === '0' || (negated && key.startsWith('-'))) continue;
        groups.push({ entries, negated, gap });
      }
    }

    const near: NearToken[] = [];
    for (const { entries, negated, gap } of groups.sort((a, b) => a.gap.score - b.gap.score)) {
      if (near.length >= NEAREST_KEPT) break;
      for (const token of entries.map((entry) => entry.token())) {
        if (!token.private && !token.deprecated) near.push({ token, negated, distance: gap });
      }
    }
    return near.slice(0, NEAREST_KEPT);
  }

  private readings(css: string): { value: Measure; negated: boolean }[] {
    const value = this.measure(css);
    const opposite = value && withoutSign(value);
    return [
      ...(value ? [{ value, negated: false }] : []),
      ...(opposite ? [{ value: opposite, negated: true }] : []),
    ];
  }
}
