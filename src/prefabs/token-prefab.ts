import type { DataRecord } from '../data/records.js';
import { splitPointer, toPointer } from '../tokens/names/paths.js';
import type { SourceLocation } from '../tokens/token.js';

/** A list of keys, a dotted id or a pointer. */
export type TokenPathInput = string | readonly string[];

export interface PrefabMetadata {
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly extensions?: DataRecord;
  readonly author?: string;
  readonly deprecation?: { readonly supersededBy?: string };
}

/** A token as it stands in a DTIF document. */
export interface TokenDefinition<Value> {
  readonly $type: string;
  readonly $value: Value;
  readonly [member: `$${string}`]: unknown;
}

/** A token on its own, with its place. */
export interface TokenSnapshot<Value> extends PrefabMetadata {
  /** Its pointer. */
  readonly id: string;
  readonly path: readonly string[];
  readonly type: string;
  readonly value: Value;
  readonly source: Pick<SourceLocation, 'line' | 'column'> & { readonly uri: string };
}

/** A token that is written in code. It never changes: every method gives a new one. */
export abstract class TokenPrefab<Value> {
  readonly path: readonly string[];
  readonly value: Value;
  readonly metadata: PrefabMetadata = {};

  protected constructor(
    readonly type: string,
    path: TokenPathInput,
    value: Value,
  ) {
    this.path = frozenCopy(toPath(path));
    this.value = frozenCopy(value);
    Object.freeze(this.metadata);
    Object.freeze(this);
  }

  withDescription(description: string | undefined): this {
    return this.withMetadata({ description: trimmed(description) });
  }

  withTags(tags: Iterable<string>): this {
    const unique = [...new Set(Array.from(tags, trimmed))].filter((tag) => tag !== undefined);
    return this.withMetadata({ tags: unique.length > 0 ? unique.sort() : undefined });
  }

  addTags(...tags: string[]): this {
    return this.withTags([...(this.metadata.tags ?? []), ...tags]);
  }

  withExtensions(extensions: DataRecord | undefined): this {
    return this.withMetadata({ extensions });
  }

  mergeExtensions(extensions: DataRecord): this {
    return this.withExtensions({ ...this.metadata.extensions, ...extensions });
  }

  withAuthor(author: string | undefined): this {
    return this.withMetadata({ author: trimmed(author) });
  }

  withDeprecation(deprecation: { readonly supersededBy?: TokenPathInput } | undefined): this {
    const replacement = deprecation?.supersededBy;
    const supersededBy = replacement === undefined ? undefined : toPointer(toPath(replacement));
    return this.withMetadata({ deprecation: deprecation && { supersededBy } });
  }

  toJSON(): TokenDefinition<Value> {
    const { description, tags, extensions, author, deprecation } = this.metadata;
    return plainCopy({
      $type: this.type,
      $value: this.value,
      $description: description,
      $extensions: extensions,
      $deprecated:
        deprecation &&
        (deprecation.supersededBy ? { $replacement: deprecation.supersededBy } : true),
      $author: author,
      $tags: tags,
    });
  }

  toSnapshot({
    sourceUri = 'memory:prefab',
  }: { sourceUri?: string | URL } = {}): TokenSnapshot<Value> {
    const { path, type, value, metadata } = this;
    return plainCopy({
      id: toPointer(path),
      path,
      type,
      value,
      ...metadata,
      source: { uri: String(sourceUri), line: 1, column: 1 },
    });
  }

  protected withValue(value: Value): this {
    return this.copy({ value: frozenCopy(value) });
  }

  private withMetadata(changes: PrefabMetadata): this {
    return this.copy({ metadata: frozenCopy({ ...this.metadata, ...changes }) });
  }

  private copy(changes: object): this {
    const blank = Object.create(Object.getPrototypeOf(this) as object) as this;
    Object.freeze(Object.assign(blank, this, changes));
    return blank;
  }
}

/** Text without the space around it; nothing if that is all there is. */
export function trimmed(text: string | undefined): string | undefined {
  const inner = text?.trim();
  return inner === '' ? undefined : inner;
}

export function finite(amount: number, subject: string): number {
  if (Number.isFinite(amount)) return amount;
  throw new TypeError(`${subject} must be a finite number, not ${String(amount)}.`);
}

export function clampShare(amount: number, subject: string): number {
  return Math.min(1, Math.max(0, finite(amount, subject)));
}

function toPath(input: TokenPathInput): string[] {
  const keys =
    typeof input !== 'string'
      ? input
      : /^#?\//.test(input)
        ? splitPointer(input)
        : input.split('.');
  const path = keys.map((key) => key.trim());
  if (path.length > 0 && path.every((key) => key !== '' && !key.startsWith('$'))) return path;
  throw new TypeError(
    `A token's path needs keys that are not empty and do not start with $, unlike ${JSON.stringify(input)}.`,
  );
}

/** Members that are undefined are dropped. */
function plainCopy<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

function frozenCopy<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data), (_, member: unknown) => Object.freeze(member)) as Data;
}
