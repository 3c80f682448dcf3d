import type { TokenHost } from '../tokens/read/carriers/open.js';
import { showPath } from './config-error.js';
import { importModule } from './modules.js';
import { findImport } from './style-modules.js';
import { readText, textOrNothing } from './text-file.js';

/** Lets the token readers at the file system. `texts` stand in for files that are not saved yet. */
export function createTokenHost(cwd: string, texts?: ReadonlyMap<string, string>): TokenHost {
  return {
    readText: async (file) => texts?.get(file) ?? readText(file),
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
    showPath: (file) => showPath(file, cwd),
  };
}
