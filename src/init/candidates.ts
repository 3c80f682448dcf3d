import { statSync } from 'node:fs';
import path from 'node:path';
import { isTrial, type ProjectFile } from '../setup/inventory.js';
import { toId, wordsOf } from '../tokens/names/paths.js';
import {
  isDataFile,
  isScript,
  isStylesheet,
  type TokenHost,
} from '../tokens/read/carriers/open.js';
import type { Definition } from '../tokens/read/definition.js';
import { readSources, type SourceContents } from '../tokens/read/read-sources.js';

/** A file that holds tokens, or a Tokens Studio folder. */
export interface Candidate extends ProjectFile {
  readonly kind: 'data' | 'properties' | 'variables' | 'script' | 'library';
  readonly library?: LibraryUse;
  /** Whether it is a stylesheet with no styles. */
  readonly isOnlyVariables?: boolean;
  /** Whether its tokens stand among so many styles that it is worth linting too. */
  readonly isAmongStyles?: boolean;
  /** Whether it is a dependency's. */
  readonly isInstalled?: boolean;
  readonly dialect: string | undefined;
  readonly definitions: readonly Definition[];
  readonly placeholders: readonly Definition[];
  /** The ids that it defines for the default theme. */
  readonly ids: ReadonlySet<string>;
  /** The other files that reading it takes in. */
  readonly members: ReadonlySet<string>;
}

/** A library as one config would list it. Paths are absolute. */
export interface LibraryUse {
  readonly name: string;
  readonly title: string;
  readonly packages: RegExp;
  /** Finds it in the text of a file that takes it in. */
  readonly mention: RegExp;
  /** That of the config. */
  readonly folder: string;
  readonly theme: readonly string[];
  /** The package that has it installed, if neither the folder nor the theme leads there. */
  readonly from: string | undefined;
}

const TOOL_FILE = /^(?:package(?:-lock)?\.json|pnpm-lock\.yaml|[jt]sconfig\b|designlint[.-])/;
const STUDIO_MARKER = /^\$(?:metadata|themes)\.json$/;
/** Any JSON may happen to look like these, so the path has to speak of tokens too. */
const LOOSE_DIALECTS = new Set(['style-dictionary', 'flat', 'category-map']);
const TOKEN_WORD = /^(?:tokens?|themes?|design|properties|variables|vars|palette|primitives)$/;

/** What tells a token file whatever its name is. */
const TOKEN_SIGN = /\$value|\$type|resolutionOrder|variableCollections|onPrimary|^\s*"?props"?:/m;
const PLUGIN_SIGN = /"custom-(?:shadow|fontStyle|gradient|radius|spacing)"|\.figmaDesignTokens"/;

