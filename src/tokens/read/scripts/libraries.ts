import type { ScriptMember } from '../../../values/references.js';
import type { Group, Member, Place, StaticValue } from './static-value.js';

/** What a library's functions make of the values in a project's script. */
export interface ScriptLibrary {
  readonly modules: RegExp;
  /** The result of one of its exports, if that is known. */
  readonly call?: (
    name: string,
    args: readonly StaticValue[],
    callee: string,
  ) => StaticValue | undefined;
  /** A theme that it has made, with what it adds to the members that are `own`. */
  readonly expand?: (theme: Group, own: Group, place: Place) => ExpandedTheme;
}

export interface ExpandedTheme {
  /** Each goes over those before it. */
  readonly parts: readonly ThemePart[];
  readonly calls?: readonly CalledMember[];
  /** As in a `ScriptSource`. */
  readonly paletteOf?: string;
}

/** Some of a theme's members, for one of its colour schemes or for the theme as it is. */
export interface ThemePart {
  readonly group: Group;
  readonly theme?: string;
  readonly isBuiltIn?: boolean;
}

/** A value that a function of the theme gives, as `theme.spacing(2)` does. */
export interface CalledMember extends Member {
  readonly path: readonly string[];
  readonly call: ScriptMember['call'];
}

/** These hold the styles of components, and settings. */
const NOT_TOKENS =
  /^(?:components|overrides|props|mixins|variants|styles|global|config|breakpoints|colorSchemes|cssVariables|unstable_\w+)$/;

export function tokenMembersOf(theme: Group): Group {
  const members = [...theme.members].filter(([key]) => !NOT_TOKENS.test(key));
  return { ...theme, members: new Map(members) };
}

/** The members of a theme that may be tokens, with those that its library adds. */
export function expandTheme(
  theme: Group,
  place: Place,
  libraries: readonly ScriptLibrary[],
): ExpandedTheme {
  const own = tokenMembersOf(theme);
  const maker = libraries.find(({ modules }) => modules.test(theme.madeBy ?? ''));
  return maker?.expand?.(theme, own, place) ?? { parts: [{ group: own }] };
}
