import { groupBy } from '../../data/group-by.js';
import { measure } from '../../values/measure.js';
import type { RootFontSize } from '../../values/quantity.js';
import type { TokenReferences } from '../../values/references.js';
import { locationOf } from '../read/definition.js';
import type { DefinitionTable } from '../resolve/definition-table.js';
import { warningAt, type ShowLocation } from '../resolve/problems.js';
import type { Resolved, Resolver } from '../resolve/resolver.js';
import { roleOfType } from '../resolve/value-key.js';
import type { TokenProblem } from '../token.js';
import type { GeneratedNames } from './generated-names.js';
import { variableOf, type NamingOptions, type VariableLanguage } from './naming.js';

const LANGUAGES: readonly VariableLanguage[] = ['css', 'scss', 'less'];

export interface NameCheck {
  readonly table: DefinitionTable;
  readonly names: ReadonlyMap<string, TokenReferences>;
  readonly naming: NamingOptions;
  /** For the default theme. */
  readonly resolver: Resolver;
  readonly rootFontSize: RootFontSize;
  readonly show: ShowLocation;
}

export interface SoundNames {
  readonly names: ReadonlyMap<string, TokenReferences>;
  /** What is wrong with each variable that was left out of them. */
  readonly faults: ReadonlyMap<string, 'shared' | 'stale'>;
  readonly problems: readonly TokenProblem[];
  readonly warnings: readonly string[];
}

/**
 * Finds the names that do not stand for their token's value on the page, and leaves them out: one that two tokens
 * share, and one to which the generated stylesheet gives another value.
 */
export function findSoundNames(check: NameCheck): SoundNames {
  const names = new Map(check.names);
  const problems = new Map<string, TokenProblem>();
  const warnings: string[] = [];
  const faults = new Map<string, 'shared' | 'stale'>();
  const resolved = (id: string): Resolved | undefined => {
    const result = check.resolver.resolve(id);
    return result?.ok ? result : undefined;
  };

  for (const language of LANGUAGES) {
    const withhold = (id: string): void => {
      names.set(id, { ...names.get(id), [language]: undefined });
    };
    const owners = groupBy(
      check.names.keys(),
      (id) => variableOf(check.names.get(id), language) ?? '',
    );
    owners.delete('');
    const naming = check.naming[language];
    const generated = naming ? naming.generated : undefined;
    const stale: string[] = [];

    for (const [variable, ids] of owners) {
      const [first = '', ...others] = ids;
      const rival = others.find((id) => resolved(id) && resolved(id)?.css !== resolved(first)?.css);
      if (rival !== undefined) {
        ids.forEach(withhold);
        faults.set(variable, 'shared');
        const problem = collision(variable, first, rival, check);
        if (problem && !problems.has(rival)) problems.set(rival, problem);
      } else if (generated && isStale(variable, resolved(first), generated, check.rootFontSize)) {
        withhold(first);
        faults.set(variable, 'stale');
        stale.push(variable);
      }
    }
    if (stale.length > 0) warnings.push(staleWarning(stale, language));
  }
  return { names, faults, problems: [...problems.values()], warnings };
}

function collision(
  variable: string,
  first: string,
  second: string,
  check: NameCheck,
): TokenProblem | undefined {
  const [earlier, later] = [check.table.all(first)[0], check.table.all(second)[0]];
  if (!earlier || !later) return undefined;
  const places = `${first} (${check.show(locationOf(earlier))}) and ${second} (${check.show(locationOf(later))})`;
  const message = `Tokens ${places} differ but are both named ${variable}, so no fix writes it. Rename one.`;
  return { ...warningAt(later, message), severity: 'error' };
}

function isStale(
  variable: string,
  token: Resolved | undefined,
  generated: GeneratedNames,
  rootFontSize: RootFontSize,
): boolean {
  if (token?.css === undefined) return false;
  const role = roleOfType(token.type);
  const keyOf = (css: string): string | undefined => measure(role, css, rootFontSize)?.key;
  const own = keyOf(token.css);
  const written = generated.valuesOf(variable).map(keyOf);
  return (
    own !== undefined &&
    written.length > 0 &&
    !written.includes(undefined) &&
    !written.includes(own)
  );
}

function staleWarning(variables: readonly string[], language: VariableLanguage): string {
  const [first = ''] = variables;
  const more = variables.length > 1 ? ` and ${String(variables.length - 1)} more` : '';
  return `In references.${language}.from, the values of ${first}${more} differ from the tokens, so no fix writes them. Build the stylesheet again.`;
}
