import type { TokenSet } from '../tokens/token-set.js';
import type { Decision, Question } from './habits.js';

/** The recorded answers that hold whatever a token's value is, and those that keep a literal. */
export class Answers {
  private byKey: ReadonlyMap<string, Decision> | undefined;

  constructor(
    private readonly tokens: TokenSet,
    private readonly decisions: readonly Decision[],
  ) {}

  get isEmpty(): boolean {
    return this.all.size === 0;
  }

  to(question: Question): Decision | undefined {
    return this.isEmpty ? undefined : this.all.get(this.keyOf(question));
  }

  /** The same for all spellings of a value. */
  keyOf({ category, value, property, state, scheme, dark }: Question): string {
    const index = this.tokens.index(category);
    const keys = [value, dark].map((text) => text && (index.measure(text)?.key ?? text));
    return [category, property, state, scheme, ...keys].join('\n');
  }

  private get all(): ReadonlyMap<string, Decision> {
    return (this.byKey ??= new Map(
      this.decisions
        .filter(({ always, keep }) => always === true || keep === true)
        .map((decision) => [this.keyOf(decision), decision]),
    ));
  }
}
