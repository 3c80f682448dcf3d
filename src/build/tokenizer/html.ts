import { statSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { reasonOf } from '../../config/config-error.js';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { readText } from '../../config/files/text-file.js';
import { findFiles } from '../../config/tokens/token-files.js';
import { check } from '../../config/validation.js';
import { readJson } from '../../tokens/read/carriers/json.js';
import { DataSyntaxError } from '../../tokens/read/carriers/syntax-error.js';
import { BuildError } from '../build-error.js';
import { defineFormatter, nonEmpty, type FormatterJob } from '../formatter.js';
import type { Artifact } from '../plugin-api.js';
import { settingsOf } from './extension.js';
import { renderTemplate, type TemplateData } from './template.js';
import { fieldsOf } from './token-fields.js';
import { widgetFor } from './widgets.js';

/** Copies a folder of HTML templates, with the values of the tokens filled in. */
export const tokenizerHtml = defineFormatter({
  schema: z.strictObject({
    source: nonEmpty,
    dictionary: nonEmpty.optional(),
    theme: nonEmpty.optional(),
  }),
  async run(job, { source, dictionary, theme }) {
    const folder = path.resolve(job.projectDirectory, source);
    const tokens = await job.catalogue.allIn(theme);
    const data: TemplateData = {
      tokens: new Map(tokens.map((token) => [token.id, fieldsOf(token, settingsOf(token, job))])),
      dictionary: dictionary === undefined ? new Map() : await readDictionary(dictionary, job),
      widgetFor: (name) => widgetFor(name, tokens),
    };

    const artifacts: Artifact[] = [];
    for (const file of await findTemplates(folder, source, job)) {
      const shown = relativePosix(job.projectDirectory, file);
      artifacts.push({
        path: relativePosix(folder, file),
        contents: renderTemplate(await readText(file), shown, data),
      });
    }
    return artifacts;
  },
});

async function findTemplates(
  folder: string,
  given: string,
  { outputDirectory, warn }: FormatterJob,
): Promise<string[]> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new BuildError(
      `The templates are to be in ${given}, which is no folder. Check the path.`,
    );
  if (folder === outputDirectory)
    throw new BuildError(
      `The pages would replace their templates in ${given}. Give them a folder of their own.`,
    );

  const holdsOutput = isInside(folder, outputDirectory);
  const files = (await findFiles('**/*.{html,htm}', folder)).filter(
    (file) => !(holdsOutput && isInside(outputDirectory, file)),
  );
  if (files.length === 0) warn(`${given} has no HTML file, so no page is written.`);
  return files;
}

async function readDictionary(
  given: string,
  { projectDirectory }: FormatterJob,
): Promise<Map<string, string>> {
  const file = path.resolve(projectDirectory, given);
  let data: unknown;
  try {
    data = readJson(file, await readText(file)).data;
  } catch (cause) {
    const detail =
      cause instanceof DataSyntaxError ? cause.describe(given) : `${given}: ${reasonOf(cause)}`;
    throw new BuildError(`Cannot read the dictionary ${detail}`, { cause });
  }
  const result = check(z.record(z.string(), z.string()), data, ['dictionary']);
  if ('faults' in result)
    throw new BuildError(`${given} may hold only strings: ${result.faults.join(' ')}`);
  return new Map(Object.entries(result.value));
}
