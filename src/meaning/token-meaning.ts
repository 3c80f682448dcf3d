import type { Token } from '../tokens/token.js';
import type { Axis } from '../values/axes.js';
import type { Role, Surface } from '../values/roles.js';
import type { Habit } from './habits.js';
import type { NameReading } from './names.js';
import type { Place } from './place.js';

/** What a token is for. */
export interface TokenMeaning extends NameReading {
  readonly token: Token;
  /** The owner that its name tells, even if its use or the config has made it general. */
  readonly namedOwner: readonly string[];
  readonly ownerGround: 'config' | 'use' | 'name';
  /** The stems of its other words that a selector may have: `danger`, `small`, `dialog`. */
  readonly variants: readonly string[];
  readonly habit: Habit | undefined;
}

/** What a literal does, and where. */
export interface Use {
  readonly role: Role;
  readonly property: string;
  readonly surface?: Surface;
  readonly axis?: Axis;
  readonly place: Place;
}

/** What a colour paints in a property. */
export function paintOf({ property, surface }: Use): string | undefined {
  if (surface) return surface;
  if (/^(?:fill|stroke)$/.test(property)) return 'icon';
  return /shadow$|filter$/.test(property) ? 'shadow' : undefined;
}

/** Whether a colour that is named for one thing is painting another. Text and icons share theirs. */
export function paintsOtherThing({ paint }: NameReading, use: Use): boolean {
  const here = paintOf(use);
  const isInk = (kind: string | undefined): boolean => kind === 'text' || kind === 'icon';
  return paint !== undefined && paint !== here && !(isInk(paint) && isInk(here));
}
