import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../data/group-by.js';
import { didYouMean } from '../../text/spelling.js';
import { isKnownType } from '../../values/print/index.js';
import { toId } from '../names/paths.js';
import { locationOf, type Definition, type RepeatedKey } from '../read/definition.js';
import type { SourceLocation, TokenProblem } from '../token.js';
import type { DefinitionTable } from './definition-table.js';
import type { Resolver } from './resolver.js';

export type ShowLocation = (location: SourceLocation) => string;

export function warningAt(definition: Definition, message: string): TokenProblem {
  return { severity: 'warning', message, source: locationOf(definition) };
}

/**
 * The tokens that do not resolve. A fault is reported once, at the token that has it. Beyond the
 * default theme, a definition is tried only with the themes that it is for.
 */
export function findInvalidTokens(
  table: DefinitionTable,
  resolverFor: (themes: readonly string[]) => Resolver,
): TokenProblem[] {
  const faults = new Map<Definition, { reason: string; dependants: Set<string> }>();
  const caveats = new Map<string, TokenProblem>();

  for (const id of table.ids()) {
    for (const definition of table.all(id).filter(({ hidden }) => !hidden)) {
      const resolver = resolverFor(definition.when?.all ?? []);
      const result = resolver.resolve(id);
      const winnerOf = (other: string): Definition | undefined =>
        table.applying(other, resolver.themes).at(-1);

      if (result?.ok) {
        for (const target of result.dependencies) {
          const caveat = winnerOf(target)?.caveat;
          if (!caveat || caveats.has(target)) continue;
          caveats.set(
            target,
            warningAt(definition, `Token ${id} refers to {${target}}, which ${caveat}`),
          );
        }
      } else if (result) {
        const culprit = winnerOf(result.culprit) ?? definition;
        // A team cannot mend a library's token.
        if (culprit.isInherited && culprit.references?.library) continue;
        const fault = faults.get(culprit) ?? { reason: result.reason, dependants: new Set() };
        if (id !== result.culprit) fault.dependants.add(id);
        faults.set(culprit, fault);
      }
    }
  }

  // A set that several themes turn on has a definition in each, and still one fault.
  const places = groupBy(faults, ([definition, { reason }]) =>
    JSON.stringify([locationOf(definition), reason]),
  );
  const firsts = [...places.values()].flatMap((group) => group.slice(0, 1));
  const errors = firsts.map(([definition, { reason, dependants }]): TokenProblem => {
    const themes = definition.when?.all.join(' and ');
    const where = themes ? ` in the theme ${themes}` : '';
    const message = `Token ${toId(definition.path)} is invalid${where}: ${reason}${lostWithIt(dependants)}`;
    return { severity: 'error', message, source: locationOf(definition), isUnresolved: true };
  });
  return [...errors, ...caveats.values()];
}

function lostWithIt(dependants: ReadonlySet<string>): string {
  const [first] = dependants;
  if (first === undefined) return '';
  const more = dependants.size > 1 ? ` and ${String(dependants.size - 1)} more` : '';
  return ` Also left out, for depending on it: ${first}${more}.`;
}

/** Tokens that one layer defines twice with different values, and replacements that name nothing. */
export function findConflicts(table: DefinitionTable, show: ShowLocation): TokenProblem[] {
  const problems: TokenProblem[] = [];
  for (const id of table.ids()) {
    const definitions = table.all(id).filter(({ hidden }) => !hidden);

    definitions.forEach((later, index) => {
      const earlier = later.overrides
        ? undefined
        : definitions.slice(0, index).findLast((other) => collide(other, later));
      if (earlier) {
        const places = `${show(locationOf(earlier))} and ${show(locationOf(later))}`;
        const remedy = 'The later one counts. Remove one, or put one in a theme or a layer.';
        problems.push(warningAt(later, `Token ${id} has two values, at ${places}. ${remedy}`));
      }
    });

    const deprecated = definitions.find(({ deprecation }) => deprecation);
    const replacement = deprecated?.deprecation && deprecated.deprecation.replacement;
    if (replacement && table.find(replacement, deprecated.prefix) === undefined) {
      const hint = didYouMean(
        replacement,
        [...table.ids()].filter((other) => other !== id),
      );
      problems.push(
        warningAt(deprecated, `The replacement ${replacement} of ${id} names no token.${hint}`),
      );
    }
  }
  return problems;
}

function collide(first: Definition, second: Definition): boolean {
  return (
    first.layer === second.layer &&
    isDeepStrictEqual(first.when, second.when) &&
    !isDeepStrictEqual(first.value, second.value)
  );
}

export function repeatedKeyProblem(
  { name, earlier, later }: RepeatedKey,
  show: ShowLocation,
): TokenProblem {
  const message = `The key "${name}" stands twice, at ${show(earlier)} and ${show(later)}. The later one counts. Remove or rename one.`;
  return { severity: 'warning', message, source: later };
}

/** One warning for each type that no format defines; its tokens are kept. */
export function unknownTypeWarnings(
  definitions: readonly Definition[],
  show: ShowLocation,
): string[] {
  const firstByType = new Map<string, Definition>();
  for (const definition of definitions) {
    const { type, hidden } = definition;
    if (type && !hidden && !isKnownType(type) && !firstByType.has(type))
      firstByType.set(type, definition);
  }
  return [...firstByType].map(
    ([type, definition]) =>
      `${show(locationOf(definition))}: the type "${type}" of ${toId(definition.path)} is unknown. Such tokens are kept, but only "categories" can give them to a rule.`,
  );
}
