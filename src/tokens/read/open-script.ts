import { memberOf } from '../../data/records.js';
import { TokenSourceError } from '../token.js';
import { naming, openDocument, type TokenHost } from './carriers/open.js';
import type { CompilerHost } from './compiler.js';
import { mergeReadings, type Reading, type TokenDocument } from './definition.js';
import { detectDialect } from './dialects/detect.js';
import type { ScriptReading } from './scripts/read-script.js';
import { withLibraries } from './scripts/with-libraries.js';

/** A module that is read without being run. */
export interface StaticScript {
  readonly script: string;
}

/** A document for a dialect to read, or the tokens of a theme or of constants. */
export type OpenedScript = TokenDocument | { readonly file: string; readonly reading: Reading };

/** Nothing unless the file is a compiler's config, which is never run. */
async function openConfig(file: string, host: CompilerHost): Promise<OpenedScript | undefined> {
  const compiler = await host.findCompiler?.('config', file);
  return (
    compiler && { file, reading: await naming(file, host, () => compiler.readConfig(file, host)) }
  );
}

export async function readWithoutRunning(file: string, host: TokenHost): Promise<OpenedScript> {
  const config = await openConfig(file, host);
  if (config) return config;
  const { document, members } = await analyse(file, host);
  const dialect = detectDialect(document.data);
  return dialect && dialect.name !== 'category-map' ? document : { file, reading: members };
}

/** Runs a module. One that holds a theme or constants is read as well, for how code refers to them. */
export async function runAndRead(file: string, host: TokenHost): Promise<OpenedScript> {
  const config = await openConfig(file, host);
  if (config) return config;
  let document: TokenDocument;
  try {
    document = await openDocument(file, host);
  } catch (error) {
    return readInstead(file, host, error);
  }

  const dialect = detectDialect(document.data);
  if (dialect && dialect.name !== 'category-map') return document;
  const { members } = await analyse(file, host, document.exports);

  // A category map that is exported as one is a list of allowed values, unless it has themes.
  const isWhole = ['default', 'tokens'].some(
    (name) => memberOf(document.exports, name) !== undefined,
  );
  const isPlainMap = dialect && isWhole && members.definitions.every(({ when }) => !when);
  return isPlainMap || members.definitions.length === 0 ? document : { file, reading: members };
}

/** A theme may import what only its application can load, such as React Native. */
async function readInstead(file: string, host: TokenHost, error: unknown): Promise<OpenedScript> {
  const read = await analyse(file, host).catch(() => undefined);
  const isTheme = read && read.members.definitions.length > 0 && !detectDialect(read.document.data);
  if (!isTheme || !(error instanceof TokenSourceError)) throw error;

  const [reason = ''] = (error.cause instanceof Error ? error.cause : error).message.split('\n');
  const warning = `it failed to run, and was read instead (${reason}). To ask for that, list it as { "script": … }.`;
  return { file, reading: { ...read.members, warnings: [warning] } };
}

function analyse(file: string, host: TokenHost, exports?: unknown): Promise<ScriptReading> {
  return naming(file, host, async () => {
    const { readScript } = await import('./scripts/read-script.js');
    const script = { file, text: await host.readText(file) };
    const read = await withLibraries(script, host, (open, libraries) =>
      readScript(script, open, libraries, exports),
    );
    if (read.templates.length === 0) return read;

    const { readStyleTemplates } = await import('./scripts/style-templates.js');
    const declared = await readStyleTemplates(file, read.templates);
    return { ...read, members: mergeReadings([read.members, declared]) };
  });
}
