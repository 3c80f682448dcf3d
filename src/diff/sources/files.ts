import { findFiles } from '../../config/tokens/token-files.js';
import { createTokenHost } from '../../config/tokens/token-host.js';
import type { DataRecord } from '../../data/records.js';
import { LoadedTokens, type TokenSetOptions } from '../../tokens/loaded-tokens.js';
import { scriptDocument } from '../../tokens/read/carriers/locations.js';
import { withPlainData } from '../../tokens/read/carriers/open.js';
import type { TokenDocument } from '../../tokens/read/definition.js';
import { readSources, showLocation } from '../../tokens/read/read-sources.js';
import { TokenSourceError } from '../../tokens/token.js';
import { TokenVersion } from '../token-version.js';
import { acceptTokens, type AcceptOptions } from './accept.js';

export interface LoadTokenFileOptions extends AcceptOptions {
  /** Globs of private tokens. */
  readonly private?: readonly string[];
  readonly rootFontSize?: number;
  /** How messages and reports name the tokens. */
  readonly label?: string;
}

/** Loads tokens of any dialect. */
export class TokenSetFactory {
  /** The input is a file, a folder, a glob, a file of a package, or a document in memory. */
  createFromInput(
    input: string | DataRecord,
    options: LoadTokenFileOptions = {},
  ): Promise<TokenVersion> {
    return loadVersion(input, options, {
      private: options.private,
      rootFontSize: options.rootFontSize,
    });
  }
}

export const defaultTokenSetFactory = new TokenSetFactory();

export function loadTokenFile(
  filePath: string,
  options?: LoadTokenFileOptions,
): Promise<TokenVersion> {
  return defaultTokenSetFactory.createFromInput(filePath, options);
}

export async function loadVersion(
  input: string | DataRecord,
  options: LoadTokenFileOptions,
  settings: TokenSetOptions,
): Promise<TokenVersion> {
  const { cwd = process.cwd(), label = typeof input === 'string' ? input : 'inline' } = options;
  const host = createTokenHost(cwd);
  const documents: (string | TokenDocument)[] =
    typeof input === 'string'
      ? await findFiles(input, cwd)
      : [withPlainData(scriptDocument(label, '', input))];
  if (documents.length === 0)
    throw new TokenSourceError(`No token file matches ${input as string}. Check the path.`);

  const contents = await readSources([{ documents, layer: 'base' }], host);
  const model = new LoadedTokens(contents, settings, (location) => showLocation(location, host));
  acceptTokens(label, { problems: model.faults(), warnings: contents.warnings }, options);
  return new TokenVersion(label, model);
}
