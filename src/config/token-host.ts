import path from 'node:path';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import { showPath } from './config-error.js';
import { importModule, foldersUpFrom, isFile } from './modules.js';
import { findImport } from './style-modules.js';
import { decode, readBytes, textOrNothing } from './text-file.js';

/** Lets the token readers at the file system. `texts` stand in for files that are not saved yet. */
export function createTokenHost(cwd: string, texts?: ReadonlyMap<string, string>): TokenHost {
  const guessed = new Set<string>();
  return {
    async readText(file) {
      const unsaved = texts?.get(file);
      if (unsaved !== undefined) return unsaved;
      const { text, isGuessed } = decode(await readBytes(file));
      if (isGuessed) guessed.add(file);
      return text;
    },
    importModule,
    async loadScriptOpener() {
      const modules = new (await import('./script-modules.js')).ScriptModules();
      return (specifier, from) => {
        const file = modules.find(specifier, from);
        return file === undefined
          ? undefined
          : { file, text: texts?.get(file) ?? textOrNothing(file) };
      };
    },
    findStylesheet: (source, from) => findImport(source, from),
    findTailwindConfig,
    hasGuessedEncoding: (file) => guessed.has(file),
    showPath: (file) => showPath(file, cwd),
  };
}

/** The nearest one, as far up as the package reaches. */
function findTailwindConfig(from: string): string | undefined {
  for (const folder of foldersUpFrom(path.dirname(from))) {
    const names = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map(
      (extension) => `tailwind.config.${extension}`,
    );
    const file = names.map((name) => path.join(folder, name)).find(isFile);
    if (file !== undefined || isFile(path.join(folder, 'package.json'))) return file;
  }
  return undefined;
}
