import { isList, isRecord, memberOf, scalarText, type DataRecord } from '../../../data/records.js';
import { toId, wordsOf } from '../../names/paths.js';
import { inTheme, type Definition, type Reading, type TokenDocument } from '../definition.js';
import { refineFigmaVariable } from './figma-variable.js';

const TYPES: Readonly<Record<string, string>> = {
  COLOR: 'color',
  FLOAT: 'number',
  STRING: 'string',
  BOOLEAN: 'boolean',
};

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
  const variables = findVariables(document.data);
  const pathOf = (variable: DataRecord): string[] => String(variable.name).split('/');
  const idsByFigmaId = new Map(
    variables.map(({ variable }) => [variable.id, toId(pathOf(variable))]),
  );

  const toValue = (value: unknown): unknown => {
    if (!isRecord(value)) return value;
    if (value.type === 'VARIABLE_ALIAS')
      return `{${idsByFigmaId.get(value.id) ?? String(value.id)}}`;
    return { colorSpace: 'srgb', components: [value.r, value.g, value.b], alpha: value.a };
  };

  const definitions = variables.flatMap(({ keys, variable }) =>
    modesOf(variable, document.data).map(({ id, name }, index): Definition =>
      refineFigmaVariable({
        document,
        keys: [...keys, 'name'],
        path: pathOf(variable),
        type: TYPES[String(variable.resolvedType ?? variable.type)],
        value: toValue(memberOf(variable.valuesByMode, id)),
        when: index === 0 ? undefined : inTheme(themeOfMode(name)),
        private: variable.hiddenFromPublishing === true,
        description: typeof variable.description === 'string' ? variable.description : undefined,
        extensions: {
          'com.figma.scopes': variable.scopes,
          'com.figma.codeSyntax': variable.codeSyntax,
        },
      }),
    ),
  );
  const themeChoices = variables.map(({ variable }) =>
    modesOf(variable, document.data).map(({ name }) => themeOfMode(name)),
  );
  return { definitions, themeChoices };
}

export function themeOfMode(name: string): string {
  return wordsOf([name]).join('-');
}

/** The modes in which a variable has a value, the default first. */
function modesOf(variable: DataRecord, data: unknown): { id: string; name: string }[] {
  const collections = memberOf(memberOf(data, 'meta') ?? data, 'variableCollections');
  const collection = memberOf(collections, String(variable.variableCollectionId)) ?? data;
  const modes = memberOf(collection, 'modes');
  const defaultId = memberOf(collection, 'defaultModeId');

  const nameOf = (id: string): unknown =>
    isList(modes)
      ? memberOf(
          modes.find((mode) => memberOf(mode, 'modeId') === id),
          'name',
        )
      : memberOf(modes, id);
  return Object.keys(variable.valuesByMode as DataRecord)
    .sort((first, second) => Number(second === defaultId) - Number(first === defaultId))
    .map((id) => ({ id, name: scalarText(nameOf(id)) ?? id }));
}
