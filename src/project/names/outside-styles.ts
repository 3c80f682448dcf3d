import { existsSync } from 'node:fs';
import path from 'node:path';
import { findImport } from '../../config/modules/style-modules.js';
import { specifiersIn } from '../../text/specifiers.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { installedPackageOf, styleImportsIn } from '../files/package-stylesheets.js';
import type { Scope } from '../scope.js';
import { textsOf } from './repository-files.js';

/** The stylesheets that a project loads, and that are not in its repository. */
export interface OutsideStyles {
  /** Those that are at hand: in a package, or made by a build. */
  readonly files: readonly string[];
  /** The others, each as it is named. */
  readonly missing: readonly string[];
  /** Whether one of those is a file that a build has yet to make. */
  readonly awaitsBuild: boolean;
}

const LOCAL_IMPORT = /\bimport\s*["'](\.[^"']+\.(?:s?css|less))["']/g;
/** A package such as `lang-css`, from which a script takes values. */
const CODE_ABOUT_CSS = /^(?:@[^/]+\/)?[^/]*css$/;
const LINKED = /<link\b[^>]*\bhref=["']((?:https?:)?\/\/[^"']+\.css)\b/g;

export function findOutsideStyles(own: readonly string[], { gitignore }: Scope): OutsideStyles {
  const known = new Set(own);
  const pending = new Set(own);
  const missing = new Set<string>();
  let awaitsBuild = false;

  for (const { file, text } of textsOf(pending)) {
    const others = [...text.matchAll(LOCAL_IMPORT), ...text.matchAll(LINKED)];
    for (const source of [...styleImportsIn(text), ...others.map(([, name = '']) => name)]) {
      if (CODE_ABOUT_CSS.test(source) && specifiersIn(text).includes(source)) continue;
      const target = findImport(source, file);
      if (target !== undefined) {
        if (installedPackageOf(target) ?? isIgnored(target)) pending.add(target);
      } else if (!known.has(file)) continue;
      else if (!source.startsWith('.') || source.includes('node_modules/')) missing.add(source);
      else awaitsBuild ||= isYetToCome(path.resolve(path.dirname(file), source), file);
    }
  }
  return {
    files: [...pending].filter((file) => !known.has(file)),
    missing: [...missing],
    awaitsBuild,
  };

  /** A stylesheet that imports from a folder that is not there compiles only once that is fetched or built. */
  function isYetToCome(target: string, from: string): boolean {
    return isIgnored(target) || (STYLESHEET_FILE.test(from) && !existsSync(path.dirname(target)));
  }

  function isIgnored(file: string): boolean {
    const folder = path.dirname(file);
    return (
      gitignore.verdict(file, false) === true ||
      (!existsSync(folder) && gitignore.verdict(folder, true) === true)
    );
  }
}
