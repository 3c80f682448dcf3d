// Edits valid documents in every small way, and compares `validate` with the official schemas.
import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { createTokenHost } from '../../../src/config/tokens/token-host.js';
import { DIALECTS } from '../../../src/tokens/read/dialects/detect.js';
import { validateTokenFiles } from '../../../src/tokens/validation/validate.js';
import { checkOut } from '../repositories.js';

const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const fixture = (name) =>
  read(path.resolve(import.meta.dirname, '../../../fixtures/dialects', name));

const STAND_INS = [
  undefined,
  null,
  true,
  -1,
  0,
  0.5,
  70,
  360,
  1001,
  '',
  'none',
  'px',
  'ms',
  'em',
  '1999',
  'Bold',
  [],
  [1],
  {},
];

/** Each copy of the data with one member replaced, removed or added. */
function* editsOf(data, keys = []) {
  if (typeof data !== 'object' || data === null) return;
  const set = (key, value) => {
    if (Array.isArray(data)) return data.toSpliced(key, 1, ...(value === undefined ? [] : [value]));
    return { ...data, [key]: value };
  };
  for (const key of Array.isArray(data) ? [data.length] : ['extra', '$extra'])
    yield { keys: [...keys, key], value: 1, data: set(key, 1) };
  for (const [key, member] of Object.entries(data)) {
    for (const value of STAND_INS) yield { keys: [...keys, key], value, data: set(key, value) };
    for (const edit of editsOf(member, [...keys, key]))
      yield { ...edit, data: set(key, edit.data) };
  }
}

function compileSchemas() {
  const spec = checkOut(
    'design-tokens/community-group',
    '53ca386fb3783888a7afa4604f086137d0308560',
  );
  const folder = path.join(spec, 'www/public/schemas/2025.10');
  const ajv = addFormats(new Ajv({ strict: false }));
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'));
  for (const name of names) ajv.addSchema(read(path.join(folder, name)), name);
  return { dtcg: ajv.getSchema('format.json'), resolver: ajv.getSchema('resolver.json') };
}

async function faultOf(data, name) {
  const file = path.resolve('tokens.json');
  const host = createTokenHost('.', new Map([[file, JSON.stringify(data)]]));
  try {
    const { problems } = await validateTokenFiles(
      [file],
      host,
      DIALECTS.find((dialect) => dialect.name === name),
    );
    return problems.find(({ severity }) => severity === 'error')?.message;
  } catch (error) {
    return error.message;
  }
}

/** What the specification's text asks for, and no schema can. */
const BEYOND_SCHEMAS =
  /names no|has no \$type|is not a context|holds no tokens|Cannot read the token file|is not a font name|its own sources/;

/** A verdict for each edit. */
export async function compareWithSchemas() {
  const schemas = compileSchemas();
  const documents = [
    ...Object.entries(fixture('dtcg.json')).map(([name, token]) => [
      'dtcg',
      { group: { [name]: token } },
    ]),
    ['resolver', fixture('dtcg.resolver.json')],
  ];

  const results = [];
  for (const [dialect, document] of documents) {
    for (const { keys, value, data } of [{ keys: [], data: document }, ...editsOf(document)]) {
      const isValid = schemas[dialect](JSON.parse(JSON.stringify(data)));
      const fault = await faultOf(data, dialect);
      const isDraft = typeof value === 'string' && keys.includes('$value');
      const difference = isValid
        ? BEYOND_SCHEMAS.test(fault) && 'against the text of the specification'
        : isDraft && 'a string value of the drafts';
      const verdict = isValid === (fault === undefined) ? 'same' : difference || 'UNEXPLAINED';
      results.push({
        verdict,
        detail: `${keys.join('.')} = ${JSON.stringify(value)}: ${fault ?? 'passes'}`,
      });
    }
  }
  return results;
}
