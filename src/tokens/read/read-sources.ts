import { isRecord } from '../../data/records.js';
import { showPlace } from '../../text/line-index.js';
import type { TailwindSetup } from '../../values/tailwind.js';
import { filesReferredTo } from '../resolve/links.js';
import { TokenSourceError, type SourceLocation } from '../token.js';
import { isScript, isStylesheet, naming, openDocument, type TokenHost } from './carriers/open.js';
import type { Compilation, CompilerHost } from './compiler.js';
import {
  mergeReadings,
  type Definition,
  type ReaderContext,
  type Reading,
  type RepeatedKey,
  type TokenDocument,
} from './definition.js';
import { withClassThemes } from './dialects/app-roots.js';
import { detectDialect, type Dialect } from './dialects/detect.js';
import { isResolverFile } from './dialects/dtcg-resolver.js';
import { readStudioFolder, themesOfFigmaModes } from './dialects/multi-file.js';
import { withDistinctVariables } from './dialects/preprocessor-variables.js';
import { applyExtensions } from './group-extensions.js';
import { withGroupTypes } from './group-types.js';
import type { LibraryFacts, LibrarySource } from './libraries/library-source.js';
import { overLibraries } from './libraries/over-libraries.js';
import {
  readWithoutRunning,
  runAndRead,
  type OpenedScript,
  type StaticScript,
} from './open-script.js';
import { asWholeTheme, place, type Placement } from './place-reading.js';
import { withSourceWarnings } from './source-warnings.js';
import { StylesheetReader } from './stylesheet-imports.js';

/** Documents that belong together. Later ones, and later sources, take precedence. */
export interface TokenSource extends Placement {
  /** Paths of files, or data that is at hand already. */
  readonly documents: readonly (string | StaticScript | LibrarySource | TokenDocument)[];
  /** Reads them as this dialect, whatever they look like. */
  readonly dialect?: Dialect;
}

export interface SourceContents {
  readonly definitions: readonly Definition[];
  readonly placeholders: readonly Definition[];
  readonly themes: readonly string[];
  readonly defaultThemes: readonly string[];
  readonly themeChoices: readonly (readonly string[])[];
  readonly warnings: readonly string[];
  readonly repeatedKeys: readonly RepeatedKey[];
  /** The documents of tokens, each with the name of its dialect. */
  readonly dialects: ReadonlyMap<TokenDocument, string>;
  /** Every file that was read. */
  readonly files: ReadonlySet<string>;
  /** Those that a source imports and that are mostly styles, which are linted as well. */
  readonly styledFiles: ReadonlySet<string>;
  /** The stylesheets among the sources, and all that they import. */
  readonly stylesheets?: ReadonlySet<string>;
  /** @internal The stack whose compiler some of the files are written for. */
  readonly compiler?: string;
  readonly tailwind?: TailwindSetup;
  readonly libraries?: readonly LibraryFacts[];
}

export function showLocation({ file, line, column }: SourceLocation, host: TokenHost): string {
  return showPlace(host.showPath(file), { line, column });
}

export async function readSources(
  sources: readonly TokenSource[],
  host: CompilerHost,
): Promise<SourceContents> {
  const reader = new SourceReader(host, new Set(sources.flatMap(({ documents }) => documents)));
  const readings: Reading[] = [];
  for (const source of sources) readings.push(await reader.readSource(source));

  const stated = mergeReadings(readings);
  const compiler = stated.compiler ? await host.findCompiler?.('name', stated.compiler) : undefined;
  const compilation = compiler?.setUp(stated.facts, host);
  if (compilation) readings.push(...(await reader.readConfigs(compilation)));

  const { definitions, extensions, placeholders, facts, ...rest } = mergeReadings(readings);
  const referred = await reader.readReferredFiles(definitions);
  const extended = applyExtensions(
    overLibraries(withClassThemes(withDistinctVariables(definitions))),
    extensions,
  );
  const own = withGroupTypes(extended, placeholders);
  const names = { definitions: [...referred, ...own], placeholders };
  return {
    ...(compilation?.compose(names, facts) ?? names),
    ...rest,
    stylesheets: reader.stylesheets.files,
    repeatedKeys: reader.repeatedKeys,
    dialects: reader.dialects,
    files: reader.files,
    styledFiles: new Set([...reader.stylesheets.styled, ...reader.styledFiles]),
  };
}

class SourceReader implements ReaderContext {
  readonly files = new Set<string>();
  readonly styledFiles = new Set<string>();
  readonly repeatedKeys: RepeatedKey[] = [];
  readonly dialects = new Map<TokenDocument, string>();
  private readonly documents = new Map<string, TokenDocument>();
  private readonly listedByResolvers = new Set<string>();
  private readonly openResolvers = new Set<string>();

  readonly stylesheets: StylesheetReader;

  /** `listed` has the documents of all sources. */
  constructor(
    private readonly host: TokenHost,
    listed: ReadonlySet<unknown>,
  ) {
    this.stylesheets = new StylesheetReader(host, listed);
  }

