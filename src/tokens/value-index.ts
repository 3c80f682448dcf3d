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

interface Entry {
  readonly token: Token;
  readonly value: Measure;
}

/** More than any message or query shows, so that a caller can filter and still have enough. */
const NEAREST_KEPT = 200;

/** The tokens of one role, by value. */
export class ValueIndex {
  private entriesByKey: ReadonlyMap<string, readonly Entry[]> | undefined;
  private readonly measures: Map<string, Measure | undefined>;
  private readonly rankings = new Map<string, readonly NearToken[]>();

  /** @internal */
  constructor(
    private readonly role: Role,
    readonly tokens: readonly Token[],
    private readonly rootFontSize: RootFontSize,
    known: Iterable<readonly [string, Measure]> = [],
    /** @internal The value that a token is found by. */
    readonly cssOf: (token: Token) => string | null = ({ css }) => css,
  ) {
    this.measures = new Map(known);
  }

  /** Most runs meet values of only a few roles. */
  private get byKey(): ReadonlyMap<string, readonly Entry[]> {
    this.entriesByKey ??= groupBy(
      this.tokens.flatMap((token) => {
        const css = this.cssOf(token);
        const value = css === null ? undefined : this.measure(css);
        return value ? [{ token, value }] : [];
      }),
      ({ value }) => value.key,
    );
    return this.entriesByKey;
  }

  measure(css: string): Measure | undefined {
    if (!this.measures.has(css)) this.measures.set(css, measure(this.role, css, this.rootFontSize));
    return this.measures.get(css);
  }

  /** The tokens equal to a value and, for a negative one, those equal to its opposite. */
  equalTo(css: string): TokenMatch[] {
    return this.readings(css).flatMap(({ value, negated }) =>
      (this.byKey.get(value.key) ?? []).map(({ token }) => ({ token, negated })),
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
    const near: NearToken[] = [];
    for (const { value, negated } of this.readings(css)) {
      for (const [key, entries] of this.byKey) {
        const gap = entries[0] && distance(value, entries[0].value);
        if (!gap || key === '0' || (negated && key.startsWith('-'))) continue;
        for (const { token } of entries) {
          if (!token.private && !token.deprecated) near.push({ token, negated, distance: gap });
        }
      }
    }
    return near
      .sort((first, second) => first.distance.score - second.distance.score)
      .slice(0, NEAREST_KEPT);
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
