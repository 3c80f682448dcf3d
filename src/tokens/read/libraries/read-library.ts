import { TokenSourceError } from '../../token.js';
import { placesIn } from '../carriers/locations.js';
import { isStylesheet, naming, type TokenHost } from '../carriers/open.js';
import type { Reading } from '../definition.js';
import { withLibraries } from '../scripts/with-libraries.js';
import { defineLibrary } from './define-library.js';
import type { LibrarySource } from './library-source.js';
import { toThemePlace } from './setting.js';
import { listVariables } from './sheet-variables.js';
import type { ThemeFile, ThemeProject } from './theme-reader.js';

export interface OpenedLibrary {
  readonly reading: Reading;
  /** The files that its tokens come from. */
  readonly files: readonly string[];
  /** Those of them that have styles or components too. */
  readonly styledFiles: readonly string[];
}

const HAS_STYLES = /[{;]\s*[a-z][\w-]*\s*:[^;{}]+[;}]/;

/** Has a library's reader work out its theme. */
export async function readLibrary(source: LibrarySource, host: TokenHost): Promise<OpenedLibrary> {
  const { library: name, title, reader, packages } = source;
  const open = async (file: string): Promise<ThemeFile> => ({
    file,
    text: await naming(file, host, () => host.readText(file)),
  });
  const files = await Promise.all(source.files.map(open));
  const asked: ReturnType<typeof packages.installed>[] = [];

  const project: ThemeProject = {
    files,
    installed: (wanted) => asked[asked.push(packages.installed(wanted)) - 1],
    majorOf: (wanted) => packages.majorOf(wanted),
    placeIn: ({ file, text }, start, length) => toThemePlace(placesIn(file, text)(start, length)),
    variables: (file) => naming(file.file, host, () => listVariables(file)),
    script: (file, scheme = 'light') =>
      naming(file.file, host, async () => {
        const { StaticScript } = await import('./theme-script.js');
        return withLibraries(
          file,
          host,
          (opener, known) => new StaticScript(file, scheme, opener, known),
        );
      }),
    async imported(specifier, { file: from }) {
      const script = isStylesheet(from)
        ? undefined
        : (await host.loadScriptOpener?.())?.(specifier, from);
      const sheet = script ? undefined : host.findStylesheet?.(specifier, from);
      return sheet === undefined ? script : open(sheet);
    },
  };

  try {
    const theme = await reader.read(project);
    const installed = asked.find(Boolean);
    const home = installed?.manifest ?? source.files[0] ?? source.configFile;
    const definitions = defineLibrary(theme, name, home);
    const { unread = [], otherVariables } = theme;
    const facts = {
      name,
      title,
      version: installed?.version,
      tokenCount: theme.tokens.length,
      unread,
      otherVariables,
    };
    const withSass = definitions.flatMap(({ references }) => references?.scss?.file ?? []);
    return {
      // That a package is missing is news to a run. The rest is for the check of the set-up.
      reading: {
        definitions,
        libraries: [facts],
        warnings: asked.length > 0 && !installed ? unread : [],
      },
      files: [...source.files, ...(installed ? [home] : []), ...new Set(withSass)].filter(
        (file) => file !== source.configFile,
      ),
      styledFiles: files
        .filter(({ file, text }) => !isStylesheet(file) || HAS_STYLES.test(text))
        .map(({ file }) => file),
    };
  } catch (cause) {
    if (cause instanceof TokenSourceError) throw cause;
    const [reason = ''] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
    throw new TokenSourceError(
      `Cannot read the theme of ${title}, which ${host.showPath(source.configFile)} lists: ${reason.replace(/\.?$/, '.')} Install your dependencies again, or take the library out of "tokens".`,
      { cause },
    );
  }
}
