import type { Binding } from '../../parsers/styles/outline.js';
import { contains } from '../../text/range.js';
import type { StyleModule } from '../surroundings.js';

/** One stylesheet, and the others that are compiled along with it. */
export interface Compilation {
  readonly sheet: StyleModule;
  readonly companions: readonly StyleModule[];
}

/** Whether a parameter, a loop or a local hides a variable at an offset of the stylesheet. */
export function isShadowed(
  name: string,
  offset: number,
  { sheet, companions }: Compilation,
): boolean {
  const { bindings, callers, language, loads } = sheet.outline;
  if (bindings.get(name)?.some(({ scope }) => scope && contains(scope, offset))) return true;

  const hasLocal = ({ outline }: StyleModule): boolean =>
    outline.bindings.get(name)?.some(({ kind }) => kind === 'local') ?? false;
  // A Less mixin hands the variables that it sets to the block that calls it.
  if (language === 'less' && callers.some((scope) => contains(scope, offset)))
    if ([sheet, ...companions].some(hasLocal)) return true;

  // An `@import` inside a block sees the variables of that block, and sets its own there.
  const importsInBlock = ({ outline }: StyleModule): boolean =>
    outline.loads.some(({ rule, scope }) => rule === 'import' && scope);
  return (
    companions.some((module) => importsInBlock(module) && hasLocal(module)) ||
    loads.some(
      ({ scope, source }) => scope && contains(scope, offset) && !sheet.targets.has(source),
    )
  );
}

/** The module that gives a variable another value than `home` defines it with, if one does. */
export function findRebinder(
  name: string,
  isHome: (module: StyleModule) => boolean,
  { sheet, companions }: Compilation,
): StyleModule | undefined {
  const all = [sheet, ...companions];
  // A `@forward` may have put a prefix before the name.
  const hasPrefixes = all.some(({ outline }) => outline.loads.some(({ prefix }) => prefix));
  const meansIt = (other: string): boolean =>
    other === name || (hasPrefixes && other.endsWith(name.slice(1)));

  return all.find((module) => {
    const { loads, bindings } = module.outline;
    if (loads.some(({ configured }) => configured.some(meansIt))) return true;

    const names = hasPrefixes ? [...bindings.keys()].filter(meansIt) : [name];
    const isRebinding = ({ kind }: Binding): boolean => {
      if (kind === 'local' || kind === 'parameter') return false;
      if (kind === 'member') return true;
      return isHome(module) ? kind === 'assignment' : sharesGlobals(module, all);
    };
    return names.some((other) => bindings.get(other)?.some(isRebinding));
  });
}

/** A module that is only ever loaded with `@use`, and loads with a namespace, keeps its globals to itself. */
function sharesGlobals(module: StyleModule, all: readonly StyleModule[]): boolean {
  const imports = ({ outline, targets }: StyleModule): boolean =>
    outline.loads.some(
      ({ rule, source }) => rule === 'import' && targets.get(source)?.file === module.file,
    );
  return (
    module.outline.loads.some(({ rule, namespace }) => rule === 'import' || namespace === '*') ||
    all.some(imports)
  );
}
