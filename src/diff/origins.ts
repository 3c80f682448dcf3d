import { sortedJson } from '../tokens/resolve/value-key.js';
import type { Comparison, Difference } from './comparison.js';
import { nameOfVariant } from './token-version.js';

/** Traces a difference back along references, to the tokens that were really edited. */
export class Origins {
  private readonly known = new Map<string, readonly string[]>();

  /** `successors` gives the next id of each token that is public in both versions. */
  constructor(
    private readonly comparison: Comparison,
    private readonly successors: ReadonlyMap<string, string>,
    private readonly renamedIds: ReadonlySet<string>,
  ) {}

  /** The earlier ids of the public tokens that a difference starts at. That may be the token itself. */
  of(id: string, difference: Difference): readonly string[] {
    const key = `${id}\0${nameOfVariant(difference.themes)}`;
    let origins = this.known.get(key);
    if (!origins) {
      const upstream = (this.renamedIds.has(id) ? [] : this.inheritedFrom(difference)).flatMap(
        ([other, inner]) => this.of(other, inner),
      );
      origins = upstream.length > 0 || !this.successors.has(id) ? [...new Set(upstream)] : [id];
      this.known.set(key, origins);
    }
    return origins;
  }

  /** The changed tokens that it refers to, if its own definition is as it was. */
  inheritedFrom(difference: Difference): [id: string, Difference][] {
    const changed = (difference.before?.dependencies ?? []).flatMap(
      (id): [string, Difference][] => {
        const inner = this.comparison.differenceIn(difference.themes, id, this.successorOf(id));
        return inner ? [[id, inner]] : [];
      },
    );
    return changed.length > 0 && this.keepsDefinition(difference) ? changed : [];
  }

  keepsAlias({ before, after }: Difference): boolean {
    return (
      (before?.aliasOf === undefined ? undefined : this.successorOf(before.aliasOf)) ===
      after?.aliasOf
    );
  }

  private keepsDefinition(difference: Difference): boolean {
    const { themes, before, after } = difference;
    if (!before || !after || !this.keepsAlias(difference)) return false;
    if (after.aliasOf !== undefined) return true;

    const { previous, next } = this.comparison;
    const [earlier, later] = [
      previous.model
        .view(themes)
        .resolver.withStandIns(before.id, (id) => `{${this.successorOf(id)}}`),
      next.model.view(themes).resolver.withStandIns(after.id, (id) => `{${id}}`),
    ];
    return sortedJson(earlier ?? before.raw) === sortedJson(later ?? after.raw);
  }

  private successorOf(id: string): string {
    return this.successors.get(id) ?? id;
  }
}
