import { isList, isRecord, type DataRecord } from '../../../data/records.js';
import { isMarkdown } from '../carriers/open.js';
import { partOf, type ReaderContext, type Reading, type TokenDocument } from '../definition.js';
import { isCategoryMap, readCategoryMap } from './category-map.js';
import { isResolverFile, readResolverFile } from './dtcg-resolver.js';
import { isFigmaApi, readFigmaApi } from './figma/api.js';
import { isFlatMap, readFlatMap } from './flat-map.js';
import { isMaterialTheme, readMaterialTheme } from './material-theme.js';
import { hasTokenSets, readStudioProject } from './studio/project.js';
import { isTheoFile, readTheo } from './theo.js';
import { holdsPlaceholders, holdsTokens, readTree } from './tree.js';
import { describeUnreadFormat } from './unread-formats.js';
import { isThemeJson, readThemeJson } from './wordpress.js';

export interface Dialect {
  readonly name: string;
  recognises(data: DataRecord, file: string): boolean;
  read(document: TokenDocument, context: ReaderContext): Reading | Promise<Reading>;
}

/** The first dialect that recognises a document reads it. */
export const DIALECTS: readonly Dialect[] = [
  {
    name: 'design-md',
    recognises: (_, file) => isMarkdown(file),
    read: async (document) => (await import('./design-md.js')).readDesignMd(document),
  },
  { name: 'resolver', recognises: isResolverFile, read: readResolverFile },
  { name: 'figma', recognises: isFigmaApi, read: readFigmaApi },
  { name: 'wordpress', recognises: isThemeJson, read: readThemeJson },
  { name: 'material', recognises: isMaterialTheme, read: readMaterialTheme },
  { name: 'theo', recognises: isTheoFile, read: readTheo },
  { name: 'tokens-studio', recognises: hasTokenSets, read: readStudioFile },
  { name: 'flat', recognises: isFlatMap, read: readFlatMap },
  {
    name: 'dtif',
    recognises: isDtif,
    read: async (document) => (await import('./dtif.js')).readDtif(document),
  },
  {
    name: 'dtcg',
    recognises: (data) =>
      holdsTokens(data, '$') || (holdsPlaceholders(data) && !holdsValueTokens(data)),
    read: (document) => readTree(document, '$'),
  },
  {
    name: 'style-dictionary',
    recognises: holdsValueTokens,
    read: (document) => readTree(document, ''),
  },
  { name: 'category-map', recognises: isCategoryMap, read: readCategoryMap },
];

export function detectDialect(data: unknown, file = ''): Dialect | undefined {
  // Some of the formats that are not read have a `value` here and there.
  if (!isRecord(data) || describeUnreadFormat(data) !== undefined) return undefined;
  return DIALECTS.find((dialect) => dialect.recognises(data, file));
}

function holdsValueTokens(data: DataRecord): boolean {
  return Object.values(data).some((group) => holdsTokens(group, ''));
}

function readStudioFile(document: TokenDocument): Reading {
  const data = document.data as DataRecord;
  const names = Object.keys(data).filter((key) => !key.startsWith('$'));
  return readStudioProject({
    sets: new Map(names.map((name) => [name, partOf(document, [name], data[name])])),
    metadata: data.$metadata,
    themes: data.$themes,
  });
}

/** `$version` alone is not enough: DTCG files carry one too, but only they type a whole group. */
function isDtif(data: DataRecord): boolean {
  if (typeof data.$schema === 'string' && data.$schema.includes('dtif')) return true;
  if (isList(data.$overrides)) return true;

  const marks = { dtif: typeof data.$version === 'string', dtcg: false };
  const visit = (node: unknown): void => {
    if (!isRecord(node) || marks.dtcg) return;
    const { $value: value } = node;
    if (value !== undefined || node.$ref !== undefined) {
      marks.dtcg ||=
        node.$type === undefined || (typeof value === 'string' && value.startsWith('{'));
      marks.dtif ||= isRecord(value) && Object.keys(value).some((key) => /[a-z]Type$/.test(key));
      return;
    }
    marks.dtcg ||= '$type' in node || '$extends' in node || '$root' in node;
    for (const [key, child] of Object.entries(node)) if (!key.startsWith('$')) visit(child);
  };
  visit(data);
  return marks.dtif && !marks.dtcg;
}
