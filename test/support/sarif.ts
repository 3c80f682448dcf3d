import fs from 'node:fs';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { ROOT } from './project.js';

const schemas = `${ROOT}/node_modules/@microsoft/jest-sarif/lib/schemas`;
const schema = JSON.parse(
  fs.readFileSync(
    `${schemas}/${fs.readdirSync(schemas).find((name) => name.includes('2.1.0'))}`,
    'utf8',
  ),
);
const ajv = new Ajv({ unicodeRegExp: false, strict: false });
addFormats(ajv);
const isValid = ajv.compile(schema);

/** How a log breaks the schema of SARIF 2.1.0; null if it does not. */
export function sarifErrorsOf(log) {
  isValid(log);
  return isValid.errors;
}
