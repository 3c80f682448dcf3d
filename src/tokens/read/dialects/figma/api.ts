import { groupBy } from '../../../../data/group-by.js';
import { isList, isRecord, memberOf, type DataRecord } from '../../../../data/records.js';
import { toId } from '../../../names/paths.js';
import { inTheme, type Definition, type Reading, type TokenDocument } from '../../definition.js';
import { Collections } from './collections.js';
import { refineFigmaVariables } from './variable.js';

const TYPES: Readonly<Record<string, string>> = {
  COLOR: 'color',
  FLOAT: 'number',
  STRING: 'string',
  BOOLEAN: 'boolean',
};

const DELETED = 'is deleted in Figma. Point it at another variable.';

/** The variables in a response of Figma's API, or in a plugin's export of one collection. */
function findVariables(data: unknown): { keys: string[]; variable: DataRecord }[] {
  const keys = isRecord(memberOf(data, 'meta')) ? ['meta', 'variables'] : ['variables'];
  const variables = keys.reduce(memberOf, data);
  if (!isRecord(variables) && !isList(variables)) return [];
  return Object.entries(variables).flatMap(([key, variable]) =>
    isRecord(variable) && isRecord(variable.valuesByMode)
      ? [{ keys: [...keys, key], variable }]
      : [],
  );
}

export function isFigmaApi(data: unknown): boolean {
  return findVariables(data).length > 0;
}

export function readFigmaApi(document: TokenDocument): Reading {
  const entries = findVariables(document.data);
  const variables = entries.map(({ variable }) => variable);
  const collections = new Collections(document.data);
  const paths = pathsOf(variables, collections);
  const ids = new Map(variables.map((variable) => [variable.id, toId(paths.get(variable) ?? [])]));

  const toValue = (value: unknown): unknown => {
    if (!isRecord(value)) return value;
    if (value.type === 'VARIABLE_ALIAS') return `{${ids.get(value.id) ?? String(value.id)}}`;
    return { colorSpace: 'srgb', components: [value.r, value.g, value.b], alpha: value.a };
  };

  const definitions = entries.flatMap(({ keys, variable }) => {
    const isDeleted = variable.deletedButReferenced === true;
    const shared = {
      document,
      keys: [...keys, 'name'],
      path: paths.get(variable) ?? [],
      type: TYPES[String(variable.resolvedType ?? variable.type)],
      private: collections.isHidden(variable),
      description: typeof variable.description === 'string' ? variable.description : undefined,
      extensions: {
        'com.figma.scopes': variable.scopes,
        'com.figma.codeSyntax': variable.codeSyntax,
      },
      ...(isDeleted && { hidden: true, caveat: DELETED }),
    };
    const own = collections.modesOf(variable).map(({ id, theme }, index): Definition => ({
      ...shared,
      value: toValue(memberOf(variable.valuesByMode, id)),
      when: index === 0 ? undefined : inTheme(theme),
    }));
    const overrides = collections.overridesOf(variable).map(({ value, when }): Definition => ({
      ...shared,
      value: toValue(value),
      when,
      overrides: true,
    }));
    return [...own, ...overrides];
  });
  return {
    definitions: refineFigmaVariables(definitions),
    themeChoices: [
      ...variables.map((variable) => collections.modesOf(variable).map(({ theme }) => theme)),
      ...collections.extensionChoices(),
    ],
  };
}

/** Of the variables with one name, the one that is most meant for use keeps it. The others go below their collection's. */
function pathsOf(
  variables: readonly DataRecord[],
  collections: Collections,
): Map<DataRecord, string[]> {
  const paths = new Map<DataRecord, string[]>();
  for (const [name, namesakes] of groupBy(variables, (variable) => String(variable.name))) {
    const aliased = JSON.stringify(namesakes.map(({ valuesByMode }) => valuesByMode));
    const rank = (variable: DataRecord): number =>
      [
        aliased.includes(JSON.stringify(String(variable.id))),
        collections.isHidden(variable),
        variable.remote === true,
        variable.deletedButReferenced === true,
      ].lastIndexOf(true);
    const [first, ...others] = namesakes.toReversed().sort((a, b) => rank(a) - rank(b));

    const taken = new Set<string>();
    for (const variable of others) {
      const own = collections.nameOf(variable);
      const isApart = variable.deletedButReferenced === true || taken.has(own);
      taken.add(own);
      paths.set(variable, [isApart ? `${own} ${String(variable.id)}` : own, ...name.split('/')]);
    }
    if (first) paths.set(first, name.split('/'));
  }
  return paths;
}