const GLOBAL_TEMPLATE =
  /\b(?:css|createGlobalStyle|injectGlobal|glob)(?:<[^>`]*>)?`[^]*?(?<![\w.#-])(?::root|html|body)\b[^{};]*\{[^{}]*?--[\w-]+\s*:/;

/** The variables of such a root are its own, wherever the mixins are written. */
const INCLUDES_THEME =
  /(?:^|\s)(?::root|html|body|\[data-[\w-]*(?:theme|scheme|mode)\b[^\]]*\])+\s*\{[^{}]*@include\s+[\w.-]+\s*(?:\(\s*\))?;/;

const MAX_BYTES = 20_000_000;
/** A stylesheet counts as one of tokens if defining is much of its work. */
const STYLESHEET = { fewest: 4, share: 0.5, plenty: 24, shareOfPlenty: 0.15 };

export async function findCandidates(
  files: readonly ProjectFile[],
  host: TokenHost,
): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const entry of files) {
    // A file that cannot be read as tokens is just not a token file.
    const candidate = await examine(entry, files, host).catch(() => undefined);
    if (candidate && !candidates.some(({ name }) => name === candidate.name))
      candidates.push(candidate);
  }
  return candidates;
}

async function examine(
  entry: ProjectFile,
  files: readonly ProjectFile[],
  host: TokenHost,
): Promise<Candidate | undefined> {
  const { file, name } = entry;
  const base = path.basename(file);
  const isData = isDataFile(base) && !TOOL_FILE.test(base);
  // Each file is judged by what it has itself.
  const alone = { ...host, findStylesheet: undefined, findConfig: undefined };
  if (isScript(file)) return examineTemplates(entry, alone);
  if (!(isData || isStylesheet(file)) || statSync(file).size > MAX_BYTES) return undefined;
  const read = (documents: string[]): Promise<SourceContents> =>
    readSources([{ documents, layer: '' }], alone);

  if (STUDIO_MARKER.test(base) && name.includes('/')) {
    const folder = path.posix.dirname(name);
    const sets = files.filter(
      (other) => other.name.startsWith(`${folder}/`) && isDataFile(other.name),
    );
    const contents = await read(sets.map((set) => set.file));
    return {
      ...describe(contents, 'data'),
      ...entry,
      file: path.dirname(file),
      name: folder,
      dialect: 'tokens-studio',
    };
  }

  const text = await host.readText(file);
  if (!isData && INCLUDES_THEME.test(text)) {
    const withImports = { ...host, findConfig: undefined };
    const contents = await readSources([{ documents: [file], layer: '' }], withImports);
    return examineStylesheet(entry, text, contents);
  }
  if (!isData)
    return /--|^[$@][\w-]+\s*:/m.test(text)
      ? examineStylesheet(entry, text, await read([file]))
      : undefined;

  const isNamedForTokens = speaksOfTokens(name) || PLUGIN_SIGN.test(text);
  if (!isNamedForTokens && !TOKEN_SIGN.test(text)) return undefined;
  const contents = await read([file]);
  const [dialect = ''] = contents.dialects.values();
  const isPlausible =
    contents.definitions.length + contents.placeholders.length > 0 &&
    (isNamedForTokens || !LOOSE_DIALECTS.has(dialect));
  return isPlausible ? { ...describe(contents, 'data'), ...entry, dialect } : undefined;
}

/** A script whose templates declare variables for the whole page is judged as a stylesheet would be. */
async function examineTemplates(
  entry: ProjectFile,
  host: TokenHost,
): Promise<Candidate | undefined> {
  if (entry.standing !== 'source' || isTrial(entry.name)) return undefined;
  const text = await host.readText(entry.file);
  if (!text.includes('--') || !GLOBAL_TEMPLATE.test(text)) return undefined;

  const contents = await readSources([{ documents: [{ script: entry.file }], layer: '' }], host);
  const definitions = contents.definitions.filter(({ references }) => references?.css);
  return examineStylesheet(entry, text, { ...contents, definitions, files: new Set([entry.file]) });
}

function examineStylesheet(
  entry: ProjectFile,
  text: string,
  contents: SourceContents,
): Candidate | undefined {
  const { definitions } = describe(contents, 'properties');
  const count = new Set(definitions.map(({ keys }) => keys.join())).size;
  // What CSS Modules export to scripts are no styles.
  const styles =
    text
      .replace(/[#@]\{[^{}]*\}/g, '0')
      .replace(/:export\s*\{[^}]*\}/, '')
      .match(/[{;]\s*[a-z][\w-]*\s*:[^;{}]+(?=[;}])/g)?.length ?? 0;
  const share = count / (count + styles);
  // A component sets a few variables on its class too.
  const isOnClass = definitions.every(({ element = '' }) => /^[.#]/.test(element));
  if (isOnClass && count < STYLESHEET.plenty) return undefined;
  const fewest = speaksOfTokens(entry.name) || styles === 0 ? 1 : STYLESHEET.fewest;
  const isSource =
    (contents.tailwind !== undefined &&
      definitions.some(({ references }) => references?.tailwind)) ||
    (count >= fewest && share >= STYLESHEET.share) ||
    (count >= STYLESHEET.plenty && share >= STYLESHEET.shareOfPlenty);
  const properties = definitions.filter(({ references }) => references?.css);
  const hasProperties = properties.length * 2 >= definitions.length;
  const isAmongStyles = !isSource && properties.length >= STYLESHEET.fewest;
  return isSource || isAmongStyles
    ? {
        ...describe(contents, hasProperties || isAmongStyles ? 'properties' : 'variables'),
        ...entry,
        dialect: undefined,
        isOnlyVariables: styles === 0,
        isAmongStyles,
      }
    : undefined;
}

export function describe(
  contents: SourceContents,
  kind: Candidate['kind'],
): Pick<Candidate, 'kind' | 'definitions' | 'placeholders' | 'ids' | 'members'> {
  const definitions = contents.definitions.filter(({ hidden, isBuiltIn }) => !hidden && !isBuiltIn);
  const ids = definitions
    .filter(({ when }) => !when?.all.length)
    .map((definition) => toId(definition.path));
  const isWhole =
    [...contents.dialects.values()].some((name) => name === 'resolver' || name === 'theo') ||
    contents.dialects.size === 0;
  return {
    kind,
    definitions,
    placeholders: contents.placeholders.filter(({ isBuiltIn }) => !isBuiltIn),
    ids: new Set(ids),
    members: isWhole ? contents.files : new Set(),
  };
}

/** The variables that it gives a value in the default theme. */
export function variablesOf({ definitions }: Candidate): Set<string> {
  return new Set(
    definitions.flatMap(({ references, when }) =>
      when?.all.length
        ? []
        : (references?.css ?? references?.scss?.variable ?? references?.less ?? []),
    ),
  );
}

export function speaksOfTokens(name: string): boolean {
  return wordsOf([name]).some((word) => TOKEN_WORD.test(word));
}
