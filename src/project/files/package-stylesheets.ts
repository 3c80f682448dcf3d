import { realpathSync } from 'node:fs';
import path from 'node:path';
import { installedFolderOf, isInstalled } from '../../text/package-paths.js';
import { entriesOf } from './walk.js';

const STYLE_IMPORT =
  /@(?:import|use|forward)\s+(?:url\()?["']([^"']+)|(?:\bimport|\bfrom|\brequire\()\s*["']([^"'./][^"']*(?:\.(?:s?css|less)|css|\/styles?))(?:\?\w+)?["']/g;

/** A package keeps its stylesheets near its top, and may have tens of thousands of scripts. */
const SEARCH = { entries: 1500, sheets: 40, depth: 4 };
const NO_STYLESHEETS =
  /^(?:node_modules|\..*|esm?|cjs|umd|types?|icons?|locales?|i18n|tests?|examples?|docs?)$/;

/** What a file of any language imports that may be a stylesheet. A script's relative imports are left out. */
export function styleImportsIn(text: string): string[] {
  if (!/css|less|@import|@use|@forward|style/.test(text)) return [];
  return Array.from(
    text.matchAll(STYLE_IMPORT),
    ([, inStyles, inScript]) => inStyles ?? inScript ?? '',
  );
}

/** The folder of the installed package that a file is in. A link into the project leads to none. */
export function installedPackageOf(file: string): string | undefined {
  return isInstalled(realpathSync(file)) ? installedFolderOf(file) : undefined;
}

/** The plain stylesheets of an installed package, the topmost first. */
export function stylesheetsIn(root: string): string[] {
  const sheets: string[] = [];
  const folders = [{ folder: root, depth: 0 }];
  let seen = 0;
  for (const { folder, depth } of folders) {
    if (seen > SEARCH.entries || sheets.length > SEARCH.sheets) break;
    for (const entry of entriesOf(folder, { fail: () => undefined })) {
      seen += 1;
      const file = path.join(folder, entry.name);
      if (entry.isFile() && /(?<!\.min|\.module)\.css$/.test(entry.name)) sheets.push(file);
      else if (entry.isDirectory() && depth < SEARCH.depth && !NO_STYLESHEETS.test(entry.name))
        folders.push({ folder: file, depth: depth + 1 });
    }
  }
  return sheets;
}
