import * as z from 'zod';
import {
  declarationFileOf,
  DEFAULT_ROOT_IDENTIFIER,
  IMPORTED_OUTPUTS,
} from '../../config/build/build-config.js';
import type { OptionsSchema } from '../../engine/rule.js';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { defineFormatter, nonEmpty } from '../formatter.js';
import { collectExports, isBindingName, type ModuleExport, type ModuleOptions } from './exports.js';
import { printData } from './object-printer.js';

function optionsFor(
  filename: string,
  extension: 'js' | 'ts',
): OptionsSchema<ModuleOptions & { filename: string }> {
  return z.strictObject({
    filename: nonEmpty
      .regex(new RegExp(`\\.m?${extension}$`), {
        error: `must end in .${extension} or .m${extension}`,
      })
      .default(filename),
    rootIdentifier: z
      .string()
      .refine(isBindingName, { error: 'must be a name that JavaScript allows for a constant' })
      .default(DEFAULT_ROOT_IDENTIFIER),
    namedExports: z.boolean().default(false),
    transforms: z.array(nonEmpty).default([]),
    theme: nonEmpty.optional(),
  });
}

export const javascriptModule = defineFormatter({
  schema: optionsFor(IMPORTED_OUTPUTS['javascript.module'].filename, 'js'),
  async run(job, options) {
    const exports = await collectExports(job, options);
    const { filename, rootIdentifier } = options;
    const values = exports.map(
      ({ name, data }) => `export const ${name} = ${printData(data, 'value')};`,
    );
    const types = exports.map(
      ({ name, data }) => `export declare const ${name}: ${printData(data, 'type')};`,
    );
    return [
      { path: filename, contents: printModule(values, rootIdentifier) },
      { path: declarationFileOf(filename), contents: printModule(types, rootIdentifier) },
    ];
  },
});

export const typescriptModule = defineFormatter({
  schema: optionsFor(IMPORTED_OUTPUTS['typescript.module'].filename, 'ts'),
  async run(job, options) {
    const statements = (await collectExports(job, options)).map(printConstant);
    return [{ path: options.filename, contents: printModule(statements, options.rootIdentifier) }];
  },
});

function printConstant({ name, data }: ModuleExport): string {
  return `export const ${name} = ${printData(data, 'value')}${data === null ? '' : ' as const'};`;
}

function printModule(statements: readonly string[], root: string): string {
  return `${[`// ${GENERATED_MARK}`, ...statements, `export default ${root};`].join('\n\n')}\n`;
}
