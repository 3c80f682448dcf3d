import { isComposite, type Role } from '../values/roles.js';
import { publicTwinOf } from './names/distinct-paths.js';
import { toId } from './names/paths.js';
import type { DefinitionTable } from './resolve/definition-table.js';
import type { Theme } from './resolve/theme.js';
import type { Token } from './token.js';

/** The tokens that a literal in a role is held against. */
export function tokensForRole(role: Role, base: Theme, table: DefinitionTable): readonly Token[] {
  if (isComposite(role))
    return base.all().filter(({ type, category }) => type === role && !category);

  const serving = base
    .withBuiltIns()
    .filter(
      ({ categories, path, references }) =>
        categories.includes(role) &&
        !references.library?.isNeverOffered &&
        !table.has(toId(publicTwinOf(path) ?? [])),
    );
  // A built-in palette serves only a project that has no colours of its own.
  const hasOwnColors =
    role === 'colors' &&
    serving.some(({ isBuiltIn, references }) => !isBuiltIn && references.tailwind);
  return serving.filter(({ isBuiltIn, id }) => !(isBuiltIn && hasOwnColors && /\d$/.test(id)));
}
