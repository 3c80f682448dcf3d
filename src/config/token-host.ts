import type { TokenHost } from '../tokens/carriers/open.js';
import { showPath } from './config-error.js';
import { importModule } from './modules.js';
import { readText } from './text-file.js';

/** Lets the token readers at the file system. */
export function createTokenHost(cwd: string): TokenHost {
  return { readText, importModule, showPath: (file) => showPath(file, cwd) };
}
