import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../../config/modules/modules.js';
import type { AuditContext } from '../../engine/token-rule.js';
import { LoadedTokens } from '../../tokens/loaded-tokens.js';
import type { TokenHost } from '../../tokens/read/carriers/open.js';
import { readSources, showLocation } from '../../tokens/read/read-sources.js';

/** Finds tokens by the names that a config in `directory` gives them. */
export function createTokenLookup(
  tokens: LoadedTokens,
  directory: string,
  host: TokenHost,
): AuditContext['findToken'] {
  const outsiders = new Map<string, LoadedTokens>();
  const setOf = async (file: string): Promise<LoadedTokens> => {
    let set = tokens.files.has(file) ? tokens : outsiders.get(file);
    if (!set) {
      const contents = await readSources([{ documents: [file], layer: '' }], host);
      set = new LoadedTokens(contents, { rootFontSize: tokens.remSize }, (location) =>
        showLocation(location, host),
      );
      outsiders.set(file, set);
    }
    return set;
  };

  return async (name) => {
    const own = tokens.get(name)?.id ?? tokens.idIn(undefined, name);
    if (own !== undefined) return { tokens, id: own };

    const [location = '', fragment] = name.split('#');
    const file = location.startsWith('file:')
      ? fileURLToPath(location)
      : path.resolve(directory, location);
    if (!isFile(file)) return undefined;

    const set = await setOf(file);
    // With no pointer, a file stands for its one token.
    const inFile = set
      .entries()
      .filter(({ source }) => fragment === undefined && source.file === file);
    const id =
      fragment === undefined
        ? inFile.length === 1 && inFile[0]?.id
        : set.idIn(file, `#${fragment}`);
    return id ? { tokens: set, id } : undefined;
  };
}
