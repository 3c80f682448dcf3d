import type { Meaning } from '../meaning/meaning.js';
import type { FileContext } from '../meaning/place.js';
import type { Page } from '../parsers/node-stream.js';
import type { Grounds, ParsedDeclaration, ParsedNode } from '../parsers/nodes.js';
import type { Reference, Site } from '../parsers/site.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import type { Token } from '../tokens/token.js';
import type { ValuePart } from '../values/parts.js';
import type { Surroundings } from './surroundings.js';

/** All that is known of the file that is being fixed. */
export interface FileFacts extends Surroundings {
  readonly text: string;
  readonly tokens: LoadedTokens;
  readonly meaning: Meaning;
  readonly nodes: readonly ParsedNode[];
  readonly page?: Page;
  readonly context: FileContext;
}

/** One reference that is to take the place of one literal. */
export interface Attempt {
  readonly file: FileFacts;
  readonly declaration: ParsedDeclaration;
  readonly site: Site;
  readonly part: ValuePart;
  readonly kind: Reference['kind'];
  /** `--name`, `$name` or `@name`; empty for a member of an object. */
  readonly variable: string;
  /** Nothing if a plugin writes a name that is no token's. */
  readonly token: Token | undefined;
  readonly negated: boolean;
  readonly grounds?: Grounds;
}

/** One condition for a fix. */
export interface Check {
  readonly name: string;
  /** Whether a person may know better. The edit is then still offered as a suggestion. */
  readonly isDoubt?: boolean;
  /** The kinds of reference that it is about; by default all. */
  readonly kinds?: readonly Reference['kind'][];
  /** Why the attempt fails the condition, as sentences for a message; nothing if it passes. */
  readonly objection: (attempt: Attempt) => string | false | undefined;
}

/** A token, and all that its value is made of. */
export function ingredientsOf({ token, file: { tokens } }: Attempt): Token[] {
  const found = new Set(token ? [token] : []);
  for (const { dependencies } of found)
    for (const other of dependencies.flatMap((id) => tokens.get(id) ?? [])) found.add(other);
  return [...found];
}
