const NAME = String.raw`(?:@[^\\/]+[\\/])?[^\\/?]+`;
const SPECIFIER = new RegExp(`^(${NAME})(.*)$`);
const PACKAGE_FOLDER = new RegExp(String.raw`^(?:.*[\\/])?node_modules[\\/](${NAME})`);
const INSTALLS = /(?:^|[\\/])node_modules(?:[\\/].*)?$/;

/** `@scope/name` and `/dist/a.css`, for `@scope/name/dist/a.css`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = '', subpath = ''] = SPECIFIER.exec(specifier) ?? [];
  return { name, subpath };
}

/** The package that an import or a path leads into, in any of the ways that bundlers and Sass write that. */
export function packageNameOf(source: string): string {
  return PACKAGE_FOLDER.exec(source)?.[1] ?? splitSpecifier(source.replace(/^(?:~|pkg:)/, '')).name;
}

export function isInstalled(file: string): boolean {
  return INSTALLS.test(file);
}

/** The folder of the innermost installed package that a path goes through. */
export function installedFolderOf(file: string): string | undefined {
  return PACKAGE_FOLDER.exec(file)?.[0];
}

/** A path as far as it is the project's own. */
export function beforeInstalls(file: string): string {
  return file.replace(INSTALLS, '');
}
