import { familyOf } from '../tokens/resolve/type-families.js';
import { valueKey } from '../tokens/resolve/value-key.js';
import type { Token } from '../tokens/token.js';
import { nameOfVariant, type TokenVersion } from './token-version.js';

/** How a token differs with one combination of themes on. */
export interface Difference {
  readonly themes: readonly string[];
  readonly before: Token | undefined;
  readonly after: Token | undefined;
  /** `themes` if nothing could rely on the earlier value; nothing if only the type differs. */
  readonly field: 'value' | 'themes' | undefined;
  readonly changesType: boolean;
}

/** Tells whether tokens of two versions mean the same, in every theme. */
export class Comparison {
  readonly addedThemes: readonly string[];
  readonly removedThemes: readonly string[];
  private readonly isOneDialect: boolean;
  private readonly known = new Map<string, Difference[]>();

  constructor(
    readonly previous: TokenVersion,
    readonly next: TokenVersion,
  ) {
    this.addedThemes = next.themesMissingFrom(previous);
    this.removedThemes = previous.themesMissingFrom(next);
    this.isOneDialect = dialectsOf(previous) === dialectsOf(next);
  }

  /** The next token of the same name. A stylesheet has no paths, so across dialects variables count too. */
  counterpartOf({ id, variable }: Token): Token | undefined {
    const { previous, next, isOneDialect } = this;
    if (isOneDialect || variable === null || next.tokens.has(id)) return next.tokens.get(id);
    const other = next.model.byVariable(variable)?.id;
    return other === undefined || previous.tokens.has(other) ? undefined : next.tokens.get(other);
  }

  /** From the smallest combination of themes to the largest. */
  differences(previousId: string, nextId: string): readonly Difference[] {
    const key = `${previousId}\0${nextId}`;
    let differences = this.known.get(key);
    if (!differences) {
      const variants = [...this.previous.variantsOf(previousId), ...this.next.variantsOf(nextId)];
      differences = [...new Map(variants.map((themes) => [nameOfVariant(themes), themes])).values()]
        .sort((first, second) => first.length - second.length)
        .flatMap((themes) => this.differenceIn(themes, previousId, nextId) ?? []);
      this.known.set(key, differences);
    }
    return differences;
  }

  differenceIn(
    themes: readonly string[],
    previousId: string,
    nextId: string,
  ): Difference | undefined {
    const [before, after] = [
      this.previous.tokenIn(themes, previousId),
      this.next.tokenIn(themes, nextId),
    ];
    const isEqual = before && after ? this.haveEqualValues(before, after) : before === after;
    const changesType = Boolean(before && after && this.differInType(before, after, isEqual));
    if (isEqual && !changesType) return undefined;

    const isGain = !before || themes.some((theme) => this.addedThemes.includes(theme));
    return {
      themes,
      before,
      after,
      changesType,
      field: isEqual ? undefined : isGain ? 'themes' : 'value',
    };
  }

  /** Text that two tokens share if their values are equal in all the themes that both versions have. */
  contentOf(version: TokenVersion, { id, type }: Token): string {
    const keyIn = (themes: readonly string[]): string => this.keyOf(version.tokenIn(themes, id));
    const isShared = (theme: string): boolean =>
      this.previous.themes.includes(theme) && this.next.themes.includes(theme);
    const base = keyIn([]);
    const others = version
      .variantsOf(id)
      .filter((themes) => themes.every(isShared))
      .flatMap((themes) => {
        const key = keyIn(themes);
        const isImplied =
          key === base || (themes.length > 1 && themes.some((theme) => keyIn([theme]) === key));
        return isImplied ? [] : `${nameOfVariant(themes)}\0${key}`;
      });
    return [familyOf(type ?? ''), base, ...others.sort()].join('\0');
  }

  keyOf(token: Pick<Token, 'type' | 'css' | 'value'> | undefined): string {
    return token ? valueKey(token, this.next.model.remSize) : '';
  }

  /** A value is read by its type, so either token's type may be the one that shows them equal. */
  private haveEqualValues(before: Token, after: Token): boolean {
    const isPlain =
      before.css !== null && !/^(?:typography|strokeStyle|border)$/.test(after.type ?? '');
    if (isPlain && before.css === after.css) return true;
    return [...new Set([before.type, after.type])].some(
      (type) =>
        this.keyOf({ type, css: before.css, value: before.value }) ===
        this.keyOf({ type, css: after.css, value: after.value }),
    );
  }

  /** Dialects name their types differently, and an inferred type is only a reading of the value. */
  private differInType(before: Token, after: Token, haveEqualValues: boolean): boolean {
    if (before.type === after.type) return false;
    if (this.isOneDialect && declaresType(this.previous, before) && declaresType(this.next, after))
      return true;
    return !haveEqualValues && familyOf(before.type ?? '') !== familyOf(after.type ?? '');
  }
}

function dialectsOf({ model }: TokenVersion): string {
  const names = new Set(model.contents.dialects.values());
  names.delete('resolver');
  return [...names].sort().join();
}

function declaresType(version: TokenVersion, { id, aliasOf }: Token): boolean {
  if (version.model.table.all(id).some(({ type }) => type !== undefined)) return true;
  const target = aliasOf === undefined ? undefined : version.tokenIn([], aliasOf);
  return target !== undefined && declaresType(version, target);
}
