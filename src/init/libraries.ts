import path from 'node:path';
import { isInside, relativePosix } from '../config/files/file-globs.js';
import { textOrNothing } from '../config/files/text-file.js';
import { LibraryPackages } from '../config/tokens/library-packages.js';
import type { Package } from '../project/surroundings/packages.js';
import type { Codebase } from '../setup/codebase.js';
import { isTrial, type ProjectFile } from '../setup/inventory.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { packageNameOf, isInstalled } from '../text/package-paths.js';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import type { ThemeReader } from '../tokens/read/libraries/theme-reader.js';
import { readSources } from '../tokens/read/read-sources.js';
import { describe, variablesOf, type Candidate, type LibraryUse } from './candidates.js';
import { isTheme } from './scripts.js';
import type { Usage } from './usage.js';

export interface Libraries {
  /** One for the root, and one for each application that has a theme of its own. */
  readonly candidates: readonly Candidate[];
  /** A sentence for each theme, or part of one, that is not read. */
  readonly unread: readonly string[];
}

interface Project {
  readonly root: string;
  readonly codebase: Codebase;
  readonly files: readonly ProjectFile[];
  readonly usage: Usage;
  readonly host: TokenHost;
}

/** A module of constants counts if it has this share of the libraries' readers. */
const CONSTANTS_SHARE = 0.1;

/** These name the stylesheets that a workspace of Angular loads. */
const WORKSPACE_FILE = /(?:^|\/)(?:angular|project)\.json$/;

/** Reads the themes of the libraries that the code takes in. */
export async function findLibraries(project: Project): Promise<Libraries> {
  const { root, codebase, files, usage } = project;
  const packageOf = (file: string): Package | undefined => codebase.packages.of(path.dirname(file));
  const packages = [
    ...new Set([codebase.packages.of(root), ...usage.code.map((file) => file.package)]),
  ].filter((item) => item !== undefined);
  const texts = [
    ...usage.code,
    ...files
      .filter(({ name }) => WORKSPACE_FILE.test(name))
      .map((entry) => ({ ...entry, text: textOrNothing(entry.file) })),
  ].filter(({ name }) => !isTrial(name));

  const [candidates, unread]: [Candidate[], string[]] = [[], []];
  for (const entry of BUILT_IN_STACKS.among(packages.flatMap(({ dependencies }) => dependencies))) {
    const reader = entry.isThemeless ? undefined : (await BUILT_IN_STACKS.load(entry)).theme;
    if (!reader) continue;
    const names = packages.flatMap(({ dependencies }) =>
      dependencies.filter((name) => entry.packages.test(name)),
    );
    const mention = new RegExp(String.raw`['"~/](?:${[...new Set(names)].join('|')})['"/]`);
    const themeFiles = texts
      .filter((file) => reader.isSetIn?.(file))
      .map(({ file }) => file)
      .sort((a, b) => a.split(path.sep).length - b.split(path.sep).length);
    if (themeFiles.length === 0 && !texts.some(({ text }) => mention.test(text))) continue;

    const users = packages.filter(({ dependencies }) =>
      dependencies.some((name) => names.includes(name)),
    );
    for (const [folder, theme] of byApplication(root, themeFiles, packageOf)) {
      const home =
        users.find((user) => isInside(user.folder, folder)) ??
        users.find((user) => isInside(folder, user.folder));
      const from =
        home && theme.length === 0 && !isInside(home.folder, folder) ? home.folder : undefined;
      const use = {
        name: entry.name,
        title: entry.title,
        packages: entry.packages,
        mention,
        folder,
        theme,
        from,
      };
      const found = await examine(use, { ...project, reader, dependency: entry.dependency });
      candidates.push(...found.candidates);
      unread.push(...found.unread);
    }
  }
  return { candidates, unread: [...new Set(unread)] };
}

/** Where several packages set a theme and none takes in another's, each is an application with its own. */
function byApplication(
  root: string,
  themeFiles: readonly string[],
  packageOf: (file: string) => Package | undefined,
): Map<string, string[]> {
  const owners = [...new Set(themeFiles.map(packageOf))].filter((item) => item !== undefined);
  const isShared = ({ name = '', folder }: Package): boolean =>
    isInside(folder, root) || owners.some(({ dependencies }) => dependencies.includes(name));
  const filesOf = (holds: (owner: Package) => boolean): string[] =>
    themeFiles.filter((file) => owners.some((owner) => owner === packageOf(file) && holds(owner)));

  const applications = owners.filter((owner) => !isShared(owner));
  const isRootThemed = owners.some(({ folder }) => isInside(folder, root));
  if (applications.length < (isRootThemed ? 1 : 2))
    return new Map([[root, [...new Set([...filesOf(isShared), ...themeFiles])]]]);
  return new Map([
    [root, filesOf(isShared)],
    ...applications.map((own): [string, string[]] => [
      own.folder,
      [
        ...filesOf(({ name = '' }) => own.dependencies.includes(name)),
        ...filesOf((owner) => owner === own),
      ],
    ]),
  ]);
}

async function examine(
  library: LibraryUse,
  { root, host, reader, dependency }: Project & { reader: ThemeReader; dependency: string },
): Promise<Libraries> {
  const { name, title, folder, theme, from = folder } = library;
  const source = {
    library: name,
    title,
    reader,
    configFile: path.join(folder, 'package.json'),
    files: theme,
    packages: new LibraryPackages([from, ...theme.map((file) => path.dirname(file))], host),
  };
  try {
    const contents = await readSources([{ documents: [source], layer: '' }], host);
    const file = path.join(from, 'node_modules', dependency);
    const candidate: Candidate = {
      ...describe(contents, 'library'),
      file,
      name: relativePosix(root, file),
      standing: 'source',
      isIgnored: false,
      isInstalled: true,
      dialect: undefined,
      library,
    };
    return {
      candidates: contents.definitions.length > 0 ? [candidate] : [],
      unread: (contents.libraries ?? []).flatMap((facts) => facts.unread),
    };
  } catch (error) {
    const reason =
      error instanceof Error && error.cause instanceof Error ? error.cause.message : String(error);
    return {
      candidates: [],
      unread: [`The theme of ${title} could not be read: ${reason.split('\n')[0] ?? ''}`],
    };
  }
}

/** Beside a library, what it has read itself is no source, and neither is what nothing reads. */
export function besideLibraries(
  others: readonly Candidate[],
  libraries: readonly Candidate[],
  usage: Usage,
): Candidate[] {
  if (libraries.length === 0) return [...others];
  const variables = new Set(libraries.flatMap((item) => [...variablesOf(item)]));
  const isTaken = ({ file, kind, name }: Candidate): boolean =>
    libraries.some(
      ({ library, definitions }) =>
        (kind === 'script' && library?.theme.includes(file)) ||
        (kind === 'data' && definitions.some(({ document }) => document.file === file)) ||
        (isInstalled(name) && library?.packages.test(packageNameOf(name))),
    );
  // The constants of one feature are no tokens beside a whole theme.
  const isRead = (item: Candidate): boolean =>
    usage.readersOf(item).size >
    (item.kind === 'script' && !isTheme(item) ? usage.reachOf(libraries) * CONSTANTS_SHARE : 0);
  const overrides = ({ definitions }: Candidate): boolean =>
    definitions.some(({ references }) => variables.has(references?.css ?? ''));
  return others.filter(
    (item) =>
      !isTaken(item) &&
      (item.kind === 'data' ||
        isRead(item) ||
        overrides(item) ||
        item.definitions.some(({ isInTheme }) => isInTheme)),
  );
}
