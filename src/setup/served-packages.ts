import path from 'node:path';
import { isFile } from '../config/modules/modules.js';

const SERVER_MANIFESTS = [
  'composer.json',
  'pyproject.toml',
  'setup.py',
  'Gemfile',
  'go.mod',
  'pom.xml',
  'mix.exs',
  'Cargo.toml',
];

/**
 * The manifest of the server whose scripts a package is. Such a server puts the package on one page
 * with stylesheets that it never imports.
 */
export function serverManifestOf(folder: string, root: string): string | undefined {
  if (
    folder === root ||
    !/^(?:js|assets|frontend|client|static|ui|web)$/.test(path.basename(folder))
  )
    return undefined;
  return SERVER_MANIFESTS.map((name) => path.join(path.dirname(folder), name)).find(isFile);
}
