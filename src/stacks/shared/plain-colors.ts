import { isInstalled } from '../../text/package-paths.js';
import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';

const DOUBT = 'Its name says no more than the literal does.';

/** A library's own white and black are suggested, and no fix: few would write them for `white`. */
export function withPlainColorsSuggested(tokens: readonly LibraryToken[]): LibraryToken[] {
  return tokens.map((token) => {
    const isPlain = /[-$](?:white|black)$/.test(token.variable ?? token.sass ?? '');
    const isOwn = token.place !== undefined && !isInstalled(token.place.file);
    return isPlain && !isOwn ? { ...token, doubt: token.doubt ?? DOUBT } : token;
  });
}
