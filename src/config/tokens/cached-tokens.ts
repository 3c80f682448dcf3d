import type { Meaning } from '../../meaning/meaning.js';
import type { NameReading } from '../../meaning/names.js';
import type { SetSummary, TokenDigest, TokenFacts } from '../../tokens/digest.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { digestOf } from '../../tokens/make-digest.js';
import type { SourceContents } from '../../tokens/read/read-sources.js';
import {
  restoreContents,
  storeContents,
  type StoredContents,
  type StoredDefinition,
} from '../../tokens/read/stored-contents.js';
import { DefinitionTable } from '../../tokens/resolve/definition-table.js';
import { CATEGORIES, COMPOSITES, type Role } from '../../values/roles.js';
import type { CachedParts } from '../files/result-cache.js';

/** A file that tokens were read from. */
export interface SourceText {
  readonly file: string;
  readonly stamp: string | null;
  readonly text: () => string;
}

/** What one reading of the sources gave. */
export interface Reading {
  readonly sources: readonly SourceText[];
  /** What the readers have learnt from other files than these. */
  readonly circumstances: string;
}

interface Head extends Pick<Reading, 'circumstances'> {
  readonly stamps: readonly (readonly [file: string, stamp: string | null])[];
  readonly ids: readonly string[];
  readonly summary: SetSummary;
  readonly contents?: StoredContents;
}

interface TokenRecord extends TokenFacts {
  readonly reading?: NameReading;
  readonly definitions?: readonly StoredDefinition[];
}

const ROLES: readonly Role[] = [...CATEGORIES, ...COMPOSITES];

/** The parts of a cache are the head, the colours, each role's tokens, each text, and each token. */
const [HEAD, COLORS, FIRST_ROLE] = [0, 1, 2];
const FIRST_TEXT = FIRST_ROLE + ROLES.length;

/** `isWhole` tells that nothing but these texts has had a say in what was read. */
export function partsToCache(
  tokens: LoadedTokens,
  meaning: Meaning,
  { sources, circumstances }: Reading,
  isWhole: boolean,
): unknown[] {
  const digest = digestOf(tokens);
  const store = isWhole ? storeContents(tokens.contents, tokens.table) : undefined;
  const ids = [...tokens.table.ids()];
  const head: Head = {
    stamps: sources.map(({ file, stamp }) => [file, stamp]),
    circumstances,
    ids,
    summary: digest.summary,
    contents: store?.contents,
  };
  const recordOf = (id: string): TokenRecord => {
    const token = tokens.listed(id);
    const reading = token && meaning.nameOf(token);
    return { ...digest.of(id), reading, definitions: store?.definitionsOf(id) };
  };
  return [
    head,
    digest.colors(),
    ...ROLES.map((role) => digest.membersOf(role)),
    ...sources.map(({ text }) => text()),
    ...ids.map(recordOf),
  ];
}

/** What an earlier run has worked out from a set of tokens. */
export class CachedTokens implements Reading {
  readonly sources: readonly SourceText[];
  readonly circumstances: string;
  readonly digest: TokenDigest;
  private readonly head: Head;
  private readonly partsById = new Map<string, number>();

  constructor(private readonly parts: CachedParts) {
    const head = (this.head = parts.at(HEAD) as Head);
    this.circumstances = head.circumstances;
    this.sources = head.stamps.map(([file, stamp], index) => ({
      file,
      stamp,
      text: () => parts.at(FIRST_TEXT + index) as string,
    }));
    const firstToken = FIRST_TEXT + head.stamps.length;
    head.ids.forEach((id, index) => this.partsById.set(id, firstToken + index));

    this.digest = {
      summary: head.summary,
      of: (id) => this.recordOf(id),
      membersOf: (role) =>
        parts.at(FIRST_ROLE + ROLES.indexOf(role)) as ReturnType<TokenDigest['membersOf']>,
      colors: () => parts.at(COLORS) as ReturnType<TokenDigest['colors']>,
    };
  }

  /** Whether it can stand in for reading the sources. */
  get hasContents(): boolean {
    return this.head.contents !== undefined;
  }

  readingOf(id: string): NameReading | undefined {
    return this.recordOf(id)?.reading;
  }

  restore(): { contents: SourceContents; digest: TokenDigest } {
    const { contents, index } = restoreContents(
      {
        contents: this.head.contents as StoredContents,
        definitionsOf: (id) => this.recordOf(id)?.definitions ?? [],
      },
      this.partsById,
      new Map(this.sources.map(({ file, text }) => [file, text])),
    );
    return { contents, digest: { ...this.digest, table: new DefinitionTable(index) } };
  }

  /** The same parts, for files that have the same texts and these stamps. */
  restamped(stamps: Head['stamps']): unknown[] {
    return Array.from({ length: this.parts.length }, (_, index) =>
      index === HEAD ? { ...this.head, stamps } : this.parts.at(index),
    );
  }

  private recordOf(id: string): TokenRecord | undefined {
    const part = this.partsById.get(id);
    return part === undefined ? undefined : (this.parts.at(part) as TokenRecord);
  }
}
