import path from 'node:path';
import { count } from '../../../formatters/terminal-text.js';
import { matchFiles } from '../../config/files/file-globs.js';
import { configFileIn } from '../../config/load-config.js';
import { foldersUpFrom } from '../../config/modules/modules.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { groupBy } from '../../data/group-by.js';
import { canParse } from '../../parsers/parse-source.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import type { Answer, SetupCheck, Subject } from '../check.js';
import { hasStyles, isTrial, type ProjectFile } from '../inventory.js';
import { isRoute } from '../loads/routes.js';
import { definesOwnValues } from '../own-values.js';
import { serverManifestOf } from '../served-packages.js';
import { isImport } from '../standing.js';

interface Omission {
  readonly name: string;
  readonly reason: string;
  readonly file: string;
  readonly line: number;
}

export const ownCodeLinted: SetupCheck = {
  name: 'own-code-linted',
  async run(subject) {
    const { config, scope, code, codebase, show } = subject;
    const { directory, ignoreFiles, tokenFiles } = config;
    const isListed = matchFiles(ignoreFiles);
    const hasOwnConfig = (file: string): boolean =>
      [...foldersUpFrom(path.dirname(file))].find((folder) => configFileIn(folder)) !== directory;
    // What an ignore file leaves out, someone has meant to.
    const left = (await codebase.filesIn(directory)).filter(
      ({ file, name, standing }) =>
        standing === 'source' &&
        hasStyles(name) &&
        canParse(name) &&
        !isTrial(name) &&
        !tokenFiles.has(file) &&
        (isListed(name) === true || !scope.matches(file)) &&
        !hasOwnConfig(file) &&
        !(STYLESHEET_FILE.test(file) && definesOwnValues(textOrNothing(file))),
    );
    const omissions = findOmissions(left, subject);
    const globOf = ({ name }: Omission): string =>
      ignoreFiles.findLast((glob) => matchFiles(glob)(name)) ?? '';

    const faults = Array.from(groupBy(omissions, globOf), ([glob, group]): Answer => {
      const [{ name, reason, file, line }] = group as [Omission];
      const key =
        glob === '' ? 'Add it to "patterns"' : `Take ${JSON.stringify(glob)} out of "ignoreFiles"`;
      const more = group.length > 1 ? `, nor ${count(group.length - 1, 'more such file')}` : '';
      return {
        verdict: 'contradicted',
        file: show(file),
        line,
        message: `${name} ${reason}, but is not linted${more}.`,
        remedy: `${key}. To leave it out on purpose, list it in .designlintignore.`,
      };
    });
    if (faults.length > 0) return faults;

    const load = code
      .flatMap(({ file }) => codebase.graph.loadsIn(file))
      .find(({ targets }) => targets.length > 0);
    return [
      load
        ? {
            verdict: 'holds',
            file: show(load.file),
            line: load.line,
            message: 'What the application imports is linted.',
          }
        : { verdict: 'no evidence', message: 'No linted file imports another.' },
    ];
  },
};

function findOmissions(left: readonly ProjectFile[], { code, codebase }: Subject): Omission[] {
  const { graph, packages } = codebase;
  const application = graph.below(
    code.map(({ file }) => file),
    isImport,
  );
  return left.flatMap(({ file, name }): Omission | [] => {
    const load = graph.loadsOf(file).find((item) => isImport(item) && application.has(item.file));
    if (load)
      return { name, reason: 'is imported by the application', file: load.file, line: load.line };

    const own = packages.of(path.dirname(file));
    if (isRoute(name) && code.some((item) => item.package === own && isRoute(item.name)))
      return { name, reason: 'is a page of the application', file, line: 1 };
    const manifest = own && serverManifestOf(own.folder, codebase.root);
    return manifest
      ? { name, reason: 'belongs to the pages of this server', file: manifest, line: 1 }
      : [];
  });
}
