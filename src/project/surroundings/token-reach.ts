import path from 'node:path';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { readText } from '../../config/files/text-file.js';
import { groupBy } from '../../data/group-by.js';
import type { ForeignPackage } from '../../safety/surroundings.js';
import { sourceFileOf } from '../../tokens/resolve/theme.js';
import { findDefinedVariables } from '../../values/variable-definitions.js';
import type { Scope } from '../scope.js';
import { listSourceFiles } from '../files/source-files.js';
import { THEMED_SITE } from './doc-sites.js';
import type { Package, Packages } from './packages.js';

const READ = /var\(\s*(--[\p{L}\p{N}_-]+)\s*\)/gu;
const SPECIFIER =
  /(?:\bfrom|\bimport|\brequire|@use|\bhref=)\s*\(?\s*(?:url\()?["']([^"'\n]+)["']/g;

const ROOT_RULE = /(?::root|@theme)\b[^{};]*\{[^}]*/g;

/** Fewer variables on the root are settings of one page, and no theme. */
const OWN_THEME_SIZE = 6;

/**
 * The token files that a package is known to get: those in it, in a package that it depends on, or
 * beside one that its code imports or reads a variable of. The files of one package go together.
 */
export async function findReach(
  own: Package,
  config: ResolvedConfig,
  { scope, packages }: { scope: Scope; packages: Packages },
): Promise<Omit<ForeignPackage, 'name'>> {
  const { tokens } = config;
  const files = [...config.tokenFiles, ...config.outputPaths, config.file];
  const packageOf = (file: string): Package | undefined => packages.of(path.dirname(file));
  const groups = groupBy(files, (file) => packageOf(file)?.folder ?? '');
  const reached = new Set<string>();
  const reach = (file: string | undefined): void => {
    if (file !== undefined) reached.add(packageOf(file)?.folder ?? '');
  };

  for (const file of files) {
    const holder = packageOf(file);
    if (holder === own || own.dependencies.includes(holder?.name ?? '')) reach(file);
  }
  const isComplete =
    reached.size > 0 &&
    [...config.tokenFiles].every((file) => reached.has(packageOf(file)?.folder ?? ''));

  const [read, defined] = [new Set<string>(), new Set<string>()];
  let hasOwnTokens = own.dependencies.some((name) => THEMED_SITE.test(name));
  for (const file of isComplete ? [] : await listSourceFiles(own.folder, scope)) {
    if ((packageOf(file) ?? own) !== own) continue;
    const text = await readText(file).catch(() => '');
    for (const [, name = ''] of text.matchAll(READ)) read.add(name);
    for (const name of findDefinedVariables(text)) defined.add(name);
    hasOwnTokens ||= declaresTheme(file, text);
    for (const [, specifier = ''] of text.matchAll(SPECIFIER))
      reach(files.find((source) => leadsTo(specifier, file, source, packageOf(source))));
  }
  // A variable that the package sets itself only has a token's name.
  for (const token of [...read].flatMap(
    (name) => (!defined.has(name) && tokens.byVariable(name)) || [],
  ))
    reach(tokens.homes.fileOf(token, 'css') ?? sourceFileOf(token));

  const sources = [...reached].flatMap((folder) => groups.get(folder) ?? []).sort();
  return { sources, hasOwnTokens };
}

function declaresTheme(file: string, text: string): boolean {
  return (
    path.basename(file).startsWith('tailwind.config.') ||
    findDefinedVariables(text.match(ROOT_RULE)?.join() ?? '').size >= OWN_THEME_SIZE
  );
}

function leadsTo(
  specifier: string,
  from: string,
  source: string,
  holder: Package | undefined,
): boolean {
  if (!specifier.startsWith('.'))
    return `${specifier.replace(/^~/, '')}/`.startsWith(`${holder?.name ?? '/'}/`);
  const bare = (file: string): string =>
    path.join(path.dirname(file), path.parse(file).name.replace(/^_/, ''));
  return bare(path.resolve(path.dirname(from), specifier)) === bare(source);
}
