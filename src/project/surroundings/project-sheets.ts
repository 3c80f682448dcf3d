import path from 'node:path';
import { relativePosix } from '../../config/files/file-globs.js';
import { hashOf } from '../../config/files/fingerprint.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { foldersUpFrom, readManifest } from '../../config/modules/modules.js';
import { findImport, findModule } from '../../config/modules/style-modules.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { createTokenHost } from '../../config/tokens/token-host.js';
import { memberOf } from '../../data/records.js';
import type { ProjectSheets } from '../../stacks/project-sheets.js';
import { listSourceFiles } from '../files/source-files.js';
import type { Scope } from '../scope.js';
import type { Packages } from './packages.js';
import { guessOrigin } from './platform.js';

/** Lets a stack at the files of one config. */
export function sheetsOf(
  { directory, tokens }: ResolvedConfig,
  { scope, packages }: { scope: Scope; packages: Packages },
): ProjectSheets {
  const show = (file: string): string => relativePosix(directory, file);
  return {
    contents: tokens.contents,
    listFiles: () => listSourceFiles(directory, scope),
    textOf: textOrNothing,
    findImport: (source, from, filesNamed) =>
      subpathImport(source, from) ??
      findImport(source, from) ??
      findModule(source, from, 'scss', filesNamed),
    createHost: () => createTokenHost(directory),
    isInSamePackage: (first, second) =>
      packages.of(path.dirname(first)) === packages.of(path.dirname(second)),
    isForeign: (file, text) => guessOrigin(show(file), text, tokens) !== undefined,
    show,
    hashOf,
  };
}

function subpathImport(source: string, from: string): string | undefined {
  for (const folder of source.startsWith('#') ? foldersUpFrom(path.dirname(from)) : []) {
    const target = memberOf(memberOf(readManifest(folder), 'imports'), source);
    if (typeof target === 'string') return path.resolve(folder, target);
  }
  return undefined;
}
