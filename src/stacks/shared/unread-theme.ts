import type { LibraryTheme } from '../../tokens/read/libraries/theme-reader.js';

/** A theme that could not be had. Its variables are still known to be the library's. */
export function unreadTheme(why: string, otherVariables: RegExp): LibraryTheme {
  return { tokens: [], otherVariables, unread: [`${why}, so none of its tokens is known.`] };
}
