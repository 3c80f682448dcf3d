import { Meaning, type MeaningOptions } from '../../meaning/meaning.js';
import type { NameReading } from '../../meaning/names.js';
import type { TokenDigest } from '../../tokens/digest.js';
import { LoadedTokens, type TokenSetOptions } from '../../tokens/loaded-tokens.js';
import { isScript } from '../../tokens/read/carriers/open.js';
import { readSources, showLocation, type TokenSource } from '../../tokens/read/read-sources.js';
import type { ConfigChain } from '../config-chain.js';
import { serialiseForHash } from '../files/fingerprint.js';
import { ResultCache } from '../files/result-cache.js';
import { cacheFolderFor } from '../modules/modules.js';
import { createTokenHost } from './token-host.js';

/** A smaller set is worked out in about the time that its cache takes to check. */
const FEWEST_CACHED = 200;

interface CachedTokens {
  readonly digest: TokenDigest;
  readonly readings: readonly (readonly [id: string, reading: NameReading])[];
}

export interface TokenSetup {
  readonly sources: readonly TokenSource[];
  readonly options: TokenSetOptions;
  readonly chain: ConfigChain;
  readonly cwd: string;
}

/** With these texts in place of those of their files. */
export async function reloadTokens(
  { sources, options, cwd }: TokenSetup,
  texts: ReadonlyMap<string, string>,
): Promise<LoadedTokens> {
  const host = createTokenHost(cwd, texts);
  return new LoadedTokens(await readSources(sources, host), options, (location) =>
    showLocation(location, host),
  );
}

/** The sources are always read. What follows from them comes from the cache, if it has that. */
export async function loadTokens(
  { sources, options, chain, cwd }: TokenSetup,
  meaningOptions: MeaningOptions,
): Promise<{ tokens: LoadedTokens; meaning: Meaning }> {
  const host = createTokenHost(cwd);
  const texts = new Map<string, string>();
  const contents = await readSources(sources, {
    ...host,
    async readText(file) {
      const text = await host.readText(file);
      texts.set(file, text);
      return text;
    },
  });

  // What a script or an inline document gives cannot be told from the texts.
  const isPlain =
    sources.every(({ documents }) => documents.every((item) => typeof item === 'string')) &&
    [...contents.files].every((file) => texts.has(file) && !isScript(file));
  const { directory = cwd } = chain.at(-1) ?? {};
  const folder =
    isPlain && contents.definitions.length >= FEWEST_CACHED ? cacheFolderFor(directory) : undefined;
  const cache =
    folder === undefined
      ? undefined
      : new ResultCache<CachedTokens>(folder, 'tokens', `${directory}\n${cwd}`, [
          serialiseForHash([
            chain,
            sources,
            options,
            contents.warnings,
            contents.tailwind?.version,
          ]),
          ...[...texts].flat(),
        ]);

  const cached = cache?.read();
  const tokens = new LoadedTokens(
    contents,
    options,
    (location) => showLocation(location, host),
    cached?.digest,
  );
  const meaning = new Meaning(tokens, { ...meaningOptions, readings: cached?.readings });
  if (!cached) cache?.write(() => ({ digest: tokens.toDigest(), readings: meaning.readNames() }));
  return { tokens, meaning };
}
