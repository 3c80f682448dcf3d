import { isList, isRecord, memberOf, type DataRecord } from '../../../data/records.js';

type Format = readonly [name: string, remedy: string, recognises: (data: DataRecord) => boolean];

const AS_DTCG = 'Export the tokens as DTCG.';
const LOCAL_VARIABLES = 'Save the response of /v1/files/:key/variables/local instead.';

const at = (data: unknown, path: string): unknown => path.split('.').reduce(memberOf, data);

const FORMATS: readonly Format[] = [
  [
    "a whole file from Figma's API",
    LOCAL_VARIABLES,
    (data) => at(data, 'document.type') === 'DOCUMENT',
  ],
  [
    "a list of Figma's styles, without their values",
    LOCAL_VARIABLES,
    (data) => at(data, 'meta.styles.0.style_type') !== undefined,
  ],
  [
    "a list of Figma's published variables, without their values",
    LOCAL_VARIABLES,
    (data) => JSON.stringify(at(data, 'meta.variables') ?? '').includes('"subscribed_id"'),
  ],
  [
    "an error from Figma's API",
    'Fetch the variables again.',
    (data) => Number(data.status) >= 400 && (data.error === true || 'err' in data),
  ],
  [
    'an export of the Figma plugin variables2json',
    AS_DTCG,
    (data) => isList(at(data, 'collections.0.modes.0.variables')),
  ],
  [
    'an old export of Figma Tokens',
    'Export it again from Tokens Studio.',
    (data) => isRecord(data.values) && Object.values(data.values).some(isList),
  ],
  [
    "Specify's token format",
    AS_DTCG,
    (data) => Object.values(data).some((group) => isRecord(at(group, '$collection'))),
  ],
  ['a Design System Package', AS_DTCG, (data) => 'dsp_spec_version' in data],
  ['a Sketch palette', AS_DTCG, (data) => 'compatibleVersion' in data && isList(data.colors)],
  [
    'a colour set of Xcode',
    'List the tokens that it was built from.',
    (data) => at(data, 'colors.0.idiom') !== undefined,
  ],
  ['a colour theme of VS Code', AS_DTCG, (data) => isList(data.tokenColors)],
  [
    'a config of Style Dictionary',
    'List the files of its "source" instead.',
    (data) => isRecord(data.platforms) && isList(data.source ?? data.include),
  ],
];

/** What a document is and what to do about it, if it is of a known format that is not read. */
export function describeUnreadFormat(data: unknown): string | undefined {
  const format = isRecord(data) ? FORMATS.find(([, , recognises]) => recognises(data)) : undefined;
  return format && `it is ${format[0]}, which is not read. ${format[1]}`;
}
