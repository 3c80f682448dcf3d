import path from 'node:path';
import * as z from 'zod';
import { isInside } from '../config/files/file-globs.js';
import { check } from '../config/validation.js';
import { BuildError } from './build-error.js';
import { cssOf, type Catalogue } from './catalogue.js';
import type { FormatterJob } from './formatter.js';
import type { PlannedFormatter } from './plan.js';

/** A file that the build has made, and has yet to write. */
export interface OutputFile {
  readonly path: string;
  readonly contents: string | Uint8Array;
  /** The folder that it has to stay in. */
  readonly directory: string;
  readonly formatter: string;
}

const artifactsSchema = z.array(
  z.object({
    path: z.string().min(1),
    contents: z.union([z.string(), z.instanceof(Uint8Array)], {
      error: 'must be a string or bytes',
    }),
  }),
);

export async function generate(
  formatters: readonly PlannedFormatter[],
  shared: Omit<FormatterJob, 'projectDirectory' | 'outputDirectory'>,
): Promise<OutputFile[]> {
  const files = new Map<string, OutputFile>();
  for (const formatter of formatters) {
    const { label, projectDirectory, outputDirectory: directory } = formatter;
    const returned = await formatter.run({
      ...shared,
      projectDirectory,
      outputDirectory: directory,
    });
    const artifacts = check(artifactsSchema, returned, ['result']);
    if ('faults' in artifacts)
      throw new BuildError(
        `The formatter ${label} has to return an array of { path, contents }: ${artifacts.faults.join(' ')}`,
      );

    for (const artifact of artifacts.value) {
      const file = path.resolve(directory, artifact.path);
      if (file === directory || !isInside(directory, file))
        throw new BuildError(
          `The formatter ${label} would write ${artifact.path}, which is outside its folder. Give a path inside it.`,
        );

      // Many file systems take names that differ only in case to be the same.
      const rival = files.get(file.toLowerCase());
      if (rival) {
        throw new BuildError(
          `The formatters ${rival.formatter} and ${label} would both write ${artifact.path}. Give one another filename or output.directory.`,
        );
      }
      files.set(file.toLowerCase(), {
        path: file,
        contents: artifact.contents,
        directory,
        formatter: label,
      });
    }
  }
  await warnOfChangedValues(shared.catalogue, shared.warn);
  return [...files.values()];
}

/** The linter compares literals with the tokens, and not with what a transform makes of them. */
async function warnOfChangedValues(
  catalogue: Catalogue,
  warn: FormatterJob['warn'],
): Promise<void> {
  const { source, transforms } = catalogue;
  if (transforms.length === 0) return;
  const changed = (await catalogue.all()).find(
    (token) => source.keyOf({ ...token, css: cssOf(token) ?? null }) !== source.keyOf(token),
  );
  if (!changed) return;
  warn(
    `A transform turns ${changed.id} from ${changed.css ?? 'no CSS'} into ${cssOf(changed) ?? ''}, so a fix that writes its variable would change the page. Change the token itself, if code uses it.`,
  );
}
