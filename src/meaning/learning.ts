import { splitWords } from '../text/words.js';
import type { Token } from '../tokens/token.js';
import { rolesOf } from '../values/properties.js';
import { generalRole, isCategory, type Category } from '../values/roles.js';
import { familyOf, type Habit } from './habits.js';
import { GENERAL_SPREAD, type Meaning } from './meaning.js';
import { isNamedIn, type Place } from './place.js';

/** One place where code names a token. */
export interface Sighting {
  readonly token: Token;
  /** Nothing where a script reads it outside a style. */
  readonly property: string | undefined;
  /** Whether it is an argument of a function other than `calc()` and its kin, as in `hsl()`. */
  readonly isArgument: boolean;
  /** Whether the value adds or subtracts. That makes room for a token's owner, and borrows nothing. */
  readonly isInSum?: boolean;
  /** The colour function that has it as its channels. */
  readonly notation?: string;
  readonly place: Place;
}

interface Tally {
  readonly files: Set<string>;
  readonly strangers: Set<string>;
  readonly roles: Map<string, Set<string>>;
  readonly properties: Map<string, Set<string>>;
  readonly packages: Set<string>;
  notation?: string;
}

/** Counts the uses of tokens. */
export class Learner {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly meaning: Meaning) {}

  add(sighting: Sighting): void {
    const { token, property, place } = sighting;
    const { path } = place.file;
    const tally: Tally = this.tallies.get(token.id) ?? {
      files: new Set(),
      strangers: new Set(),
      roles: new Map<string, Set<string>>(),
      properties: new Map<string, Set<string>>(),
      packages: new Set(),
    };
    this.tallies.set(token.id, tally);
    const note = (counts: Map<string, Set<string>>, key: string | undefined): void => {
      if (key !== undefined) counts.set(key, (counts.get(key) ?? new Set<string>()).add(path));
    };

    tally.files.add(path);
    if (token.type === 'string' || token.references.channels) tally.notation ??= sighting.notation;
    tally.packages.add(place.file.package);
    const role = roleOf(sighting);
    const isBorrowed =
      role !== undefined &&
      role !== 'other' &&
      !sighting.isInSum &&
      !isNamedIn(this.meaning.of(token).subjects, place);
    if (isBorrowed) tally.strangers.add(partOf(path));
    note(tally.properties, property && familyOf(property));
    note(tally.roles, role);
  }

  habits(): Map<string, Habit> {
    const sizes = (counts: Map<string, Set<string>>): Record<string, number> =>
      Object.fromEntries(
        [...counts.keys()].sort().map((key) => [key, coarse(counts.get(key)?.size ?? 0)]),
      );
    return new Map(
      Array.from(
        this.tallies,
        ([id, { files, strangers, roles, properties, packages, notation }]) => [
          id,
          {
            files: coarse(files.size),
            spread: Math.min(strangers.size, GENERAL_SPREAD),
            roles: sizes(roles),
            properties: sizes(properties),
            packages: [...packages].sort(),
            ...(notation && { notation }),
          },
        ],
      ),
    );
  }
}

/** One more use seldom changes a power of two. */
function coarse(count: number): number {
  return count === 0 ? 0 : 2 ** Math.floor(Math.log2(count));
}

/** Files of one folder are related if their names start alike. */
function partOf(path: string): string {
  const end = path.lastIndexOf('/') + 1;
  return path.slice(0, end) + (splitWords(path.slice(end))[0] ?? '');
}

/** A variable says nothing of what its value is for. */
function roleOf({ token, property, isArgument }: Sighting): Category | 'other' | undefined {
  const roles = rolesOf(property ?? '--');
  if (roles.untyped) return undefined;
  if (token.type !== 'dimension' && token.type !== 'number')
    return token.category ? generalRole(token.category) : undefined;
  if (isArgument)
    return (
      (token.type === 'dimension' && roles.blur === 'blurs' ? roles.blur : undefined) ?? 'other'
    );

  // Offsets follow the sizes of other things as often as they do the scale.
  if (familyOf(property ?? '') === 'inset') return undefined;
  const role = token.type === 'dimension' ? roles.length : roles.number;
  return role && isCategory(role) ? role : 'other';
}