  async readSource(source: TokenSource): Promise<Reading> {
    const items: (string | TokenDocument)[] = [];
    const scripts: Reading[] = [];
    const libraries: Reading[] = [];
    for (const item of source.documents) {
      if (typeof item !== 'string' && 'reader' in item) {
        libraries.push(place(await this.readLibrary(item), source, item.configFile));
        continue;
      }
      const opened = await this.openItem(item, source);
      if (typeof opened === 'string' || !('reading' in opened)) items.push(opened);
      else scripts.push(place(this.explained(opened.reading, opened.file), source, opened.file));
    }
    const documents = items.filter((item) => typeof item !== 'string');
    const studio = readStudioFolder(documents);
    const modes = source.theme ? undefined : themesOfFigmaModes(documents);

    // Resolver files go first, so that the files they list are not read a second time.
    const rank = (item: string | TokenDocument): number => {
      if (typeof item === 'string') return 1;
      return isRecord(item.data) && isResolverFile(item.data) ? 0 : modes?.has(item) ? 2 : 1;
    };
    const readings = studio ? [place(studio.reading, source, studio.members[0]?.file ?? '')] : [];
    for (const item of items.toSorted((first, second) => rank(first) - rank(second))) {
      const isText = typeof item === 'string';
      const file = isText ? item : item.file;
      if (this.listedByResolvers.has(file) || (!isText && studio?.members.includes(item))) continue;

      const reading = await (isText ? this.readStylesheet(item) : this.read(item, source.dialect));
      const theme = isText ? source.theme : (source.theme ?? modes?.get(item));
      const own = isText && theme !== undefined ? asWholeTheme(reading) : reading;
      readings.push(place(this.explained(own, file), { ...source, theme }, file));
    }
    return mergeReadings([
      ...libraries,
      ...readings,
      ...scripts,
      { definitions: [], themes: source.theme ? [source.theme] : [] },
    ]);
  }

  /** The configs that the stylesheets need, unless one is among the sources. */
  async readConfigs(compilation: Compilation): Promise<Reading[]> {
    const readings: Reading[] = [];
    for (const file of compilation.configsBesides([...this.files])) {
      if (this.files.has(file)) continue;
      // The stylesheet's own tokens are of use without it.
      const reading = await naming(file, this.host, () => compilation.readConfig(file)).then(
        (read) => this.explained(this.noted({ file, reading: read }).reading, file),
        (error: unknown) => ({
          definitions: [],
          warnings: [error instanceof Error ? error.message : String(error)],
        }),
      );
      readings.push(reading);
    }
    return readings;
  }

  /** Files that are only pointed into give hidden definitions, under a prefix of their own. */
  async readReferredFiles(definitions: readonly Definition[]): Promise<Definition[]> {
    const hidden: Definition[] = [];
    const seen = new Set(definitions.map(({ document }) => document.file));
    const pending = [definitions];

    for (const batch of pending) {
      for (const file of batch.flatMap(({ value, document }) =>
        filesReferredTo(value, document.file),
      )) {
        if (seen.has(file)) continue;
        seen.add(file);
        // A file that cannot be read costs only the tokens that point into it.
        const document = await this.load(file).catch(() => undefined);
        if (!document) continue;

        const source = { layer: '', prefixOf: () => [this.host.showPath(file)] };
        const placed = place(await this.read(document), source, file).definitions;
        pending.push(placed);
        for (const definition of placed) hidden.push({ ...definition, hidden: true });
      }
    }
    return hidden;
  }

  open(file: string): Promise<TokenDocument> {
    this.listedByResolvers.add(file);
    return this.load(file);
  }

  async read(
    document: TokenDocument,
    dialect = detectDialect(document.data, document.file),
  ): Promise<Reading> {
    if (!dialect && this.openResolvers.size > 0) this.dialects.set(document, 'dtcg');
    if (!dialect || !isRecord(document.data)) return { definitions: [] };
    this.dialects.set(document, dialect.name);
    if (dialect.name !== 'resolver') return dialect.read(document, this);

    if (this.openResolvers.has(document.file))
      this.fail(document, 'This resolver is among its own sources. List files of tokens there.');
    this.openResolvers.add(document.file);
    const reading = await dialect.read(document, this);
    this.openResolvers.delete(document.file);
    return reading;
  }

  fail(document: TokenDocument, message: string): never {
    throw new TokenSourceError(`${showLocation(document.locate([]), this.host)}: ${message}`);
  }

  private async readLibrary(source: LibrarySource): Promise<Reading> {
    const { readLibrary } = await import('./libraries/read-library.js');
    const { reading, files, styledFiles } = await readLibrary(source, this.host);
    for (const file of files) this.files.add(file);
    for (const file of styledFiles) this.styledFiles.add(file);
    return reading;
  }

  /** A stylesheet stays a path. */
  private async openItem(
    item: string | StaticScript | TokenDocument,
    { dialect }: TokenSource,
  ): Promise<string | OpenedScript> {
    if (typeof item !== 'string' && !('script' in item)) return item;
    if (typeof item === 'string' && (dialect || !isScript(item)))
      return isStylesheet(item) ? item : this.load(item);

    const opened = await (typeof item === 'string'
      ? runAndRead(item, this.host)
      : readWithoutRunning(item.script, this.host));
    return this.noted(opened);
  }

  /** The modules that a script takes values from hold tokens too. */
  private noted<Opened extends OpenedScript>(opened: Opened): Opened {
    this.files.add(opened.file);
    for (const { document } of 'reading' in opened ? opened.reading.definitions : [])
      this.files.add(document.file);
    return opened;
  }

  private async load(file: string): Promise<TokenDocument> {
    let document = this.documents.get(file);
    if (!document) {
      document = await openDocument(file, this.host);
      this.documents.set(file, document);
      this.files.add(file);
      this.repeatedKeys.push(...(document.repeatedKeys ?? []));
    }
    return document;
  }

  private async readStylesheet(file: string): Promise<Reading> {
    this.files.add(file);
    const reading = await this.stylesheets.read(file);
    for (const imported of this.stylesheets.imported) this.files.add(imported);
    return reading;
  }

  private explained(reading: Reading, file: string): Reading {
    return withSourceWarnings(reading, { file, data: this.documents.get(file)?.data }, this.host);
  }
}
