import { isList, isRecord, memberOf, type DataRecord } from '../../../../data/records.js';
import { isNamedDark } from '../../../../text/dark-name.js';
import {
  inTheme,
  mergeReadings,
  oneOf,
  restrict,
  type Condition,
  type Reading,
  type TokenDocument,
} from '../../definition.js';
import { holdsTokens, isTokenNode, readTree } from '../tree.js';

/** The sets of a project, from one file or from a folder, with its `$metadata` and `$themes`. */
export interface StudioProject {
  readonly sets: ReadonlyMap<string, TokenDocument>;
  readonly metadata: unknown;
  readonly themes: unknown;
}

interface StudioTheme {
  readonly name: string;
  readonly condition: Condition;
  /** The themes of its group, itself among them. */
  readonly siblings: readonly string[];
  readonly sets: ReadonlySet<string>;
}

/** Whether the top-level keys are sets, whose names are no part of the tokens' paths. */
export function hasTokenSets(data: DataRecord): boolean {
  if (isList(data.$themes) || isList(memberOf(data.$metadata, 'tokenSetOrder'))) return true;
  if (!isRecord(data.global) || isTokenNode(data.global, '')) return false;
  const text = JSON.stringify(data);
  return /"type":"/.test(text) && !text.includes('{global.');
}

export function readStudioProject(project: StudioProject): Reading {
  const listed = memberOf(project.metadata, 'tokenSetOrder');
  const order = new Set([...(isList(listed) ? listed.map(String) : []), ...project.sets.keys()]);
  const themes = readThemes(project.themes);

  // Penpot lists the sets that are on; each of the others is then a theme.
  const active = memberOf(project.metadata, 'activeSets');
  const conditionWithoutThemes = (name: string): Condition | undefined => {
    if (isNamedDark(name)) return inTheme('dark');
    return isList(active) && active.length > 0 && !active.includes(name)
      ? inTheme(name)
      : undefined;
  };
  const rank = (name: string): number => Number(conditionWithoutThemes(name) !== undefined);
  const names = [...order];
  if (themes.length === 0) names.sort((first, second) => rank(first) - rank(second));

  const readings = names.flatMap((name) => {
    const set = project.sets.get(name);
    if (!set) return [];
    const reading = readTree(set, holdsTokens(set.data, '$') ? '$' : '', true);
    const own = reading.definitions.map((definition) => ({
      ...definition,
      overrides: true,
    }));
    const definitions = (
      themes.length > 0 ? conditionsOf(name, themes) : [conditionWithoutThemes(name)]
    ).flatMap((condition) => own.map((definition) => restrict(definition, condition)));
    return [{ ...reading, definitions }];
  });
  const defaultThemes = themes
    .filter(({ condition }) => condition.all.length === 0)
    .map(({ name }) => name);
  return {
    ...mergeReadings(readings),
    themes: themes.map(({ name }) => name),
    defaultThemes,
    themeChoices: themes.map(({ siblings }) => siblings),
  };
}

/** One condition for each way in which a set can be on. */
function conditionsOf(setName: string, themes: readonly StudioTheme[]): (Condition | undefined)[] {
  const using = themes.filter(({ sets }) => sets.has(setName));
  return using.length === themes.length ? [undefined] : using.map(({ condition }) => condition);
}

/** Themes of one group exclude each other; its default is the one so named, or else the first. */
function readThemes(list: unknown): StudioTheme[] {
  const entries = (isList(list) ? list : []).filter(isRecord);
  const nameOf = (entry: DataRecord): string => {
    const isShared = entries.some((other) => other !== entry && other.name === entry.name);
    return isShared ? `${String(entry.group)}:${String(entry.name)}` : String(entry.name);
  };

  return entries.map((entry) => {
    const siblings = entries.filter(({ group }) => group === entry.group).map(nameOf);
    const selected = isRecord(entry.selectedTokenSets)
      ? Object.entries(entry.selectedTokenSets)
      : [];
    return {
      name: nameOf(entry),
      siblings,
      condition: oneOf(nameOf(entry), siblings, defaultTheme(siblings)),
      sets: new Set(selected.filter(([, status]) => status !== 'disabled').map(([name]) => name)),
    };
  });
}

/** The one that is named as the default, else a light one, else the first that is not dark. */
export function defaultTheme(names: readonly string[]): string {
  const named = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(name));
  return (
    named(/(?:^|:)default$/i) ??
    named(/(?:^|:)light(?:.mode)?$/i) ??
    names.find((name) => !isNamedDark(name)) ??
    names[0] ??
    ''
  );
}
