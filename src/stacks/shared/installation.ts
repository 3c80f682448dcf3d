import type { LibraryTheme } from '../../tokens/read/libraries/theme-reader.js';

/** The reading of a library whose values are all in its package. */
export function notInstalled(title: string, lost = 'none of its tokens is known'): LibraryTheme {
  return {
    tokens: [],
    unread: [`${title} is not installed, so ${lost}. Install your dependencies.`],
  };
}
