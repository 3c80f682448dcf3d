import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';

/** The design-lint that a project has installed. */
export interface Install {
  /** The folder whose node_modules has it. */
  readonly home: string;
  readonly bin: string;
}

function* foldersAbove(file: string): Generator<string> {
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    yield folder;
    if (folder === path.dirname(folder)) return;
  }
}

function hasConfig(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name.startsWith('designlint.config.'));
  } catch {
    return false;
  }
}

export function configFolderOf(file: string): string | undefined {
  return [...foldersAbove(file)].find(hasConfig);
}

export function findInstall(file: string): Install | undefined {
  for (const home of foldersAbove(file)) {
    const manifest = path.join(home, 'node_modules/design-lint/package.json');
    if (!existsSync(manifest)) continue;
    const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as {
      bin: { 'design-lint': string };
    };
    return { home, bin: path.resolve(realpathSync(manifest), '..', bin['design-lint']) };
  }
  return undefined;
}
