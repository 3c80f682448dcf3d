import * as z from 'zod';
import { NAME_CASES, type NameCase } from '../../tokens/names/name-case.js';
import { nameBuiltVariables, type VariableLanguage } from '../../tokens/names/naming.js';
import { printTypographyProperties } from '../../values/print/typography.js';
import { cssOf } from '../catalogue.js';
import type { FormatterJob } from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';

export const namingOptions = {
  prefix: z.string().optional(),
  case: z.enum(NAME_CASES).optional(),
};

/** The variable of each token, by id. `references` gives what the formatter's options leave open. */
export function nameVariables(
  { catalogue, naming }: FormatterJob,
  language: VariableLanguage,
  options: { readonly prefix?: string; readonly case?: NameCase },
): Map<string, string> {
  const configured = naming[language];
  const { prefix, case: nameCase } = configured === false ? {} : (configured ?? {});
  return nameBuiltVariables(catalogue.source.table, language, {
    prefix: options.prefix ?? prefix,
    case: options.case ?? nameCase,
  });
}

/** The texts that a token's variables hold, by what each adds to the token's name. */
export function textsOf(token: BuildToken): Map<string, string> {
  return withLonghands(token.type, token.value, cssOf(token));
}

export function withLonghands(
  type: string | null,
  value: unknown,
  css: string | undefined,
): Map<string, string> {
  const texts = new Map(css === undefined ? [] : [['', css]]);
  if (type !== 'typography') return texts;
  for (const [property, text] of printTypographyProperties(value)) texts.set(`-${property}`, text);
  return texts;
}
