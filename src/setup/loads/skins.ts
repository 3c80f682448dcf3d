import path from 'node:path';
import { STYLESHEET_FILE } from '../../text/style-files.js';

const SKIN_FOLDER = /^(.*[\\/](?:themes|skins)[\\/])[^\\/]+(?=[\\/])/i;

/** Fewer folders are the parts of one theme. */
const FEWEST_SKINS = 3;

/** The folders of themes that a user chooses between, so that no page has two of them. */
export class SkinFolders {
  private readonly folders = new Set<string>();

  constructor(files: readonly string[], root: string) {
    const collections = new Map<string, Set<string>>();
    for (const file of files.filter((item) => STYLESHEET_FILE.test(item))) {
      const [folder, collection] = SKIN_FOLDER.exec(file) ?? [];
      if (folder && collection && collection.length > root.length + path.sep.length)
        collections.set(collection, (collections.get(collection) ?? new Set()).add(folder));
    }
    for (const skins of collections.values())
      for (const folder of skins.size >= FEWEST_SKINS ? skins : []) this.folders.add(folder);
  }

  of(file: string): string | undefined {
    const folder = SKIN_FOLDER.exec(file)?.[0];
    return folder !== undefined && this.folders.has(folder) ? folder : undefined;
  }
}
