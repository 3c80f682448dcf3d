import {
  membersOfLibraryClass,
  membersOfLibraryKey,
  membersOfVariable,
  type TokenReferences,
} from '../../values/references.js';
import { membersOfKey, THEME_MEMBER } from '../../values/tailwind.js';
import type { Token } from '../token.js';

/** Finds a token by the members that name it: those of an object, a key or a class. */
export class MemberIndex {
  private readonly tokens: ReadonlyMap<string, Token>;

  constructor(tokens: readonly Token[]) {
    this.tokens = new Map(
      tokens.flatMap((token) =>
        membersOf(token.references).map((members) => [keyOf(members), token] as const),
      ),
    );
  }

  find(members: readonly string[]): Token | undefined {
    return this.tokens.get(keyOf(members));
  }
}

function membersOf({ css, js, tailwind, library }: TokenReferences): (readonly string[])[] {
  const { name = '', keys = {}, classes = [] } = library ?? {};
  return [
    ...(css === undefined ? [] : [membersOfVariable(css)]),
    ...(js ? [js.members] : []),
    ...(tailwind ? [membersOfKey(tailwind)] : []),
    ...Object.entries(keys).flatMap(([scale, own]) =>
      own.map((key) => membersOfLibraryKey(name, scale, key)),
    ),
    ...classes.map(membersOfLibraryClass),
  ];
}

/** A class has no path, and its scale and key are enough. */
function keyOf(members: readonly string[]): string {
  return (members[0] === THEME_MEMBER ? members.slice(0, 3) : members).join('\n');
}
