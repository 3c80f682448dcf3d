import path from 'node:path';
import { memberOf } from '../../data/records.js';
import { BUILT_IN_STACKS } from '../../stacks/stacks.js';
import type { CompilerHost } from '../../tokens/read/compiler.js';
import { showPath } from '../config-error.js';
import { importModule, foldersUpFrom, isFile, readManifest } from '../modules/modules.js';
import { findImport } from '../modules/style-modules.js';
import { decode, readBytes, textOrNothing } from '../files/text-file.js';
import { WorkspacePackages } from '../modules/workspace-packages.js';

/** Lets the token readers at the file system. `texts` stand in for files that are not saved yet. */
export function createTokenHost(
  cwd: string,
  texts?: ReadonlyMap<string, string>,
  stacks = BUILT_IN_STACKS,
): CompilerHost {
  const workspace = new WorkspacePackages();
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
      const modules = new (await import('../modules/script-modules.js')).ScriptModules();
      return (specifier, from) => {
        const file = modules.find(specifier, from);
        return file === undefined
          ? undefined
          : { file, text: texts?.get(file) ?? textOrNothing(file) };
      };
    },
    findScriptLibraries: (modules) => stacks.findScriptLibraries(modules),
    findStylesheet: (source, from) => findImport(source, from, workspace),
    findCompiler: async (by, text) =>
      (await (by === 'name' ? stacks.named(text) : stacks.toldBy(by, text)))?.compiler,
    findConfig,
    findMajor,
    hasGuessedEncoding: (file) => guessed.has(file),
    showPath: (file) => showPath(file, cwd),
  };
}

function findConfig(names: readonly string[], from: string): string | undefined {
  for (const folder of foldersUpFrom(path.dirname(from))) {
    const file = names.map((name) => path.join(folder, name)).find(isFile);
    if (file !== undefined || isFile(path.join(folder, 'package.json'))) return file;
  }
  return undefined;
}

function findMajor(name: string, from: string): number | undefined {
  for (const folder of foldersUpFrom(path.dirname(from))) {
    const manifest = readManifest(folder);
    const major = [
      memberOf(readManifest(path.join(folder, 'node_modules', name)), 'version'),
      memberOf(memberOf(manifest, 'dependencies'), name),
      memberOf(memberOf(manifest, 'devDependencies'), name),
    ]
      .map((version) => /^[~^]?(\d+)[\w.-]*$/.exec(String(version))?.[1])
      .find(Boolean);
    if (major !== undefined) return Number(major);
  }
  return undefined;
}
