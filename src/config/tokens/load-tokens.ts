import { Meaning, type MeaningOptions } from '../../meaning/meaning.js';
import type { TokenDigest } from '../../tokens/digest.js';
import { LoadedTokens, type TokenSetOptions } from '../../tokens/loaded-tokens.js';
import { isScript } from '../../tokens/read/carriers/open.js';
import {
  readSources,
  showLocation,
  type SourceContents,
  type TokenSource,
} from '../../tokens/read/read-sources.js';
import type { ConfigChain } from '../config-chain.js';
import { serialiseForHash } from '../files/fingerprint.js';
import { noteInput } from '../files/input-notes.js';
import { ResultCache } from '../files/result-cache.js';
import { stampOf } from '../files/stamp.js';
import { decode, readBytes } from '../files/text-file.js';
import { cacheFolderFor } from '../modules/modules.js';
import { CachedTokens, partsToCache, type Reading, type SourceText } from './cached-tokens.js';
import { createTokenHost } from './token-host.js';

/** A smaller set is worked out in about the time that its cache takes to check. */
const FEWEST_CACHED = 200;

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

/** The cache spares a run the reading of JSON sources, and what follows from any plain ones. */
export async function loadTokens(
  setup: TokenSetup,
  meaningOptions: MeaningOptions,
): Promise<{ tokens: LoadedTokens; meaning: Meaning }> {
  const host = createTokenHost(setup.cwd);
  const cache = cacheFor(setup);
  const parts = cache?.read();
  const cached = parts && new CachedTokens(parts);
  const assemble = (
    contents: SourceContents,
    digest: TokenDigest | undefined,
  ): { tokens: LoadedTokens; meaning: Meaning } => {
    const tokens = new LoadedTokens(
      contents,
      setup.options,
      (at) => showLocation(at, host),
      digest,
    );
    const readingOf = digest && cached?.readingOf.bind(cached);
    return { tokens, meaning: new Meaning(tokens, { ...meaningOptions, readingOf }) };
  };

  if (cache && cached?.hasContents && (await isUpToDate(cached, cache))) {
    const { contents, digest } = cached.restore();
    return assemble(contents, digest);
  }

  const texts = new Map<string, SourceText>();
  const unread: string[] = [];
  const contents = await readSources(setup.sources, {
    ...host,
    async readText(file) {
      const stamp = stampOf(file);
      const text = await host.readText(file).catch((error: unknown) => {
        unread.push(file);
        throw error;
      });
      texts.set(file, { file, stamp, text: () => text });
      return text;
    },
  });
  const reading = {
    sources: [...texts.values()],
    circumstances: JSON.stringify([contents.warnings, contents.tailwind?.version]),
  };

  // What a script gives cannot be told from the texts.
  const isPlain = [...contents.files].every((file) => texts.has(file) && !isScript(file));
  if (isPlain && cached && isSameReading(cached, reading)) return assemble(contents, cached.digest);

  const loaded = assemble(contents, undefined);
  const isWhole =
    unread.length === 0 &&
    [...contents.files].join() === [...texts.keys()].join() &&
    ![...texts.keys()].some((file) => host.hasGuessedEncoding?.(file));
  if (isPlain && contents.definitions.length >= FEWEST_CACHED)
    cache?.write(() => partsToCache(loaded.tokens, loaded.meaning, reading, isWhole));
  return loaded;
}

function cacheFor({ sources, options, chain, cwd }: TokenSetup): ResultCache | undefined {
  const { directory = cwd } = chain.at(-1) ?? {};
  const areFiles = sources.every(({ documents }) =>
    documents.every((item) => typeof item === 'string'),
  );
  const folder = areFiles ? cacheFolderFor(directory) : undefined;
  return folder === undefined
    ? undefined
    : new ResultCache(folder, 'tokens', `${directory}\n${cwd}`, () => [
        serialiseForHash([chain, sources, options]),
      ]);
}

/** Only a file whose stamp has changed, or that has none, is read. The cache takes the new stamps. */
async function isUpToDate(cached: CachedTokens, cache: ResultCache): Promise<boolean> {
  const stamps: [string, string | null][] = [];
  let hasNewStamp = false;
  for (const { file, stamp: earlier, text } of cached.sources) {
    noteInput(file);
    const stamp = stampOf(file);
    stamps.push([file, stamp]);
    if (stamp !== null && stamp === earlier) continue;

    const current = await readBytes(file)
      .then(decode)
      .catch(() => undefined);
    // A warning tells of another encoding, so the same text in it is not the same source.
    if (current?.text !== text() || current.isGuessed) return false;
    hasNewStamp ||= stamp !== null;
  }
  if (hasNewStamp) cache.write(() => cached.restamped(stamps));
  return true;
}

function isSameReading(first: Reading, second: Reading): boolean {
  return (
    first.circumstances === second.circumstances &&
    first.sources.length === second.sources.length &&
    first.sources.every(({ file, text }, index) => {
      const other = second.sources[index];
      return file === other?.file && text() === other.text();
    })
  );
}
