import path from 'node:path';
import * as z from 'zod';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { isFile } from '../../config/modules/modules.js';
import { readText } from '../../config/files/text-file.js';
import { GENERATED_MARK, isGenerated } from '../../text/generated-mark.js';
import { toCommentText } from '../../values/css-text.js';
import { BuildError } from '../build-error.js';
import { cssOf } from '../catalogue.js';
import { defineFormatter, NameRegister, warnOfOmissions, type FormatterJob } from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';
import { toSassValue } from '../stylesheets/preprocessor-values.js';
import { sassNameKey } from '../stylesheets/preprocessors.js';
import { settingsOf } from './extension.js';

interface Sheet {
  readonly register: NameRegister;
  readonly variables: Set<string>;
  readonly lines: string[];
}

/** Writes each token to the SCSS file, and under the name, that its own extension states. */
export const tokenizerScss = defineFormatter({
  schema: z.strictObject({}),
  writesInProject: true,
  async run(job) {
    const sheets = new Map<string, Sheet>();
    const omitted: BuildToken[] = [];

    for (const token of await job.catalogue.all()) {
      const [{ scss }, css] = [settingsOf(token, job), cssOf(token)];
      if (!scss) continue;
      if (css === undefined) {
        omitted.push(token);
        continue;
      }
      const file = fileFor(token, scss.file, job);
      const sheet = sheets.get(file) ?? {
        register: new NameRegister(job, file),
        variables: new Set(),
        lines: [],
      };
      sheets.set(file, sheet);

      const name = sheet.register.claim(scss.variable, token, sassNameKey(scss.variable));
      const note = toCommentText(token.description ?? '');
      sheet.variables.add(name);
      sheet.lines.push(`${name}: ${toSassValue(css)};${note && ` // ${note}`}`);
    }

    warnOfOmissions(job, 'Sass', omitted);
    if (sheets.size === 0)
      job.warn('No token has "scss" settings in its extensions, so no SCSS file is written.');
    for (const [file, { variables }] of sheets) await checkReplaceable(file, variables, job);
    return Array.from(sheets, ([file, { lines }]) => ({
      path: file,
      contents: [`// ${GENERATED_MARK}`, ...lines, ''].join('\n'),
    }));
  },
});

function fileFor(
  token: BuildToken,
  given: string,
  { outputDirectory, show }: FormatterJob,
): string {
  const file = path.resolve(outputDirectory, given);
  if (isInside(outputDirectory, file)) return relativePosix(outputDirectory, file);
  throw new BuildError(
    `${show(token.source)}: the token ${token.id} asks for ${given}, which is outside the project. Give a path inside it.`,
  );
}

/** A token file names these paths, so a slip there must not cost a stylesheet that someone wrote. */
async function checkReplaceable(
  name: string,
  variables: ReadonlySet<string>,
  { outputDirectory }: FormatterJob,
): Promise<void> {
  const file = path.join(outputDirectory, name);
  const text = isFile(file) ? await readText(file) : '';
  const isRewritten = (line: string): boolean =>
    /^(?:$|\/\/)/.test(line) || variables.has(line.split(/\s*:/)[0] ?? '');
  if (isGenerated(text) || text.split('\n').every((line) => isRewritten(line.trim()))) return;
  throw new BuildError(
    `${name} holds more than the variables that the tokens put there. Move or delete it, or name another file in the tokens.`,
  );
}
