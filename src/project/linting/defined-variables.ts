import type { ResolvedConfig } from '../../config/resolved-config.js';
import { findModule } from '../../config/modules/style-modules.js';
import { readText } from '../../config/files/text-file.js';
import { findDefinedVariables } from '../../values/variable-definitions.js';
import { installedPackageOf, stylesheetsIn, styleImportsIn } from '../files/package-stylesheets.js';
import type { Scope } from '../scope.js';
import { listSourceFiles } from '../files/source-files.js';

/** The custom properties that the files below a config set, or the dependencies that they load; each with the files that do. */
export async function indexDefinedVariables(
  { directory, tokenFiles }: ResolvedConfig,
  scope: Scope,
): Promise<Map<string, string[]>> {
  const index = new Map<string, string[]>();
  // The components of a library have variables beside its tokens.
  const packages = new Set([...tokenFiles].flatMap((file) => installedPackageOf(file) ?? []));
  const files = new Set([
    ...(await listSourceFiles(directory, scope)),
    ...[...packages].flatMap(stylesheetsIn),
  ]);

  for (const file of files) {
    const text = await readText(file).catch(() => '');
    for (const name of findDefinedVariables(text)) {
      const setters = index.get(name) ?? [];
      setters.push(file);
      index.set(name, setters);
    }
    for (const source of styleImportsIn(text)) {
      const target = findModule(source, file, file.endsWith('.less') ? 'less' : 'scss', () => []);
      if (target !== undefined && installedPackageOf(target)) files.add(target);
    }
  }
  return index;
}
