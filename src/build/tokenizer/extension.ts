import * as z from 'zod';
import { check } from '../../config/validation.js';
import { memberOf } from '../../data/records.js';
import { BuildError } from '../build-error.js';
import { nonEmpty, type FormatterJob } from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';

const NAMESPACE = 'com.npmjs.package.design-tokenizer';

const schema = z.object({
  scss: z
    .object({
      file: nonEmpty.regex(/\.scss$/, { error: 'must end in .scss' }),
      variable: z
        .string()
        .regex(/^\$?[\p{L}_-][\p{L}\p{N}_-]*$/u, { error: 'must be the name of a Sass variable' })
        .transform((name) => name.replace(/^\$?/, '$$')),
      module: nonEmpty.optional(),
    })
    .optional(),
  colophon: z
    .record(
      z.string(),
      z.object({ name: z.string(), designer: z.string(), url: z.string() }).partial(),
    )
    .optional(),
});

export type TokenizerSettings = z.infer<typeof schema>;

export function settingsOf(
  token: BuildToken,
  { show }: Pick<FormatterJob, 'show'>,
): TokenizerSettings {
  const result = check(schema, memberOf(token.extensions, NAMESPACE) ?? {}, [
    '$extensions',
    NAMESPACE,
  ]);
  if ('value' in result) return result.value;
  throw new BuildError(
    `${show(token.source)}: in the token ${token.id}, ${result.faults.join(' ')}`,
  );
}
