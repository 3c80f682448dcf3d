import type { Load } from '../../parsers/styles/loads.js';
import type { ScopedLoad } from '../../parsers/styles/outline.js';
import { contains } from '../../text/range.js';
import type { StyleModule } from '../surroundings.js';

/** A variable that a module defines, as other code gets to see it. */
export interface Member {
  readonly module: StyleModule;
  /** The module that holds it when the code runs. An `@import` makes a copy for the importer. */
  readonly holder: StyleModule;
  /** Its name out here, with the prefixes of the `@forward` rules on the way. */
  readonly alias: string;
}

/** A member, and the load of a stylesheet that brings it in. */
export interface Access extends Member {
  readonly load: ScopedLoad;
}

const membersByModule = new WeakMap<StyleModule, Map<string, readonly Member[]>>();

/** Every definition of a variable that comes along when a module is loaded. */
function membersOf(module: StyleModule, name: string): readonly Member[] {
  const known = membersByModule.get(module) ?? new Map<string, readonly Member[]>();
  membersByModule.set(module, known);
  const found = known.get(name);
  if (found) return found;

  // Modules that load each other do not compile, but must not hang the run.
  known.set(name, []);
  const { bindings, loads } = module.outline;
  const isDefined = bindings.get(name)?.some(({ kind }) => kind === 'definition');
  const members = [
    ...loads
      .filter(({ rule, scope }) => (rule === 'forward' || rule === 'import') && !scope)
      .flatMap((load) => broughtBy(load, module, name)),
    ...(isDefined ? [{ module, holder: module, alias: name }] : []),
  ];
  const distinct = [
    ...new Map(
      members.map((member) => [
        [member.alias, member.module.file, member.holder.file].join(),
        member,
      ]),
    ).values(),
  ];
  known.set(name, distinct);
  return distinct;
}

function broughtBy(load: Load, from: StyleModule, name: string): Member[] {
  const target = from.targets.get(load.source);
  const isPrivate = /^\$-/.test(name) && load.rule !== 'import';
  if (!target || isPrivate || load.rule === 'load-css') return [];
  return membersOf(target, name)
    .map((member) => ({
      ...member,
      holder: load.rule === 'import' && member.holder === target ? from : member.holder,
      alias: load.prefix ? `$${load.prefix}${member.alias.slice(1)}` : member.alias,
    }))
    .filter(({ alias }) => (load.show?.includes(alias) ?? true) && !load.hide?.includes(alias));
}

/** The ways in which a stylesheet's own loads bring in variables that are defined under a name. */
export function accessesTo(name: string, sheet: StyleModule): Access[] {
  return sheet.outline.loads
    .filter(({ rule }) => rule !== 'forward')
    .flatMap((load) => broughtBy(load, sheet, name).map((member) => ({ ...member, load })));
}

export function holdsAt({ end, scope }: ScopedLoad, offset: number): boolean {
  return end <= offset && (!scope || contains(scope, offset));
}

/** The namespace that code has to write; nothing if the members are global. */
export function namespaceOf({ namespace }: Load): string | undefined {
  return namespace === '*' ? undefined : namespace;
}

/** Whether an `@import` that could not be followed comes along with a load. It may set anything. */
export function hidesImport(load: Load, from: StyleModule, seen = new Set<StyleModule>()): boolean {
  const target = from.targets.get(load.source);
  if (load.rule !== 'import') return false;
  if (!target || seen.has(target)) return !target;
  seen.add(target);
  return target.outline.loads.some((inner) => hidesImport(inner, target, seen));
}
