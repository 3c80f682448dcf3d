import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isRecord, memberOf } from '../../data/records.js';
import type { Outline } from '../../parsers/styles/outline.js';
import { isInstalled, splitSpecifier } from '../../text/package-paths.js';
import { foldersUpFrom, isFile, readManifest } from './modules.js';
import type { WorkspacePackages } from './workspace-packages.js';

type Language = Outline['language'];

/** What bundlers let stand for the project's own folder: `@/`, `~/`, `$lib/`, `/`. */
const ALIAS = /^(?:~?@\/|~\/|\$\w+\/|\/|[~@#])/;

/**
 * The file that a `@use` or an `@import` loads: from the loading file, from a package, or else the
 * only one among `projectFiles` that ends so, since aliases and load paths are the bundler's secret.
 */
export function findModule(
  source: string,
  from: string,
  language: Language,
  projectFiles: (name: string) => readonly string[],
): string | undefined {
  if (source.startsWith('sass:') || /[#@]\{/.test(source)) return undefined;
  const folder = path.dirname(from);
  const near = spellingsOf(path.resolve(folder, source), language).find(isFile);
  if (near !== undefined || source.startsWith('.')) return near;

  const packaged = inPackage(source.replace(/^(?:~|pkg:)/, ''), folder, language);
  if (packaged !== undefined || source.startsWith('pkg:')) return packaged;

  const matches = spellingsOf(path.normalize(source.replace(ALIAS, '')), language).flatMap(
    (ending) =>
      projectFiles(path.basename(ending)).filter(
        (file) => file.endsWith(path.sep + ending) && file !== from,
      ),
  );
  return matches.length === 1 ? matches[0] : undefined;
}

/** The files that a path may mean, in the order in which the compiler tries them. */
function spellingsOf(base: string, language: Language): string[] {
  if (language === 'less') return base.endsWith('.less') ? [base] : [`${base}.less`, base];
  const withPartial = (file: string): string[] => [
    file,
    path.join(path.dirname(file), `_${path.basename(file)}`),
  ];
  if (/\.(?:s[ac]|c)ss$/.test(base)) return withPartial(base);
  return [base, path.join(base, 'index')].flatMap((stem) =>
    ['scss', 'sass', 'css'].flatMap((extension) => withPartial(`${stem}.${extension}`)),
  );
}

function inPackage(source: string, from: string, language: Language): string | undefined {
  const { name, subpath } = splitSpecifier(source);
  const fields = language === 'less' ? ['less', 'style'] : ['sass', 'style'];

  for (const folder of foldersUpFrom(from)) {
    const root = path.join(folder, 'node_modules', name);
    const manifest = readManifest(root);
    const exported = memberOf(manifest, 'exports');
    let target = memberOf(exported, `.${subpath}`) ?? (subpath === '' ? exported : undefined);
    while (isRecord(target))
      target = [...fields, 'default'].map((key) => memberOf(target, key)).find(Boolean);

    const entries = [
      target,
      ...(subpath === '' ? fields.map((key) => memberOf(manifest, key)) : []),
      subpath,
    ];
    const file = entries
      .flatMap((entry) =>
        typeof entry === 'string' ? spellingsOf(path.join(root, entry), language) : [],
      )
      .find(isFile);
    if (file !== undefined) return file;
  }
  return undefined;
}

/** The stylesheet that one in any language imports. An alias is tried from each folder above. */
export function findImport(
  source: string,
  from: string,
  workspace?: WorkspacePackages,
): string | undefined {
  if (/^(?:https?:|data:|\/\/)/.test(source)) return undefined;
  const language = from.endsWith('.less') ? 'less' : 'scss';
  const bare = source.replace(ALIAS, '');
  const found =
    findModule(source, from, language, () => []) ??
    [...(source.startsWith('.') ? [] : foldersUpFrom(path.dirname(from)))]
      .flatMap((folder) => spellingsOf(path.join(folder, bare), language))
      .find(isFile) ??
    workspace
      ?.pathsOf(source.replace(/^~/, ''), from)
      .flatMap((base) => spellingsOf(base, language))
      .find(isFile);
  if (found === undefined || !/\.(?:p?css|scss|less)$/.test(found) || found === from)
    return undefined;
  // A package of the same repository is known by its own path, and not by its link.
  const real = isInstalled(found) ? realpathSync(found) : found;
  return isInstalled(real) ? found : real;
}
