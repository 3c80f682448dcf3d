import path from 'node:path';
import { textOrNothing } from '../../config/files/text-file.js';
import { walk } from '../files/walk.js';
import { findRepositoryRoot } from '../git/repository.js';
import type { Scope } from '../scope.js';

export interface TextFile {
  readonly file: string;
  readonly text: string;
}

/** Pictures, fonts, archives, prose, translations and the records of tools. */
const STYLES_NOTHING =
  /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|woff2?|[ot]tf|eot|mp[34]|m4a|wav|ogg|flac|web[ma]|mov|zip|t?gz|br|jar|wasm|bin|exe|dll|so|db|sqlite3?|md|rst|txt|csv|log|pot?|mo|ftl|xlf|xliff|resx|map|lock|snap|patch|diff)$|[-.]lock\.\w+$|[\\/](?:locales?|i18n|lang|translations?)[\\/].*\.(?:json|ya?ml)$/i;

/** The baseline, the habits and the report quote the very names that are in question. */
const OWN_RECORD = /[\\/]designlint-[^\\/]*\.(?:json|html)$/;

const MAX_BYTES = 3_000_000;

/** The files of any language in the repository around a folder, since a server's templates may stand far from the config. */
export async function listRepositoryFiles(folder: string, { gitignore }: Scope): Promise<string[]> {
  const files: string[] = [];
  await walk(findRepositoryRoot(folder) ?? folder, true, {
    enter: (inner) => (gitignore.verdict(inner, true) ? undefined : true),
    visit(file) {
      const isText =
        path.extname(file) !== '' && !STYLES_NOTHING.test(file) && !OWN_RECORD.test(file);
      if (isText && !gitignore.verdict(file, false)) files.push(file);
    },
    // What cannot be read tells nothing, and is reported if it is linted.
    fail: () => undefined,
  });
  return files;
}

/** One at a time, so that a large repository is never in memory. */
export function* textsOf(files: Iterable<string>): Generator<TextFile, undefined> {
  for (const file of files) {
    const text = textOrNothing(file, MAX_BYTES);
    if (text !== '' && !text.includes('\0')) yield { file, text };
  }
}

/** What a file names is mostly defined or used beside it, or else in a file of some kind. */
export function nearestFirst(files: readonly string[], near: string, kind: RegExp): Set<string> {
  const folder = path.dirname(near) + path.sep;
  return new Set([
    ...files.filter((file) => file.startsWith(folder)),
    ...files.filter((file) => kind.test(file)),
    ...files,
  ]);
}
