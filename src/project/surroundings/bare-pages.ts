import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../../config/modules/modules.js';
import { textOrNothing } from '../../config/files/text-file.js';

const LINK = /<link\b(?=[^>]*\bstylesheet\b)[^>]*\shref=["']?([^"'\s>?#]+)/gi;

/** A bundler, a template or a module may bring in any stylesheet. */
const LOADS_MORE = /type=["']?module|\{[{%]|<%|<\?|<base\b|%\w+%/i;

/**
 * The stylesheets that the plain pages of a folder link, where a page shows all that it loads and
 * none of that has the tokens; each with the page. A pop-up or a splash screen is often such a page.
 */
export function findBareStylesheets(
  folder: string,
  hasTokens: (css: string) => boolean,
): Map<string, string> {
  const bare = new Map<string, string>();
  for (const name of namesIn(folder).filter((entry) => /\.html?$/i.test(entry))) {
    const html = textOrNothing(path.join(folder, name));
    const sheets = Array.from(html.matchAll(LINK), ([, href = '']) => path.resolve(folder, href));
    const isPlain = (sheet: string): boolean =>
      isFile(sheet) &&
      !textOrNothing(sheet).includes('@import') &&
      !hasTokens(textOrNothing(sheet));
    const isBare = !LOADS_MORE.test(html) && !hasTokens(html) && sheets.every(isPlain);
    for (const sheet of isBare ? sheets : []) bare.set(sheet, name);
  }
  return bare;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
