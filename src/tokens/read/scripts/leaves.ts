import type { ScriptMember, ScriptSource } from '../../../values/references.js';
import { expandTheme, tokenMembersOf, type ScriptLibrary } from './libraries.js';
import { themeKeysOf, themeNameOf, type Root } from './roots.js';
import type { Group, Member } from './static-value.js';

/** One value in an object of tokens, in one theme. */
export interface Leaf extends Member {
  readonly path: readonly string[];
  /** Nothing for the default theme. */
  readonly theme?: string;
  readonly source: ScriptSource;
  /** How many keys of the path come before one that chooses the theme. */
  readonly themeKeyAt?: number;
  /** Whether the library gives it, and not the module. */
  readonly isBuiltIn?: boolean;
  readonly call?: ScriptMember['call'];
}

type Position = Pick<Leaf, 'path' | 'theme' | 'themeKeyAt'>;

const LIMITS = { depth: 12, leaves: 50_000 };

/** Lists the values below a root. */
export function leavesOf(root: Root, file: string, libraries: readonly ScriptLibrary[]): Leaf[] {
  const { value } = root.member;
  const madeBy = value.kind === 'group' ? value.madeBy : undefined;
  const expanded =
    value.kind === 'group' && root.path.length === 0
      ? expandTheme(value, root.member.place, libraries)
      : undefined;
  const source: ScriptSource = {
    file,
    exports: root.exports,
    path: root.path,
    paletteOf: expanded?.paletteOf,
  };
  const leaves: Leaf[] = [];

  const visit = (member: Member & Pick<Leaf, 'isBuiltIn'>, position: Position): void => {
    if (position.path.length > LIMITS.depth || leaves.length > LIMITS.leaves) return;
    if (member.value.kind === 'group') visitGroup(member.value, position, member.isBuiltIn);
    else leaves.push({ ...member, ...position, source });
  };
  const visitGroup = (group: Group, position: Position, isBuiltIn?: boolean): void => {
    const themeKeys = position.themeKeyAt === undefined && !madeBy ? themeKeysOf(group) : [];
    for (const [key, member] of group.members) {
      const index = themeKeys.indexOf(key);
      const { path, theme } = position;
      if (index >= 0)
        visit(path.length === 0 ? withoutSettings(member) : member, {
          path,
          theme: index === 0 ? theme : themeNameOf(key),
          themeKeyAt: path.length,
        });
      else if (key === 'modes' && path.at(-1) === 'colors' && member.value.kind === 'group') {
        // Theme UI lays each of these over the colours.
        for (const [mode, colors] of member.value.members)
          visit(colors, { ...position, theme: mode });
      } else visit({ ...member, isBuiltIn }, { ...position, path: [...path, key] });
    }
  };

  if (!expanded) visit(root.member, { path: root.path, theme: root.theme });
  for (const { group, theme = root.theme, isBuiltIn } of expanded?.parts ?? [])
    visitGroup(group, { path: [], theme }, isBuiltIn);
  for (const member of expanded?.calls ?? []) leaves.push({ ...member, theme: root.theme, source });
  return leaves;
}

function withoutSettings(theme: Member): Member {
  return theme.value.kind === 'group' ? { ...theme, value: tokenMembersOf(theme.value) } : theme;
}
